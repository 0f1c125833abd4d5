import { Navigate } from '@tanstack/react-router';
import { Bot, Plus, SearchX, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { isExamplesKey } from '../../core/compile/project-examples';
import { type ItemKey, idsOf, isListKind, KIND_NOUNS } from '../../core/model/items';
import { itemPath } from '../../core/source/paths';
import { linkTo, usePlace } from '../state/location';
import { openDialog } from '../state/overlays';
import { useWorkspace } from '../state/store';
import { useBuild } from '../state/use-build';
import { Button } from '../ui/button';
import { Empty } from '../ui/empty';

/** For screens that show one item: gives them the one in the URL, or else the first. */
export function WithItem({ children }: { children: (item: ItemKey) => ReactNode }): ReactNode {
  const { project } = useBuild();
  const { source } = useWorkspace();
  const place = usePlace();
  const { item } = place;
  if (item && (idsOf(project, item.kind).includes(item.id) || isExamplesKey(project, item))) return children(item);
  // An entry's id may be half typed, or lost in text that does not parse.
  const mayBeInFile = ({ kind }: ItemKey): boolean =>
    !isListKind(kind) || place.source || project.unreadable.some((other) => other.kind === kind);
  if (item && mayBeInFile(item) && source.has(itemPath(item))) return children(item);
  if (item) {
    return (
      <Empty icon={SearchX} title={`There is no ${KIND_NOUNS[item.kind]} “${item.id}”`}>
        It may have been renamed or deleted. Choose an item on the left.
      </Empty>
    );
  }
  const first = project.items[0] ?? project.unreadable[0];
  if (!first) return <NothingYet />;
  const isLeaving = place.screen !== 'edit' && place.screen !== 'preview';
  return isLeaving ? null : <Navigate {...linkTo({ ...place, item: { kind: first.kind, id: first.id } })} replace />;
}

export function NothingYet(): ReactNode {
  const actions = (
    <>
      <Button primary icon={Plus} onClick={() => openDialog({ type: 'create', kind: 'agents' })}>
        Create an agent
      </Button>
      <Button icon={Upload} onClick={() => openDialog({ type: 'import' })}>
        Import a repository
      </Button>
    </>
  );
  return (
    <Empty icon={Bot} title="No agents yet" actions={actions}>
      Describe an agent once, and Troupe writes the files that each coding tool needs.
    </Empty>
  );
}
