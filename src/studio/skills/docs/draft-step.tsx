import { type ReactNode, useMemo, useState } from 'react';
import { slugify } from '../../../core/model/ids';
import { type ChosenPage, describeDocs, draftFromDocs, subjectOf } from '../../../core/skills/docs/draft';
import { editsListing, targetToList } from '../../../core/skills/docs/listing';
import { editsCreating } from '../../../core/skills/draft';
import type { Docs } from '../../../repos/docs';
import { Field } from '../../edit/fields/field';
import { Complaint, TextArea, TextInput } from '../../edit/fields/inputs';
import { edit } from '../../state/store';
import { useBuild } from '../../state/use-build';
import { Notice } from '../../ui/badge';
import { Button } from '../../ui/button';
import { Checkbox } from '../../ui/checkbox';
import { useNow } from '../../ui/use-now';
import { isUsable, NameField, useNaming } from '../name-field';
import { SkillPlan } from '../skill-plan';
import { DocsFrame } from './frame';

interface DraftStepProps {
  docs: Docs;
  pages: readonly ChosenPage[];
  onBack: () => void;
  onCreated: (id: string) => void;
}

export function DraftStep({ docs: { origin, paths }, pages, onBack, onCreated }: DraftStepProps): ReactNode {
  const { project } = useBuild();
  const off = targetToList(project);
  const suggestion = slugify(`use ${subjectOf(origin, pages)}`);
  const [name, setName] = useState(suggestion);
  const [description, setDescription] = useState(() => describeDocs(origin, pages));
  const [address, setAddress] = useState('');
  // Turning a target on writes more than the list, so that takes a tick.
  const [isListed, setIsListed] = useState(project.config !== undefined && off === undefined);
  const now = useNow();
  const naming = useNaming(name, suggestion);
  const { id } = naming;
  const typedUrl = /^https?:\/\/[^\s<>()]+$/.test(address.trim()) ? address.trim() : undefined;
  const isAddressWrong = address.trim() !== '' && typedUrl === undefined;
  const url = origin.url ?? typedUrl;
  const skill = useMemo(
    () => draftFromDocs({ id: id || suggestion, description, origin: { ...origin, url }, pages, paths, now }),
    [id, suggestion, description, origin, url, pages, paths, now],
  );

  function create(): void {
    edit([...editsCreating(skill), ...(isListed ? editsListing(project, skill) : [])], { label: `creating ${id}` });
    onCreated(id);
  }

  return (
    <DocsFrame
      step="Draft"
      action="Create"
      isReady={isUsable(naming) && description.trim() !== '' && !isAddressWrong}
      onSubmit={create}
      before={<Button onClick={onBack}>Back</Button>}
    >
      <NameField name={name} suggestion={suggestion} onChange={setName} />
      <Field label="Description">
        {(field) => <TextArea id={field} value={description} onChange={(text = '') => setDescription(text)} />}
      </Field>
      {origin.url === undefined && (
        <Field label="The folder's address on the web" hint="Optional. With it, each reference links to its page.">
          {(field) => (
            <>
              <TextInput
                id={field}
                placeholder="https://github.com/owner/name/tree/main"
                value={address}
                onChange={(text = '') => setAddress(text)}
              />
              <Complaint message={isAddressWrong ? 'Write a whole address that starts with https://.' : undefined} />
            </>
          )}
        </Field>
      )}
      {project.config && (
        <Checkbox checked={isListed} onChange={setIsListed}>
          List it in AGENTS.md, after what is there
          {off && (
            <span className="muted">. This turns on the {off.label} target, which writes your other items too.</span>
          )}
        </Checkbox>
      )}
      {pages.map(
        ({ path, doubt }) =>
          doubt && (
            <Notice key={path} tone="warning">
              {doubt}
            </Notice>
          ),
      )}
      <SkillPlan skill={skill} />
    </DocsFrame>
  );
}
