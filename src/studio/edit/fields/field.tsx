import { Plus, X } from 'lucide-react';
import { createContext, type ReactNode, use, useId } from 'react';
import type { Item } from '../../../core/model/items';
import type { Problem } from '../../../core/problem';
import { Finding } from '../../lint/finding';
import { FieldOrigin } from '../../packs/origins';
import { IconButton } from '../../ui/button';
import { type FieldOverride, removeOverride } from '../overrides';
import { Group } from './group';
import { showValue } from './values';

export interface FormFacts {
  item: Item;
  problems: readonly Problem[];
  overrides: readonly FieldOverride[];
}

export const FormContext = createContext<FormFacts | undefined>(undefined);

interface FieldProps {
  label: string;
  /** The source field, whose problems and overrides are shown under the control. */
  name?: string;
  hint?: ReactNode;
  /** Sits opposite the label. */
  action?: ReactNode;
}

export function Field({ label, children, ...rest }: FieldProps & { children: (id: string) => ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <div className="field-head">
        <label className="field-label" htmlFor={id}>
          {label}
        </label>
        {rest.action}
      </div>
      {children(id)}
      <Footnotes {...rest} />
    </div>
  );
}

/** A field with several controls. */
export function FieldGroup({ label, children, ...rest }: FieldProps & { children?: ReactNode }): ReactNode {
  return (
    <Group label={label} action={rest.action}>
      {children}
      <Footnotes {...rest} />
    </Group>
  );
}

export function AddButton({
  label,
  onClick,
  children = 'Add',
}: {
  label: string;
  onClick: () => void;
  children?: ReactNode;
}): ReactNode {
  return (
    <button type="button" className="add-link" aria-label={label} onClick={onClick}>
      <Plus />
      {children}
    </button>
  );
}

/** One entry of a list that has several fields of its own. */
export function Card({
  removeLabel,
  onRemove,
  children,
}: {
  removeLabel: string;
  onRemove: () => void;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="card">
      <div className="stack grow">{children}</div>
      <IconButton icon={X} label={removeLabel} onClick={onRemove} />
    </div>
  );
}

export function Caption({ text, children }: { text: string; children: ReactNode }): ReactNode {
  return (
    <label className="caption">
      <span>{text}</span>
      {children}
    </label>
  );
}

function Footnotes({ name, hint }: Pick<FieldProps, 'name' | 'hint'>): ReactNode {
  const facts = use(FormContext);
  const problems = facts?.problems.filter(({ field }) => name !== undefined && field === name) ?? [];
  return (
    <>
      {hint && <p className="muted small">{hint}</p>}
      {facts && name !== undefined && <FieldOrigin item={facts.item} field={name} />}
      {problems.map((problem, index) => (
        <Finding key={index} problem={problem} />
      ))}
      {facts?.overrides
        .filter(({ field }) => field === name)
        .map((override, index) => (
          <OverrideLine key={index} item={facts.item} override={override} />
        ))}
    </>
  );
}

function describe({ values }: FieldOverride): string {
  return Object.entries(values)
    .map(([key, value]) => {
      return value === null ? `no ${key}` : `${key}: ${showValue(value)}`;
    })
    .join('; ');
}

function OverrideText({ override }: { override: FieldOverride }): ReactNode {
  const { target, values, state } = override;
  if ('$body' in values) {
    return (
      <span className="toned" data-tone="warning">
        Edits here do not reach {target.label}. It has its own text, under “In each tool”.
      </span>
    );
  }
  if (values.$extraTools === 'all') return `In ${target.label} it has every tool.`;
  if (Array.isArray(values.$extraTools)) return `In ${target.label} it also has ${values.$extraTools.join(', ')}.`;
  return (
    <>
      {state === 'lapsed' ? `No longer used for ${target.label}: ` : `${target.label} gets `}
      <code title={describe(override)}>{describe(override)}</code>
    </>
  );
}

function OverrideLine({ item, override }: { item: Item; override: FieldOverride }): ReactNode {
  const { target, field } = override;
  return (
    <div className="override">
      <p className="grow">
        <OverrideText override={override} />
      </p>
      <IconButton
        icon={X}
        label={`Remove the ${target.label} override of ${field}`}
        onClick={() => removeOverride(item, override)}
      />
    </div>
  );
}
