import { Link } from '@tanstack/react-router';
import { ArrowRight, Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Agent, displayName } from '../../../core/model/items';
import { effectiveTools } from '../../../core/model/tools';
import { FieldGroup } from '../../edit/fields/field';
import { Markdown } from '../../markdown/markdown';
import { linkTo, usePlace } from '../../state/location';
import { useBuild } from '../../state/use-build';
import { Notice } from '../../ui/badge';
import { ToolChips } from '../agent-node';
import { useCanvas } from '../context';
import { stepsAfter, stopsOf } from '../walk';
import { describeModel } from './models';

/** Follows handoffs one at a time. It calls no model. */
export function WalkPanel({ agent: first }: { agent: Agent }): ReactNode {
  const place = usePlace();
  const { team } = useCanvas().scene;
  const stops = stopsOf(team, first.id, place.steps);
  const stop = stops.at(-1);
  if (!stop) return null;
  const { agent, arrival } = stop;
  const nameOf = (id: string): string => displayName(team.get(id) ?? { id });
  return (
    <section className="scroll" aria-label="Walk through" data-canvas-keys>
      <div className="form">
        <ol className="trail" aria-label="Steps">
          {stops.map(({ id, steps }, index) => (
            <li key={index}>
              <Link className="chip" data-current={index === stops.length - 1} {...linkTo({ ...place, steps })}>
                {index + 1}. {nameOf(id)}
              </Link>
            </li>
          ))}
        </ol>
        <FieldGroup
          label={`${nameOf(stop.id)} is asked`}
          hint={arrival && (arrival.handoff.send ? 'It is sent without waiting for you.' : 'It waits for your click.')}
        >
          {arrival?.handoff.prompt ? (
            <p className="quoted">{arrival.handoff.prompt}</p>
          ) : (
            <p className="muted">{arrival ? 'Nothing more. It gets the conversation so far.' : 'Whatever you type.'}</p>
          )}
        </FieldGroup>
        {agent ? (
          <>
            <FieldGroup label="Next">
              {!agent.handoffs?.length && <p className="muted">The walk ends here, as it has no handoff.</p>}
              {agent.handoffs?.map(({ to, label, send }, index) => (
                <Link
                  key={index}
                  className="button next-step"
                  {...linkTo({ ...place, steps: stepsAfter(stop, index) })}
                >
                  {send ? <Zap aria-label="Sent unasked" /> : <ArrowRight />}
                  <span className="truncate">{label || 'Handoff'}</span>{' '}
                  <span className="truncate grow muted">to {nameOf(to)}</span>
                </Link>
              ))}
            </FieldGroup>
            <Equipment agent={agent} />
          </>
        ) : (
          <Notice tone="warning">The walk ends here, as “{stop.id}” is not an agent of this project.</Notice>
        )}
      </div>
    </section>
  );
}

function Equipment({ agent }: { agent: Agent }): ReactNode {
  const { project, targets } = useBuild();
  const { view } = useCanvas().scene;
  const { skills = [], subagents = [], body } = agent;
  return (
    <>
      <dl className="terms">
        <dt>Model</dt>
        <dd>{describeModel(agent, project, view ? [view.target] : targets)}</dd>
        <dt>Tools</dt>
        <dd className="chips">
          <ToolChips tools={effectiveTools(agent)} />
        </dd>
        <dt>Skills</dt>
        <dd>{skills.join(', ') || 'None at the start'}</dd>
        <dt>Subagents</dt>
        <dd>{subagents.join(', ') || 'None named'}</dd>
      </dl>
      <FieldGroup label="Its prompt">
        <Markdown text={body} label="Text" className="walk-prompt" />
      </FieldGroup>
    </>
  );
}
