import { type ReactNode, useId, useState } from 'react';
import { isId, slugify } from '../../core/model/ids';
import { type ItemKey, idsOf, KIND_NOUNS, type Kind } from '../../core/model/items';
import { referencesOf } from '../../core/model/references';
import type { Edit } from '../../core/source/edits';
import { itemPath } from '../../core/source/paths';
import { count, listSome } from '../../core/words';
import { placeOfItem, useGo, usePlace } from '../state/location';
import { closeDialog } from '../state/overlays';
import { edit, useBuild } from '../state/store';
import { Button } from '../ui/button';
import { Checkbox } from '../ui/checkbox';
import { Dialog } from '../ui/dialog';
import { createItem } from './actions';
import { KIND_INFO, listLabel } from './kinds';

interface NameDialogProps {
  kind: Kind;
  title: string;
  description: string;
  label: string;
  action: string;
  initial: string;
  onSubmit: (item: ItemKey, name: string) => void;
  children?: ReactNode;
}

function NameDialog({
  kind,
  title,
  description,
  label,
  action,
  initial,
  onSubmit,
  children,
}: NameDialogProps): ReactNode {
  const { project } = useBuild();
  const [name, setName] = useState(initial);
  const formId = useId();
  const item = { kind, id: slugify(name) };
  const isTaken = item.id !== initial && idsOf(project, kind).includes(item.id);
  const hasNoId = item.id === '' && name.trim() !== '';
  const isValid = item.id !== '' && item.id !== initial && !isTaken;

  const footer = (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button primary type="submit" form={formId} disabled={!isValid}>
        {action}
      </Button>
    </>
  );
  return (
    <Dialog title={title} description={description} footer={footer}>
      <form
        id={formId}
        className="field"
        onSubmit={(event) => {
          event.preventDefault();
          if (!isValid) return;
          closeDialog();
          onSubmit(item, name.trim());
        }}
      >
        <label htmlFor={`${formId}-name`}>{label}</label>
        <input
          id={`${formId}-name`}
          className="input"
          autoComplete="off"
          placeholder={KIND_INFO[kind].example}
          aria-invalid={isTaken || hasNoId}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <p className="small toned" data-tone={isTaken || hasNoId ? 'danger' : 'neutral'}>
          {isTaken && `Another ${KIND_NOUNS[kind]} has the id “${item.id}”.`}
          {hasNoId && 'The name needs a Latin letter or a digit, to make a file name from.'}
          {!isTaken && !hasNoId && <code>{itemPath({ kind, id: item.id || '…' })}</code>}
        </p>
      </form>
      {children}
    </Dialog>
  );
}

export function CreateDialog({ kind }: { kind: Kind }): ReactNode {
  const place = usePlace();
  const go = useGo();
  return (
    <NameDialog
      kind={kind}
      title={`New ${KIND_NOUNS[kind]}`}
      description={KIND_INFO[kind].purpose}
      label="Name"
      action="Create"
      initial=""
      onSubmit={(item, name) => {
        createItem(item, kind === 'commands' ? undefined : name);
        go(placeOfItem({ screen: place.screen === 'workflow' ? 'workflow' : 'edit', tools: place.tools }, item));
      }}
    />
  );
}

export function RenameDialog({ item }: { item: ItemKey }): ReactNode {
  const { project } = useBuild();
  const place = usePlace();
  const go = useGo();
  const references = project.items.flatMap(referencesOf).filter(({ kind, id }) => kind === item.kind && id === item.id);
  // An id with no hyphen may well be an ordinary word, so only the user can say whether it means the item.
  const [replacesMentions, setReplacesMentions] = useState(item.id.includes('-'));
  const mention = new RegExp(`(?<![\\w-])${slugify(item.id)}(?![\\w-])`, 'g');
  const mentioning = project.items.filter(({ body }) => isId(item.id) && body.search(mention) >= 0);
  const rewrites = (id: string): Edit[] =>
    replacesMentions
      ? mentioning.map((other) => ({ type: 'setBody', item: other, body: other.body.replace(mention, id) }))
      : [];
  return (
    <NameDialog
      kind={item.kind}
      title={`Rename ${item.id}`}
      description={`The id names its file in every tool.${references.length > 0 ? ` ${count(references.length, 'reference')} to it will follow.` : ''}`}
      label="Id"
      action="Rename"
      initial={item.id}
      onSubmit={(renamed) => {
        edit([...rewrites(renamed.id), { type: 'rename', item, id: renamed.id }], { label: `renaming ${item.id}` });
        go(placeOfItem(place, renamed), { replace: true });
      }}
    >
      {mentioning.length > 0 && (
        <Checkbox checked={replacesMentions} onChange={setReplacesMentions}>
          Also replace “{item.id}” in the text of {listSome(mentioning.map(listLabel))}
        </Checkbox>
      )}
    </NameDialog>
  );
}
