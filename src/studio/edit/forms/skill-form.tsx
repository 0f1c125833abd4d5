import type { ReactNode } from 'react';
import type { Skill } from '../../../core/model/items';
import { unlessEmptyMap } from '../../../core/values';
import { setFields } from '../actions';
import { BundleField } from '../fields/bundle-field';
import { BodyField, InvocationField, Naming, TextField } from '../fields/common';
import { ExamplesField } from '../fields/examples-field';
import { FieldGroup } from '../fields/field';
import { KeyValues } from '../fields/key-values';

export function SkillForm({ skill }: { skill: Skill }): ReactNode {
  return (
    <>
      <Naming item={skill} purpose="What it does, and when to use it" />
      <BodyField item={skill} label="Instructions" placeholder="The steps to follow" />
      <BundleField skill={skill} />
      <div className="field-pair">
        <InvocationField item={skill} />
        <TextField item={skill} name="hint" label="Argument hint" placeholder="[file]" />
        <TextField item={skill} name="license" label="Licence" />
        <TextField item={skill} name="compatibility" label="Compatibility" placeholder="What it needs installed" />
      </div>
      <FieldGroup label="Metadata" name="metadata">
        <KeyValues
          addLabel="Add a key"
          values={skill.metadata ?? {}}
          onChange={(values, typing) => setFields(skill, { metadata: unlessEmptyMap(values) }, typing)}
        />
      </FieldGroup>
      <ExamplesField item={skill} />
    </>
  );
}
