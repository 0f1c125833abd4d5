import { type ItemKey, isListKind, refOf } from '../../core/model/items';
import { itemPath } from '../../core/source/paths';
import { afterRename } from '../edit/follow-rename';
import { focusOnceDrawn } from '../ui/focus';
import { placeOfItem, useGo, usePlace } from './location';
import { showToast } from './overlays';
import { currentProject } from './project';
import { currentWorkspace, historyStore, redo, undo } from './store';

function currentItems(): Map<string, ItemKey> {
  try {
    const { items, unreadable } = currentProject();
    return new Map([...items, ...unreadable].map((item) => [refOf(item), item]));
  } catch {
    // The panels report a build that throws, and undo is the way out of it.
    return new Map();
  }
}

/** Steps through the history, says what changed, follows the open item if the step renamed or removed it, and opens one that comes back. */
export function useUndo(): (direction: 'undo' | 'redo') => void {
  const place = usePlace();
  const go = useGo();
  return (direction) => {
    const step = historyStore.getState()[direction === 'undo' ? 'past' : 'future'].at(-1);
    if (!step) return;
    const before = currentItems();
    (direction === 'undo' ? undo : redo)();
    showToast({ message: `${direction === 'undo' ? 'Undid' : 'Redid'} ${step.label}` });

    const after = currentItems();
    const [first, ...others] = [...after].filter(([ref]) => !before.has(ref));
    const arrived = others.length === 0 ? first?.[1] : undefined;
    if (!place.item || after.has(refOf(place.item))) {
      if (arrived && place.screen === 'edit' && after.size > before.size) go(placeOfItem(place, arrived));
      return;
    }
    if (place.source && isListKind(place.item.kind) && currentWorkspace().source.has(itemPath(place.item))) return;
    const { next, selector } = arrived ? afterRename(place, place.item, arrived) : { next: { screen: place.screen } };
    go(next, { replace: true });
    if (selector && document.activeElement?.closest('.react-flow__node, .sidebar'))
      focusOnceDrawn(selector, { preventScroll: true });
  };
}
