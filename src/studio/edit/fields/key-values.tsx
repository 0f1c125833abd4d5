import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Data, filterData } from '../../../core/values';
import { IconButton } from '../../ui/button';
import { AddInput, CheckedInput } from './inputs';
import { readValue, showValue } from './values';

interface KeyValuesProps {
  values: Data;
  addLabel: string;
  /** Keys that are edited elsewhere. */
  hidden?: (key: string) => boolean;
  onChange: (values: Data, typing: boolean) => void;
}

/** A map with free keys. Each value is one line of YAML. */
export function KeyValues({ values, addLabel, hidden, onChange }: KeyValuesProps): ReactNode {
  const shown = Object.entries(values).filter(([key]) => !hidden?.(key));
  const check = (key: string): string | undefined => {
    if (hidden?.(key)) return `"${key}" has a control of its own.`;
    return Object.hasOwn(values, key) ? `"${key}" is set already.` : undefined;
  };
  return (
    <>
      {shown.map(([key, value]) => (
        <div key={key} className="row">
          <code className="key-name truncate" title={key}>
            {key}
          </code>
          <CheckedInput
            aria-label={`Value of ${key}`}
            value={showValue(value)}
            onChange={(text) => onChange({ ...values, [key]: readValue(text) }, true)}
          />
          <IconButton
            icon={X}
            label={`Remove ${key}`}
            onClick={() =>
              onChange(
                filterData(values, (other) => other !== key),
                false,
              )
            }
          />
        </div>
      ))}
      <AddInput label={addLabel} check={check} onAdd={(key) => onChange({ ...values, [key]: '' }, false)} />
    </>
  );
}
