import { type ReactNode, useState } from 'react';
import { modelFor } from '../../../core/compile/context';
import {
  type Agent,
  type Command,
  displayName,
  fieldsOf,
  type Invocation,
  type Item,
  isAgent,
  refOf,
  type Skill,
  tiersOf,
} from '../../../core/model/items';
import { unique } from '../../../core/values';
import { Markdown } from '../../markdown/markdown';
import { edit } from '../../state/store';
import { useBuild } from '../../state/use-build';
import { Chip } from '../../ui/chip';
import { capitalize } from '../../ui/format';
import { setFields } from '../actions';
import { Field } from './field';
import { Select, TextArea, TextInput } from './inputs';

interface TextFieldProps {
  item: Item;
  name: string;
  label: string;
  placeholder?: string;
  hint?: ReactNode;
  code?: boolean;
  multiline?: boolean;
}

export function TextField({ item, name, label, placeholder, hint, code, multiline }: TextFieldProps): ReactNode {
  const Control = multiline ? TextArea : TextInput;
  const value = fieldsOf(item)[name] as string | undefined;
  return (
    <Field label={label} name={name} hint={hint}>
      {(id) => (
        <Control
          id={id}
          code={code}
          placeholder={placeholder}
          value={value}
          onChange={(text) => setFields(item, { [name]: text }, true)}
        />
      )}
    </Field>
  );
}

export function Naming({ item, purpose }: { item: Item; purpose: string }): ReactNode {
  return (
    <>
      <TextField item={item} name="title" label="Title" placeholder={item.id} />
      <TextField item={item} name="description" label="Description" placeholder={purpose} multiline />
    </>
  );
}

export function BodyField({
  item,
  label,
  placeholder,
  hint,
  actions,
  children,
}: {
  item: Item;
  label: string;
  placeholder: string;
  hint?: ReactNode;
  actions?: ReactNode;
  /** Shown in place of the text. */
  children?: ReactNode;
}): ReactNode {
  const setBody = (body = ''): void =>
    edit({ type: 'setBody', item, body }, { label: `typing in ${item.id}`, field: `${refOf(item)} body` });
  const [isRendered, setIsRendered] = useState(false);
  const toggle = (
    <Chip
      pressed={isRendered}
      aria-label={`Rendered ${label.toLowerCase()}`}
      onClick={() => setIsRendered(!isRendered)}
    >
      Rendered
    </Chip>
  );
  return (
    <Field
      label={label}
      name="body"
      hint={hint}
      action={
        <span className="row">
          {!children && toggle}
          {actions}
        </span>
      }
    >
      {(id) =>
        children ||
        (isRendered ? (
          <Markdown className="input prose" label={`${label}, rendered`} text={item.body} />
        ) : (
          <TextArea id={id} code tall placeholder={placeholder} value={item.body} onChange={setBody} />
        ))
      }
    </Field>
  );
}

const MOST_MODELS = 2;

export function ModelField({ item }: { item: Agent | Command }): ReactNode {
  const { project, targets } = useBuild();
  const tiers = tiersOf(project.config).map((tier): [string, string] => {
    const models = unique(targets.flatMap((target) => modelFor(target, tier, project.config?.models) ?? []));
    return [
      tier,
      [capitalize(tier), ...models.slice(0, MOST_MODELS)].join(' · ') + (models.length > MOST_MODELS ? ' …' : ''),
    ];
  });
  return (
    <Field label="Model" name="model">
      {(id) => (
        <Select
          id={id}
          value={item.model ?? ''}
          options={[['', 'Inherit'], ...tiers]}
          onChange={(model) => setFields(item, { model: model || undefined })}
        />
      )}
    </Field>
  );
}

const INVOCATION_OPTIONS: [Invocation, string][] = [
  ['both', 'A person or the model'],
  ['user', 'A person only'],
  ['model', 'The model only'],
];

export function InvocationField({ item }: { item: Agent | Skill }): ReactNode {
  return (
    <Field label="Started by" name="invocation">
      {(id) => (
        <Select
          id={id}
          value={item.invocation}
          options={INVOCATION_OPTIONS}
          onChange={(value) => setFields(item, { invocation: value === 'both' ? undefined : value })}
        />
      )}
    </Field>
  );
}

export function useAgentOptions(): [id: string, label: string][] {
  return useBuild()
    .project.items.filter(isAgent)
    .map((agent) => [agent.id, displayName(agent)]);
}
