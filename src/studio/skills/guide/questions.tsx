import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { Answers } from '../../../core/skills/draft';
import { suggestId } from '../../../core/skills/naming';
import { similarSkills } from '../../../core/skills/similar';
import { Field, FieldGroup } from '../../edit/fields/field';
import { TextArea } from '../../edit/fields/inputs';
import { linkTo } from '../../state/location';
import { closeDialog } from '../../state/overlays';
import { useBuild } from '../../state/use-build';
import { NameField } from '../name-field';
import { useAnswers } from './answers';

function Question({ name, label, example }: { name: keyof Answers; label: string; example: string }): ReactNode {
  const value = useAnswers((answers) => answers[name]);
  return (
    <Field label={label}>
      {(id) => (
        <TextArea
          id={id}
          placeholder={example}
          value={value}
          onChange={(text = '') => useAnswers.setState({ [name]: text })}
        />
      )}
    </Field>
  );
}

function SimilarSkills(): ReactNode {
  const { name, purpose } = useAnswers();
  const skills = useBuild().project.items.filter((item) => item.kind === 'skills');
  const similar = similarSkills(`${name} ${purpose}`, skills);
  if (similar.length === 0) return null;
  return (
    <FieldGroup
      label="Similar skills"
      hint="Adding to one of these may serve better. Your answers are kept if you look."
    >
      <ul className="similar-skills">
        {similar.map(({ id, description }) => (
          <li key={id}>
            <Link className="link" {...linkTo({ screen: 'edit', item: { kind: 'skills', id } })} onClick={closeDialog}>
              {id}
            </Link>
            <span className="muted truncate" title={description}>
              {description}
            </span>
          </li>
        ))}
      </ul>
    </FieldGroup>
  );
}

export function PurposeQuestions(): ReactNode {
  const { name, purpose } = useAnswers();
  return (
    <>
      <NameField name={name} suggestion={suggestId(purpose)} onChange={(text) => useAnswers.setState({ name: text })} />
      <Question
        name="purpose"
        label="What does it do?"
        example="Drafts release notes from the commits since the last tag"
      />
      <Question name="when" label="When should it be used?" example="When a version is about to be tagged" />
      <SimilarSkills />
    </>
  );
}

export function DetailQuestions(): ReactNode {
  return (
    <>
      <p className="muted">Write one entry a line, and skip what you do not know yet.</p>
      <div className="field-pair">
        <Question name="inputs" label="Inputs" example="The last tag" />
        <Question name="outputs" label="Outputs" example="A section for CHANGELOG.md" />
      </div>
      <Question name="steps" label="Steps" example="Group the commits by what a user would notice" />
      <Question name="limits" label="Limits" example="Never tag or push" />
      <div className="field-pair">
        <Question name="request" label="An example request" example="Write the notes for 2.4" />
        <Question name="result" label="A good result" example="Fixed: totals round to the cent" />
      </div>
    </>
  );
}
