import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { DEBOUNCE, WIDTH } from '../../core/model/output-schema';
import { printVariable, type Variable, variablesIn } from '../../core/model/variables';
import { baseDirFault } from '../../core/output/places';
import { readPrettier } from '../../core/output/prettier';
import { strictFaults } from '../../core/output/strict';
import { mapStrings } from '../../core/values';
import { Field, FieldGroup } from '../edit/fields/field';
import { TextArea } from '../edit/fields/inputs';
import { linkTo } from '../state/location';
import { useWorkspace } from '../state/store';
import { useBuild } from '../state/use-build';
import { ChoiceOption, FlagOption, NumberOption, PathOption } from './controls';
import { SectionOrder } from './section-order';
import { setOption, useSettings } from './settings';

const WRAP_CHOICES = [
  ['preserve', 'As written'],
  ['always', 'Wrap at the width'],
  ['never', 'One line a paragraph'],
] as const;

export function TextOptions(): ReactNode {
  const { header } = useSettings();
  const { base } = useWorkspace();
  const read = useBuild().output.options.prose?.prettier ? readPrettier(base) : undefined;
  const { wrap = 'preserve', width = WIDTH.usual } = read && !('code' in read) ? read : {};
  return (
    <>
      <Field label="Header comment" hint="In the frontmatter where a file has one, so that no model reads it.">
        {(id) => (
          <TextArea
            id={id}
            value={header}
            placeholder="Generated from .troupe/. Do not edit."
            onChange={(text) => setOption(['header'], text, true)}
          />
        )}
      </Field>
      <PathOption at={['baseDir']} label="Base folder" usual="the project's root" faultOf={baseDirFault} />
      <div className="field-pair">
        <ChoiceOption at={['prose', 'wrap']} label="Prose" usual={wrap} choices={WRAP_CHOICES} />
        <NumberOption at={['prose', 'width']} label="Width" range={{ ...WIDTH, usual: width }} />
      </div>
      <FlagOption
        at={['prose', 'prettier']}
        label="Read both from .prettierrc"
        hint="What is set above wins. Code, tables and frontmatter are never wrapped."
      />
      <SectionOrder />
    </>
  );
}

export function BuildOptions(): ReactNode {
  const build = useBuild();
  const faults = strictFaults(build);
  return (
    <>
      <FlagOption
        at={['strict']}
        label="Strict validation"
        hint={
          <>
            The commands <code>build</code>, <code>check</code> and <code>pr</code>{' '}
            {build.output.options.strict ? '' : 'would '}
            {faults ? `fail on ${faults}` : 'pass'}.{' '}
            <Link className="link" {...linkTo({ screen: 'lint' })}>
              Lint rules
            </Link>{' '}
            sets severities and turns warnings off.
          </>
        }
      />
      <NumberOption
        at={['watch', 'debounce']}
        label="Debounce, in milliseconds"
        range={DEBOUNCE}
        hint={
          <>
            <code>troupe build --watch</code> builds {build.output.options.watch?.debounce ?? DEBOUNCE.usual} ms after
            the last change.
          </>
        }
      />
      <Variables />
    </>
  );
}

function Variables(): ReactNode {
  const used = new Map<string, Variable>();
  mapStrings(useSettings(), (text) => {
    for (const variable of variablesIn(text)) used.set(printVariable(variable), variable);
    return text;
  });
  return (
    <FieldGroup
      label="Variables"
      hint={
        <>
          An option may hold <code>{'${NAME}'}</code> or <code>{'${NAME:-default}'}</code>, which the command line fills
          from its environment. The studio has none, so it shows and exports the defaults.
        </>
      }
    >
      {[...used].map(([spelled, { name, fallback }]) => (
        <p key={spelled}>
          <code>{name}</code>{' '}
          <span className="muted">{fallback === undefined ? 'has no default' : `is shown as “${fallback}”`}</span>
        </p>
      ))}
    </FieldGroup>
  );
}
