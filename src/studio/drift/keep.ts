import { keepAllCopies, keepCopy, type Version } from '../../core/drift/drift';
import type { Item } from '../../core/model/items';
import { count } from '../../core/words';
import { showToast } from '../state/overlays';
import { currentProject } from '../state/project';
import { edit } from '../state/store';
import type { Drifted } from './drifted';

export function keepOnly(item: Item, { isShared, targets }: Version): void {
  edit(keepCopy(item, currentProject(), isShared ? undefined : targets[0]), {
    label: `keeping one copy of ${item.id}`,
  });
  showToast({ message: `Every tool now gets the same ${item.id}`, undoable: true });
}

export function keepEvery(drifted: readonly Drifted[]): void {
  const subject = drifted.length === 1 ? drifted[0]?.item.id : count(drifted.length, 'item');
  const edits = drifted.flatMap(({ item }) => keepAllCopies(item, currentProject()));
  edit(edits, { label: `keeping all copies of ${subject}` });
  showToast({ message: `Each tool keeps its own copy of ${subject}`, undoable: true });
}
