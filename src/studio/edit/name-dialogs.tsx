import { Link } from '@tanstack/react-router';
import { type ReactNode, useEffect, useEffectEvent, useId, useState } from 'react';
import { isId, slugify } from '../../core/model/ids';
import { findItem, type ItemKey, idsOf, isListKind, KIND_NOUNS, type Kind, refOf } from '../../core/model/items';
import { referencesOf } from '../../core/model/references';
import { basename } from '../../core/paths';
import type { Edit } from '../../core/source/edits';
import { itemPath } from '../../core/source/paths';
import { count, listSome } from '../../core/words';
import { linkTo, placeOfItem, placeOfProblem, useGo, usePlace } from '../state/location';
import { closeDialog } from '../state/overlays';
import { useBuild } from '../state/use-build';
import { Button } from '../ui/button';
import { Checkbox } from '../ui/checkbox';
import { Dialog } from '../ui/dialog';
import { FIELDS } from '../ui/focus';
import { capitalize } from '../ui/format';
import type { Typed } from '../ui/type-ahead';
import { handFocusTo } from '../ui/use-return-focus';
import { nodeSelector } from '../workflow/use-commands';
import { createItem } from './actions';
import { afterRename } from './follow-rename';
import { KIND_INFO, listLabel } from './kinds';
import { editAndRename } from './rename';

interface NameDialogProps {
  kind: Kind;
  title: string;
  description: string;
  label: string;
  action: string;
  initial: string;
  typed: Typed;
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
  typed,
  onSubmit,
  children,
}: NameDialogProps): ReactNode {
  const { project } = useBuild();
  const [name, setName] = useState(typed.text || initial);
  const formId = useId();
  const item = { kind, id: slugify(name) };
  const isTaken = item.id !== initial && idsOf(project, kind).includes(item.id);
  const hasNoId = item.id === '' && name.trim() !== '';
  const isValid = item.id !== '' && item.id !== initial && !isTaken;

  function submit(): void {
    if (!isValid) return;
    closeDialog();
    onSubmit(item, name.trim());
  }
  const submitTyped = useEffectEvent(submit);
  useEffect(() => {
    if (!typed.isEntered) return undefined;
    const timer = setTimeout(() => submitTyped());
    return () => clearTimeout(timer);
  }, [typed]);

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
          submit();
        }}
      >
        <label htmlFor={`${formId}-name`}>{label}</label>
        <input
          id={`${formId}-name`}
          className="input"
          autoComplete="off"
          data-begun={typed.text !== ''}
          placeholder={KIND_INFO[kind].example}
          aria-invalid={isTaken || hasNoId}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <p className="small toned" data-tone={isTaken || hasNoId ? 'danger' : 'neutral'}>
          {isTaken && `Another ${KIND_NOUNS[kind]} has the id “${item.id}”.`}
          {hasNoId && 'The name needs a Latin letter or a digit, to make an id from.'}
          {!isTaken && !hasNoId && <Whereabouts item={{ kind, id: item.id || '…' }} />}
        </p>
      </form>
      {children}
    </Dialog>
  );
}

function Whereabouts({ item }: { item: ItemKey }): ReactNode {
  const path = <code>{itemPath(item)}</code>;
  if (!isListKind(item.kind)) return path;
  return (
    <>
      <code>{item.id}</code> in {path}
    </>
  );
}

export function CreateDialog({ kind, typed }: { kind: Kind; typed: Typed }): ReactNode {
  const { problems } = useBuild().project;
  const place = usePlace();
  const go = useGo();
  // A list that cannot be read at all goes by the name of its file.
  const path = itemPath({ kind, id: '' });
  const fault = isListKind(kind) && problems.find(({ item }) => item?.endsWith(`/${basename(path)}`));
  if (fault) {
    const open = (
      <Link className="button primary" {...linkTo(placeOfProblem(fault))} onClick={closeDialog}>
        Open line {fault.line}
      </Link>
    );
    const description = `Nothing can be added to ${path} until it is mended. ${fault.message}`;
    return <Dialog title={`New ${KIND_NOUNS[kind]}`} description={description} footer={open} />;
  }
  return (
    <NameDialog
      kind={kind}
      title={`New ${KIND_NOUNS[kind]}`}
      description={KIND_INFO[kind].purpose}
      label="Name"
      action="Create"
      initial=""
      typed={typed}
      onSubmit={(item, name) => {
        createItem(item, kind === 'commands' || isListKind(kind) ? undefined : name);
        const next = placeOfItem(
          { screen: ['workflow', 'policies'].includes(place.screen) ? place.screen : 'edit', tools: place.tools },
          item,
        );
        go(next);
        handFocusTo(next.screen === 'workflow' ? nodeSelector(item.id) : `[data-item="${refOf(item)}"] ${FIELDS}`);
      }}
    />
  );
}

const ONLY_A_LABEL = 'The id tells it from the others in its list.';
const RENAMING: Partial<Record<Kind, string>> = {
  mcp: 'Tools know the server by its id, unless it has a name. Agents, hooks and rules that use it will follow.',
  hooks: ONLY_A_LABEL,
  policies: ONLY_A_LABEL,
  ignore: ONLY_A_LABEL,
};

export function RenameDialog({ item, typed }: { item: ItemKey; typed: Typed }): ReactNode {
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
  // A title that only spells the id would go on showing the old name.
  const title = findItem(project, item)?.title;
  const retitle = (name: string): Edit[] =>
    title !== undefined && slugify(title) === item.id
      ? [{ type: 'setFields', item, values: { title: capitalize(name) } }]
      : [];
  return (
    <NameDialog
      kind={item.kind}
      title={`Rename ${item.id}`}
      description={`${RENAMING[item.kind] ?? 'The id names its file in every tool.'}${references.length > 0 ? ` ${count(references.length, 'reference')} to it will follow.` : ''}`}
      label="Id"
      action="Rename"
      initial={item.id}
      typed={typed}
      onSubmit={(renamed, name) => {
        editAndRename([...rewrites(renamed.id), ...retitle(name), { type: 'rename', item, id: renamed.id }], {
          label: `renaming ${item.id}`,
        });
        const { next, selector } = afterRename(place, item, renamed);
        go(next, { replace: true });
        handFocusTo(selector);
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
