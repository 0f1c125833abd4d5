import { type ItemKey, isListKind, refOf } from '../../core/model/items';
import { itemPath } from '../../core/source/paths';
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

/** Steps through the history, says what changed, and follows the open item if the step renamed or removed it. */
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
    if (!place.item || after.has(refOf(place.item))) return;
    if (place.source && isListKind(place.item.kind) && currentWorkspace().source.has(itemPath(place.item))) return;
    const [arrived, another] = [...after].filter(([ref]) => !before.has(ref));
    go(arrived && !another ? placeOfItem(place, arrived[1]) : { screen: place.screen }, { replace: true });
  };
}
