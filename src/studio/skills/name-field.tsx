import type { ReactNode } from 'react';
import { slugify } from '../../core/model/ids';
import { idsOf } from '../../core/model/items';
import { startsWithVerb } from '../../core/skills/naming';
import { itemPath } from '../../core/source/paths';
import { Field } from '../edit/fields/field';
import { useBuild } from '../state/use-build';
import { LinkButton } from '../ui/button';

export interface Naming {
  /** Empty while there is nothing to make one from. */
  id: string;
  fault?: string;
}

/** The id that a typed name gives. An empty name gives the suggestion. */
export function useNaming(name: string, suggestion: string): Naming {
  const taken = idsOf(useBuild().project, 'skills');
  const id = name.trim() === '' ? suggestion : slugify(name);
  if (id === '' && name.trim() !== '')
    return { id, fault: 'The name needs a Latin letter or a digit, to make an id from.' };
  return { id, fault: taken.includes(id) ? `Another skill has the id “${id}”.` : undefined };
}

export function isUsable({ id, fault }: Naming): boolean {
  return id !== '' && fault === undefined;
}

interface NameFieldProps {
  name: string;
  suggestion: string;
  onChange: (name: string) => void;
}

export function NameField({ name, suggestion, onChange }: NameFieldProps): ReactNode {
  const { id, fault } = useNaming(name, suggestion);
  const advice = id !== '' && !startsWithVerb(id) && (
    <>
      {' '}
      Skills are best named as a verb, such as{' '}
      {startsWithVerb(suggestion) ? (
        <LinkButton onClick={() => onChange(suggestion)}>{suggestion}</LinkButton>
      ) : (
        'format-code'
      )}
      .
    </>
  );
  return (
    <Field label="Name">
      {(inputId) => (
        <>
          <input
            id={inputId}
            className="input"
            autoComplete="off"
            placeholder={suggestion || 'A verb and its object, such as write-migration'}
            aria-invalid={fault !== undefined}
            value={name}
            onChange={({ target }) => onChange(target.value)}
          />
          <p className="small toned" data-tone={fault ? 'danger' : 'neutral'}>
            {fault ?? (
              <>
                <code>{itemPath({ kind: 'skills', id: id || '…' })}</code>
                {advice}
              </>
            )}
          </p>
        </>
      )}
    </Field>
  );
}
