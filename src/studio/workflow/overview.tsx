import { FilePlus, Upload, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { count } from '../../core/words';
import type { Graph } from '../../core/workflow/graph';
import { FieldGroup } from '../edit/fields/field';
import { TargetChoices } from '../edit/target-choices';
import { openDialog } from '../state/overlays';
import { amend, useBuild, useWorkspace } from '../state/store';
import { isUntouchedSample } from '../state/workspace';
import { useReplaceProject } from '../transfer/replace-dialog';
import { Button, IconButton } from '../ui/button';

/** Fills the inspector while nothing is selected. */
export function Overview({ graph: { members, links } }: { graph: Graph }): ReactNode {
  const { config } = useBuild().project;
  const { welcome } = useWorkspace();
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
          {welcome && <Welcome />}
          {config && (
            <FieldGroup label="Write files for">
              <TargetChoices enabled={config.targets} />
            </FieldGroup>
          )}
          <FieldGroup label="On the canvas">
            <ul className="tips">
              <li>Select an agent or a line to edit it here. Delete removes it.</li>
              <li>
                Drag from an agent's <strong data-link="handoff">right dot</strong> for a handoff: it finishes, and the
                next agent takes over.
              </li>
              <li>
                Drag from its <strong data-link="subagent">bottom dot</strong> for a subagent: it stays in charge, and
                gets an answer back.
              </li>
            </ul>
          </FieldGroup>
        </div>
      </div>
    </section>
  );
}

function Welcome(): ReactNode {
  const workspace = useWorkspace();
  const replace = useReplaceProject();
  const startAfresh = (): void =>
    isUntouchedSample(workspace) ? replace('empty') : openDialog({ type: 'replace', with: 'empty' });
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
