import type { ReactNode } from 'react';
import { hasVariable, isReference } from '../../core/model/output-schema';
import { tidyPath } from '../../core/output/places';
import { valueAt } from '../../core/syntax/data';
import { Field } from '../edit/fields/field';
import { CheckedInput, Select } from '../edit/fields/inputs';
import { useBuild } from '../state/use-build';
import { Checkbox } from '../ui/checkbox';
import { pathCheck, setChoice, setOption, useSettings } from './settings';

interface OptionProps {
  /** The keys that lead to it under `output`. */
  at: readonly string[];
  label: string;
  hint?: ReactNode;
}

function useText(at: readonly string[]): string {
  const value = valueAt(useSettings(), at);
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

export function PathOption({
  at,
  usual,
  faultOf,
  ...field
}: OptionProps & { usual: string | undefined; faultOf: (path: string) => string | undefined }): ReactNode {
  const value = useText(at);
  return (
    <Field {...field}>
      {(id) => (
        <CheckedInput
          id={id}
          value={value}
          placeholder={usual}
          check={pathCheck(faultOf)}
          onChange={(text) => setOption(at, tidyPath(text) || undefined, true)}
        />
      )}
    </Field>
  );
}

export function NumberOption({
  at,
  range: { least, usual, most },
  ...field
}: OptionProps & { range: { least: number; usual: number; most: number } }): ReactNode {
  const value = useText(at);
  const isSound = (text: string): boolean =>
    text === '' || isReference(text) || (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most);
  return (
    <Field {...field}>
      {(id) => (
        <CheckedInput
          id={id}
          value={value}
          placeholder={String(usual)}
          check={(text) => (isSound(text) ? undefined : `Write a whole number from ${least} to ${most}.`)}
          onChange={(text) => setOption(at, isReference(text) || text === '' ? text || undefined : Number(text), true)}
        />
      )}
    </Field>
  );
}

/** `usual` is what holds while the option is absent. */
export function ChoiceOption({
  at,
  choices,
  usual,
  ...field
}: OptionProps & { choices: readonly (readonly [string, string])[]; usual: string }): ReactNode {
  const value = useText(at);
  return (
    <Field {...field}>
      {(id) => (
        <Select id={id} value={value || usual} options={choices} onChange={(next) => setChoice(at, next, usual)} />
      )}
    </Field>
  );
}

export function FlagOption({ at, label, hint }: OptionProps): ReactNode {
  const written = valueAt(useSettings(), at);
  const isOn = valueAt(useBuild().output.options, at) === true;
  return (
    <div className="field">
      <Checkbox checked={isOn} onChange={(checked) => setChoice(at, checked, false)}>
        {label} {hasVariable(written) && <code className="muted">{written}</code>}
      </Checkbox>
      {hint && <p className="muted small">{hint}</p>}
    </div>
  );
}
