import './edit.css';
import { Link } from '@tanstack/react-router';
import { CircleAlert, Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import { findItem, type ItemKey, isListKind, KIND_NOUNS, refOf } from '../../core/model/items';
import { hasItem, lineOfItem } from '../../core/source/item-text';
import { itemPath, skillFolder } from '../../core/source/paths';
import { useAgentActions } from '../actions/agents';
import { placeOfView, useItemActions } from '../actions/items';
import { skillActions } from '../actions/skills';
import { DriftNotice } from '../drift/drift-notice';
import { InheritedNotice } from '../packs/origins';
import { linkTo, usePlace } from '../state/location';
import { useWorkspace } from '../state/store';
import { useBuild } from '../state/use-build';
import { IconButton } from '../ui/button';
import { Empty } from '../ui/empty';
import { Menu } from '../ui/menu';
import { ItemForm } from './forms/item-form';
import { listLabel } from './kinds';
import { SourcePane } from './source-pane';
import { useRenamedEntry } from './use-renamed-entry';

/** One item, as a form or as its text. */
export function ItemPanel({ itemKey }: { itemKey: ItemKey }): ReactNode {
  const { project, layers } = useBuild();
  const place = usePlace();
  const { source } = useWorkspace();
  const item = findItem(project, itemKey);
  const exists = hasItem(layers.files, itemKey);
  useRenamedEntry(itemKey);
  const bundled = itemKey.kind === 'skills' && place.file ? `${skillFolder(itemKey.id)}/${place.file}` : undefined;
  const { rename, duplicate, remove } = useItemActions(itemKey);
  const forAgents = useAgentActions(item);

  return (
    <section
      className="pane"
      aria-label={`Edit the ${KIND_NOUNS[itemKey.kind]}`}
      data-item={refOf(itemKey)}
      data-view={place.source ? 'source' : 'form'}
    >
      <div className="toolbar">
        <h2 className="grow truncate">{listLabel(item ?? itemKey)}</h2>
        <ViewTabs />
        <Menu actions={[rename, duplicate, ...forAgents, ...skillActions(itemKey), remove]} align="end">
          <IconButton icon={Ellipsis} label="More actions" disabled={!exists} />
        </Menu>
      </div>
      {!bundled && <InheritedNotice item={itemKey} />}
      {item && <DriftNotice item={item} />}
      {place.source && (
        <SourcePane
          path={bundled ?? itemPath(itemKey)}
          entryLine={hasItem(source, itemKey) && isListKind(itemKey.kind) ? lineOfItem(source, itemKey) : undefined}
        />
      )}
      {!place.source &&
        (item ? <ItemForm key={refOf(item)} item={item} /> : <UnreadableNotice path={itemPath(itemKey)} />)}
    </section>
  );
}

export function ViewTabs(): ReactNode {
  const place = usePlace();
  const { source } = place;
  return (
    <nav className="tabs" aria-label="View">
      <Link {...linkTo(placeOfView(place, false))} replace data-current={!source}>
        Form
      </Link>
      <Link {...linkTo(placeOfView(place, true))} replace data-current={Boolean(source)}>
        Source
      </Link>
    </nav>
  );
}

export function UnreadableNotice({ path }: { path: string }): ReactNode {
  const place = usePlace();
  const problem = useBuild().problems.find(({ file, severity }) => file === path && severity === 'error');
  const action = (
    <Link className="button" {...linkTo({ ...place, source: true, line: problem?.line })}>
      Open the source
    </Link>
  );
  return (
    <Empty icon={CircleAlert} title="The form needs a source that parses" actions={action}>
      {problem && `Line ${problem.line}: ${problem.message} `}Your text is kept as you typed it.
    </Empty>
  );
}
