import { Fragment, type ReactNode } from 'react';
import type { Hook } from '../../../core/model/items';
import { ANY_MCP, HOOK_EVENTS, type HookEvent, isToolEvent } from '../../../core/model/list-schemas';
import { PROJECT_DIR } from '../../../core/model/variables';
import { TARGETS } from '../../../core/targets';
import { unlessEmpty } from '../../../core/values';
import { useBuild } from '../../state/use-build';
import { Chip } from '../../ui/chip';
import { Disclosure } from '../../ui/disclosure';
import { setFields } from '../actions';
import { TextField } from '../fields/common';
import { Field, FieldGroup } from '../fields/field';
import { Select } from '../fields/inputs';
import { NumberField } from '../fields/number-field';
import { CapabilityChips, McpToolsInput } from '../fields/tool-chips';

const EVENT_LABELS: Record<HookEvent, string> = {
  'session-start': 'When a session starts',
  'prompt-submit': 'When a prompt is sent',
  'before-tool': 'Before a tool is used',
  'after-tool': 'After a tool is used',
  'subagent-start': 'When a subagent starts',
  'subagent-stop': 'When a subagent finishes',
  'before-compact': 'Before the context is compacted',
  notification: 'When the user is notified',
  stop: 'When the agent finishes its turn',
  'session-end': 'When a session ends',
};

const SYSTEMS = [
  ['windows', 'On Windows'],
  ['macos', 'On macOS'],
  ['linux', 'On Linux'],
] as const;

export function HookForm({ hook }: { hook: Hook }): ReactNode {
  const setEvent = (event: HookEvent): void =>
    setFields(hook, isToolEvent(event) ? { event } : { event, match: undefined });
  return (
    <>
      <div className="field-pair">
        <Field label="Runs" name="event">
          {(id) => (
            <Select
              id={id}
              value={hook.event}
              options={HOOK_EVENTS.map((event) => [event, EVENT_LABELS[event]])}
              onChange={setEvent}
            />
          )}
        </Field>
        <NumberField item={hook} name="timeout" label="Timeout in seconds" placeholder="The tool's choice" />
      </div>
      {(isToolEvent(hook.event) || hook.match) && <MatchField hook={hook} />}
      <TextField
        item={hook}
        name="command"
        label="Command"
        placeholder="npm run format"
        hint={
          <>
            A shell runs it. <code>{`\${${PROJECT_DIR}}`}</code> is the project's root.
          </>
        }
        code
        multiline
      />
      <Disclosure summary="Another command on some systems" open={SYSTEMS.some(([name]) => hook[name])}>
        {SYSTEMS.map(([name, label]) => (
          <TextField key={name} item={hook} name={name} label={label} placeholder="The command above" code multiline />
        ))}
      </Disclosure>
      <WrittenForField hook={hook} />
    </>
  );
}

function MatchField({ hook }: { hook: Hook }): ReactNode {
  const match = hook.match ?? [];
  const setMatch = (tools: string[]): void => setFields(hook, { match: unlessEmpty(tools) });
  const toggle = (tool: string): void =>
    setMatch(match.includes(tool) ? match.filter((other) => other !== tool) : [...match, tool]);
  return (
    <FieldGroup label="For these tools" name="match" hint={!hook.match && 'With none chosen, it runs for every tool.'}>
      <div className="chips">
        <CapabilityChips chosen={match} onToggle={toggle} />
        <Chip title="Every tool of every MCP server" pressed={match.includes(ANY_MCP)} onClick={() => toggle(ANY_MCP)}>
          any MCP tool
        </Chip>
      </div>
      <McpToolsInput tools={match} onChange={setMatch} />
    </FieldGroup>
  );
}

function WrittenForField({ hook }: { hook: Hook }): ReactNode {
  const { targets } = useBuild();
  const withHooks = TARGETS.filter(({ hookInput }) => hookInput !== undefined);
  const relevant = withHooks.filter((target) => targets.includes(target) || target.id === hook.writtenFor);
  return (
    <>
      <Field
        label="Written for"
        name="writtenFor"
        hint="Each tool sends a script its own JSON. Name the tool that this one expects, to be told where it gets another."
      >
        {(id) => (
          <Select
            id={id}
            value={hook.writtenFor ?? ''}
            options={[['', 'Any tool: it reads no input'], ...withHooks.map(({ id, label }) => [id, label] as const)]}
            onChange={(target) => setFields(hook, { writtenFor: target || undefined })}
          />
        )}
      </Field>
      {relevant.length > 0 && (
        <Disclosure summary="What each tool sends">
          <dl className="terms">
            {relevant.map(({ id, label, hookInput }) => (
              <Fragment key={id}>
                <dt>{label}</dt>
                <dd>{hookInput}</dd>
              </Fragment>
            ))}
          </dl>
        </Disclosure>
      )}
    </>
  );
}
