import type { ReactNode } from 'react';
import type { Activation, Instruction } from '../../../core/model/items';
import { OTHER_SECTIONS, sectionOrder, sectionTitle } from '../../../core/model/sections';
import { unsafePathReason } from '../../../core/paths';
import { useBuild } from '../../state/use-build';
import { setFields } from '../actions';
import { BodyField, Naming } from '../fields/common';
import { Field } from '../fields/field';
import { CheckedInput, Select, TokenInput } from '../fields/inputs';

const ACTIVATION_OPTIONS: [Activation, string][] = [
  ['always', 'Always'],
  ['globs', 'For matching files'],
  ['request', 'When the model finds it relevant'],
  ['manual', 'When a person asks for it'],
];

function asFolder(text: string): string {
  return text.trim().replace(/^\.\/|\/$/g, '');
}

function checkFolder(text: string): string | undefined {
  const reason = asFolder(text) === '' ? undefined : unsafePathReason(asFolder(text));
  return reason && `That folder cannot be used: ${reason}.`;
}

export function InstructionForm({ instruction }: { instruction: Instruction }): ReactNode {
  const { activation, globs, folder } = instruction;
  const sections = sectionOrder(useBuild().output.options.order).filter((each) => each !== OTHER_SECTIONS);
  const setActivation = (value: Activation): void =>
    setFields(instruction, { activation: value === 'always' && !globs ? undefined : value });
  return (
    <>
      <Naming item={instruction} purpose="What it covers" />
      <div className="field-pair">
        <Field label="Loads" name={activation === 'globs' ? 'activation' : 'globs'}>
          {(id) => <Select id={id} value={activation} options={ACTIVATION_OPTIONS} onChange={setActivation} />}
        </Field>
        <Field label="Folder" name="folder">
          {(id) => (
            <CheckedInput
              id={id}
              placeholder="the whole repository"
              value={folder ?? ''}
              check={checkFolder}
              onChange={(text) => setFields(instruction, { folder: asFolder(text) || undefined }, true)}
            />
          )}
        </Field>
        {activation === 'always' && (
          <Field label="Section" name="section">
            {(id) => (
              <Select
                id={id}
                value={instruction.section ?? ''}
                options={[['', 'None'], ...sections.map((each) => [each, sectionTitle(each)] as const)]}
                onChange={(section) => setFields(instruction, { section: section || undefined })}
              />
            )}
          </Field>
        )}
      </div>
      {activation === 'globs' && (
        <Field label="Globs" name="globs" hint={folder && `From ${folder}/.`}>
          {(id) => (
            <TokenInput
              id={id}
              placeholder="src/**/*.ts"
              values={globs ?? []}
              onChange={(values) => setFields(instruction, { globs: values })}
            />
          )}
        </Field>
      )}
      <BodyField item={instruction} label="Text" placeholder="What every agent should know" />
    </>
  );
}
