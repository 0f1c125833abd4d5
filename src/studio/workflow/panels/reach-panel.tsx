import { Fragment, type ReactNode } from 'react';
import { type Agent, displayName, refOf } from '../../../core/model/items';
import { allows } from '../../../core/model/tools';
import { targetLabel } from '../../../core/targets';
import { groupBy, unique } from '../../../core/values';
import { count, listWords } from '../../../core/words';
import { borrowedTools, type Move, reachOf, wayTo } from '../../../core/workflow/reach';
import { FieldGroup } from '../../edit/fields/field';
import { useBuild } from '../../state/use-build';
import { Notice } from '../../ui/badge';
import { POWERFUL, ToolChips } from '../agent-node';
import { useCanvas } from '../context';
import { AgentLink } from './agent-link';

const MOST_LISTED = 30;
const VERBS: Record<Move['by'], string> = {
  subagent: 'calls',
  open: 'may call any agent, such as',
  handoff: 'hands off unasked to',
};

function Way({ moves }: { moves: readonly Move[] }): ReactNode {
  return (
    <p className="muted">
      {moves.map(({ to, by }, index) => (
        <Fragment key={to}>
          {index === 0 ? 'It' : ', which'} {VERBS[by]} <AgentLink id={to} />
        </Fragment>
      ))}
      .
    </p>
  );
}

/** What an agent can get done with no person in between. */
export function ReachPanel({ agent }: { agent: Agent }): ReactNode {
  const { team } = useCanvas().scene;
  const { notes } = useBuild().compiled;
  const reached = reachOf(team, agent.id);
  const borrowed = borrowedTools(team, agent, reached);
  const powers = POWERFUL.filter((tool) => borrowed.has(tool));
  const looksReadOnly = !POWERFUL.some((tool) => allows(agent.tools, tool));
  const unknown = [...reached.keys()].filter((id) => !team.has(id));
  const refs = new Set([agent.id, ...reached.keys()].map((id) => refOf({ kind: 'agents', id })));
  const loose = unique(
    notes
      .filter(
        ({ item, field, fidelity }) =>
          refs.has(item) && fidelity === 'widened' && ['tools', 'subagents'].includes(field),
      )
      .map(({ target }) => targetLabel(target)),
  );
  const name = displayName(agent);

  let verdict = (
    <Notice tone="info">
      {name} can change things itself
      {borrowed.size > 0 ? ', and gets more through others.' : ', and gets no more through others.'}
    </Notice>
  );
  if (looksReadOnly && powers.length > 0) {
    verdict = (
      <Notice tone="warning">
        <strong>{name} is not read-only.</strong> It has no {listWords(powers, 'or')} tool itself, but can have an agent
        that does work for it.
      </Notice>
    );
  } else if (looksReadOnly) {
    const isSure = unknown.length === 0;
    verdict = (
      <Notice tone={isSure ? 'success' : 'warning'}>
        {isSure
          ? `${name} can neither edit nor run commands, even through other agents.`
          : `${name} reaches ${listWords(unknown)}, whose tools Troupe does not know.`}
      </Notice>
    );
  }

  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so a keyboard must reach it
    <section className="scroll" aria-label="Reach" data-canvas-keys tabIndex={0}>
      <div className="form">
        {verdict}
        <FieldGroup label="Its own tools">
          <div className="chips">
            <ToolChips tools={agent.tools} />
          </div>
        </FieldGroup>
        {borrowed.size > 0 && (
          <FieldGroup label="Through other agents">
            <ul className="notes" aria-label="Borrowed tools">
              {[...groupBy(borrowed, ([, holder]) => holder)].slice(0, MOST_LISTED).map(([holder, tools]) => (
                <li key={holder}>
                  <div className="chips">
                    <ToolChips tools={tools.map(([tool]) => tool)} />
                  </div>
                  <Way moves={wayTo(reached, holder)} />
                </li>
              ))}
            </ul>
          </FieldGroup>
        )}
        <FieldGroup
          label={reached.size > 0 ? `Can start ${count(reached.size, 'agent')}` : 'Starts no other agent'}
          hint="By subagents, and by handoffs that are sent unasked. A handoff that waits for a click does not count."
        >
          <div className="agent-links">
            {[...reached.keys()].slice(0, MOST_LISTED).map((id) => (
              <AgentLink key={id} id={id} />
            ))}
            {reached.size > MOST_LISTED && <span className="muted">and {reached.size - MOST_LISTED} more</span>}
          </div>
        </FieldGroup>
        {loose.length > 0 && (
          <Notice tone="danger">
            That holds where these agents' limits are enforced. {listWords(loose)} will not enforce them all.
          </Notice>
        )}
      </div>
    </section>
  );
}
