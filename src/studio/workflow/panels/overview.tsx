import { FilePlus, Upload, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { parseRef } from '../../../core/model/items';
import type { Problem } from '../../../core/problem';
import { count } from '../../../core/words';
import { Group } from '../../edit/fields/group';
import { TargetChoices } from '../../edit/target-choices';
import { useNewProject } from '../../projects/use-new-project';
import { useBuildOnceLoaded } from '../../state/compiler';
import { openDialog } from '../../state/overlays';
import { useReading } from '../../state/project';
import { amend, useWorkspace } from '../../state/store';
import { isUntouchedSample } from '../../state/workspace';
import { Button, IconButton } from '../../ui/button';
import { useCanvas } from '../context';
import { AgentLink } from './agent-link';

const FINDINGS = ['unknown-agent', 'unattended-loop', 'unreachable-agent', 'nested-too-deep'];
const MOST_FINDINGS = 20;

/** Fills the inspector while nothing is selected. */
export function Overview(): ReactNode {
  const { members, links } = useCanvas().scene.whole;
  const build = useBuildOnceLoaded();
  const workspace = useWorkspace();
  const handoffs = links.filter(({ type }) => type === 'handoff').length;
  const agents = members.filter(({ status }) => status === 'agent' || status === 'unreadable').length;
  return (
    <section className="pane" aria-label="The team">
      <div className="toolbar">
        <h2 className="grow">Team</h2>
        <span className="muted small">
          {count(agents, 'agent')} · {count(handoffs, 'handoff')} · {count(links.length - handoffs, 'subagent link')}
        </span>
      </div>
      <div className="scroll">
        <div className="form">
          {workspace.welcome && <Welcome />}
          {build && <Findings problems={build.problems} />}
          {/* Findings that came later would push these down. The sample has none. */}
          {(build || isUntouchedSample(workspace)) && <Basics />}
        </div>
      </div>
    </section>
  );
}

function Findings({ problems }: { problems: readonly Problem[] }): ReactNode {
  const findings = problems.filter(({ code, item }) => FINDINGS.includes(code) && item?.startsWith('agents/'));
  if (findings.length === 0) return null;
  return (
    <Group label="Worth a look">
      <ul className="notes" aria-label="Findings">
        {findings.slice(0, MOST_FINDINGS).map(({ item = '', message }, index) => (
          <li key={index}>
            <AgentLink id={parseRef(item)?.id ?? item} />
            <p>{message}</p>
          </li>
        ))}
      </ul>
      {findings.length > MOST_FINDINGS && (
        <p className="muted small">And {findings.length - MOST_FINDINGS} more, in the list of problems.</p>
      )}
    </Group>
  );
}

function Basics(): ReactNode {
  const { config } = useReading().project;
  return (
    <>
      {config && (
        <Group label="Write files for">
          <TargetChoices enabled={config.targets} />
        </Group>
      )}
      <Group label="On the canvas">
        <ul className="tips">
          <li>
            Double-click to add an agent. Select one, or a line, to edit it here; Shift and a drag select several.
          </li>
          <li>
            Drag from an agent's <strong data-link="handoff">right dot</strong> for a handoff: it finishes, and the next
            agent takes over.
          </li>
          <li>
            Drag from its <strong data-link="subagent">bottom dot</strong> for a subagent: it stays in charge, and gets
            an answer back.
          </li>
          <li>Let go over empty space, and the next agent is made there. Press ? for the keys.</li>
        </ul>
      </Group>
    </>
  );
}

function Welcome(): ReactNode {
  const workspace = useWorkspace();
  const start = useNewProject();
  const startAfresh = (): void =>
    isUntouchedSample(workspace) ? start('empty') : openDialog({ type: 'new-project', from: 'empty' });
  return (
    <section className="welcome stack" aria-label="Welcome">
      <div className="row">
        <h3 className="grow">This is a sample team</h3>
        <IconButton
          icon={X}
          label="Hide this message"
          onClick={() => amend((current) => ({ ...current, welcome: false }))}
        />
      </div>
      <p>
        Try changing it, then open Preview to see what each coding tool gets. Or bring your own agents: they stay in
        this browser.
      </p>
      <div className="chips">
        <Button primary icon={Upload} onClick={() => openDialog({ type: 'import' })}>
          Import your own
        </Button>
        <Button icon={FilePlus} onClick={startAfresh}>
          Start afresh
        </Button>
      </div>
    </section>
  );
}
