import type { ReactNode } from 'react';
import type { Command } from '../../../core/model/items';
import { setFields } from '../actions';
import { ArgumentsField } from '../fields/arguments-field';
import { BodyField, ModelField, Naming, TextField, useAgentOptions } from '../fields/common';
import { Field } from '../fields/field';
import { Select } from '../fields/inputs';
import { ToolsField } from '../fields/tools-field';

export function CommandForm({ command }: { command: Command }): ReactNode {
  const agents = useAgentOptions();
  const example = command.arguments?.[0]?.name;
  const hint = (
    <>
      Write <code>{`{{${example ?? 'name'}}}`}</code> for an argument, or <code>{'{{args}}'}</code> for all that the
      user typed.
    </>
  );
  return (
    <>
      <Naming item={command} purpose="Shown in the list of commands" />
      <BodyField item={command} label="Prompt" placeholder="What to ask" hint={hint} />
      <ArgumentsField command={command} />
      <TextField
        item={command}
        name="hint"
        label="Argument hint"
        placeholder={command.arguments?.map(({ name }) => `[${name}]`).join(' ')}
      />
      <div className="field-pair">
        <Field label="Agent" name="agent">
          {(id) => (
            <Select
              id={id}
              value={command.agent ?? ''}
              options={[['', 'The current agent'], ...agents]}
              onChange={(agent) => setFields(command, { agent: agent || undefined })}
            />
          )}
        </Field>
        <ModelField item={command} />
      </div>
      <ToolsField item={command} />
    </>
  );
}
