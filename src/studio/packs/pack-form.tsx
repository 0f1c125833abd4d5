import './packs.css';
import { FolderOpen } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import type { PACK_KINDS } from '../../core/model/pack-schema';
import { byVersion } from '../../core/packs/versions';
import { count } from '../../core/words';
import { listPicked } from '../../repos/browser';
import { listTags } from '../../repos/github/packs';
import type { Entry } from '../../repos/repo';
import { Field } from '../edit/fields/field';
import { TextInput } from '../edit/fields/inputs';
import { clientFor } from '../github/account';
import { HostField, TokenField } from '../github/fields';
import { Button } from '../ui/button';
import { FilePicker } from '../ui/file-picker';
import { Segments } from '../ui/segments';
import { repoAt } from './fetcher';

export interface Draft {
  kind: (typeof PACK_KINDS)[number];
  id?: string;
  place?: string;
  tag?: string;
  path?: string;
  token?: string;
  chosen?: Entry[];
}

const PLACES = {
  git: { label: 'Repository', placeholder: 'owner/name, or its address', ask: 'Name the repository.' },
  folder: { label: "Path from the project's root", placeholder: '../team-pack', ask: "Type the folder's path." },
  archive: {
    label: "The archive's address",
    placeholder: 'https://example.com/pack.zip',
    ask: "Type the archive's address.",
  },
};

/** What is left to do before the pack can be read. */
export function missingIn({ kind, place, chosen }: Draft): string | undefined {
  if (!place?.trim()) return PLACES[kind].ask;
  return kind === 'git' || chosen ? undefined : `Choose the ${kind === 'folder' ? 'folder' : 'zip'}.`;
}

interface PackFormProps {
  draft: Draft;
  isNew: boolean;
  onChange: (draft: Draft) => void;
}

export function PackForm({ draft, isNew, onChange }: PackFormProps): ReactNode {
  const { kind, place = '', chosen } = draft;
  const [tags, setTags] = useState<{ repo: string; names: string[] }>();
  const list = useId();
  const repo = kind === 'git' ? repoAt(place) : undefined;
  async function suggest(): Promise<void> {
    if (repo !== undefined && tags?.repo !== repo)
      setTags({ repo, names: byVersion([...(await listTags(clientFor({}), repo)).keys()]) });
  }
  const text = (
    key: 'id' | 'place' | 'path' | 'token',
    label: string,
    placeholder: string,
    hint?: string,
  ): ReactNode => (
    <Field label={label} hint={hint}>
      {(id) => (
        <TextInput
          code
          id={id}
          value={draft[key]}
          placeholder={placeholder}
          onChange={(value) => onChange({ ...draft, [key]: value })}
        />
      )}
    </Field>
  );
  return (
    <>
      <Segments
        value={kind}
        options={[
          ['git', 'GitHub'],
          ['folder', 'Folder'],
          ['archive', 'Zip'],
        ]}
        onChange={(next) => onChange({ kind: next, id: draft.id })}
      />
      {text(
        'place',
        PLACES[kind].label,
        PLACES[kind].placeholder,
        kind === 'git' ? undefined : '"troupe update" reads it from there. The studio cannot, so choose it below.',
      )}
      {kind === 'git' ? (
        <Field label="Tag" hint={!isNew && 'Empty it to go to the latest version.'}>
          {(id) => (
            <>
              <input
                id={id}
                className="input code"
                list={list}
                placeholder="The latest version"
                autoComplete="off"
                spellCheck={false}
                value={draft.tag ?? ''}
                // They are only suggestions, and fetching says what is wrong.
                onClick={() => void suggest().catch(() => undefined)}
                onChange={(event) => onChange({ ...draft, tag: event.target.value || undefined })}
              />
              <datalist id={list}>
                {tags?.repo === repo && tags?.names.map((name) => <option key={name}>{name}</option>)}
              </datalist>
            </>
          )}
        </Field>
      ) : (
        <FilePicker
          key={kind}
          label="The pack's files"
          folder={kind === 'folder'}
          onPick={(files) => onChange({ ...draft, chosen: listPicked(files) })}
        >
          {(open) => (
            <div className="row">
              <Button icon={FolderOpen} onClick={open}>
                Choose the {kind === 'folder' ? 'folder' : 'zip'}…
              </Button>
              <span className="muted truncate">
                {chosen && (kind === 'folder' ? count(chosen.length, 'file') : chosen[0]?.path)}
              </span>
            </div>
          )}
        </FilePicker>
      )}
      <div className="pack-details">
        {isNew && text('id', 'Name', 'From its address')}
        {kind !== 'folder' && text('path', 'Subfolder', 'Its root')}
        {kind !== 'folder' && text('token', 'Token variable, for CI', 'None')}
      </div>
      {kind === 'git' && <TokenField repo={repo} />}
      {kind === 'git' && <HostField />}
    </>
  );
}
