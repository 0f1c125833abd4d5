import type { ReactNode } from 'react';
import { type Agent, type Handoff, idsOf } from '../../../core/model/items';
import { allows } from '../../../core/model/tools';
import { targetLabel } from '../../../core/targets';
import { unlessEmpty } from '../../../core/values';
import { subagentsValue } from '../../../core/workflow/relink';
import { useBuild } from '../../state/use-build';
import { Checkbox } from '../../ui/checkbox';
import { setFields } from '../actions';
import { useAgentOptions } from './common';
import { AddButton, Caption, Card, Field, FieldGroup } from './field';
import { Select, TextArea, TextInput, TokenInput } from './inputs';
import { KeyValues } from './key-values';

export function SkillsField({ agent }: { agent: Agent }): ReactNode {
  const skills = idsOf(useBuild().project, 'skills');
  return (
    <Field label="Skills" name="skills">
      {(id) => (
        <TokenInput
          id={id}
          placeholder="Load a skill at the start…"
          values={agent.skills ?? []}
          suggestions={skills}
          onChange={(values) => setFields(agent, { skills: unlessEmpty(values) })}
        />
      )}
    </Field>
  );
}

const SCOPES = [
  ['open', 'Not limited'],
  ['some', 'Only these'],
] as const;

export function SubagentsField({ agent }: { agent: Agent }): ReactNode {
  const others = idsOf(useBuild().project, 'agents').filter((id) => id !== agent.id);
  const { subagents } = agent;
  let hint = subagents?.length === 0 ? 'It cannot call any agent.' : undefined;
  if (!subagents)
    hint = allows(agent.tools, 'delegate')
      ? 'It may call any agent.'
      : 'It calls no agent, as it lacks the delegate tool. Naming one grants it.';
  const scope = (
    <Select
      quiet
      aria-label="Which subagents"
      value={subagents ? 'some' : 'open'}
      options={SCOPES}
      onChange={(value) => setFields(agent, { subagents: value === 'open' ? undefined : [] })}
    />
  );
  return (
    <Field label="Subagents" name="subagents" action={scope} hint={hint}>
      {(id) => (
        <TokenInput
          id={id}
          placeholder="Add an agent…"
          values={subagents ?? []}
          suggestions={others}
          onChange={(values) => setFields(agent, { subagents: subagentsValue(agent, values) })}
        />
      )}
    </Field>
  );
}

export function HandoffsField({ agent }: { agent: Agent }): ReactNode {
  const handoffs = agent.handoffs ?? [];
  const next = useAgentOptions().find(([id]) => id !== agent.id)?.[0] ?? agent.id;
  const add = (
    <AddButton label="Add a handoff" onClick={() => setFields(agent, { handoffs: [...handoffs, { to: next }] })} />
  );
  return (
    <FieldGroup
      label="Handoffs"
      name="handoffs"
      action={add}
      hint={handoffs.length === 0 && 'The next steps it offers when it finishes.'}
    >
      {handoffs.map((handoff, index) => (
        <Card
          key={index}
          removeLabel={`Remove the handoff to ${handoff.to}`}
          onRemove={() => setFields(agent, { handoffs: unlessEmpty(handoffs.toSpliced(index, 1)) })}
        >
          <HandoffControls agent={agent} handoff={handoff} index={index} />
        </Card>
      ))}
    </FieldGroup>
  );
}

export function HandoffControls({
  agent,
  handoff,
  index,
}: {
  agent: Agent;
  handoff: Handoff;
  index: number;
}): ReactNode {
  const agents = useAgentOptions();
  const change = (values: Partial<Handoff>, typing = false): void => {
    setFields(agent, { handoffs: agent.handoffs?.with(index, { ...handoff, ...values }) }, typing);
  };
  return (
    <>
      <div className="row">
        <Caption text="Label">
          <TextInput
            placeholder="The button's text"
            value={handoff.label}
            onChange={(label) => change({ label }, true)}
          />
        </Caption>
        <Caption text="To">
          <Select value={handoff.to} options={agents} onChange={(to) => change({ to })} />
        </Caption>
      </div>
      <Caption text="Request">
        <TextArea
          placeholder="What the next agent is asked"
          value={handoff.prompt}
          onChange={(prompt) => change({ prompt }, true)}
        />
      </Caption>
      <Checkbox checked={handoff.send ?? false} onChange={(send) => change({ send: send || undefined })}>
        Send without waiting for the user
      </Checkbox>
      {Object.entries(handoff.targets ?? {}).map(([target, values]) => (
        <KeyValues
          key={target}
          addLabel={`Add a ${targetLabel(target)} key`}
          values={values}
          onChange={(next, typing) => change({ targets: { ...handoff.targets, [target]: next } }, typing)}
        />
      ))}
    </>
  );
}
