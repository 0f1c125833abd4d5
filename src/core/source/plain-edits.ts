import type { FileData, FileTree } from '../files';
import type { ItemKey } from '../model/items';
import { configSchema } from '../model/schema';
import { layersOf, packsNamedIn } from '../packs/layers';
import { isMergeable } from '../packs/overlay';
import { writeBack } from '../packs/write-back';
import type { Data } from '../values';
import { patchSourceFile, withValues } from './file';
import { addItem, type Files, patchItem, setPolicySettings } from './item-text';
import { type Positions, printLayout } from './layout';
import { deleteItem, duplicateItem, requireFreeId } from './lifecycle';
import { buildItem } from './parse-files';
import { CONFIG_PATH, itemPath, LAYOUT_PATH } from './paths';
import { fieldOrder } from './print';

/** Every change that a form, the canvas or an editor can make, but for a rename. An undefined value removes its key. */
export type Edit =
  | { type: 'putFile'; path: string; file: FileData }
  | { type: 'removeFile'; path: string }
  | { type: 'setConfig'; values: Data }
  | { type: 'setPolicy'; values: Data }
  | { type: 'setFields'; item: ItemKey; values: Data }
  | { type: 'setBody'; item: ItemKey; body: string }
  | { type: 'setPositions'; positions: Positions }
  | { type: 'create'; item: ItemKey; values: Data; body: string }
  | { type: 'duplicate'; item: ItemKey; id: string }
  | { type: 'delete'; item: ItemKey };

/** As `applyEdits`, for code that must load without the targets' tables. */
export function applyPlainEdits(source: FileTree, edits: readonly Edit[]): FileTree {
  return applyEach(source, edits, applyPlainEdit);
}

/** Has `apply` make each edit to the items, and stores what that changes of a pack's as overrides. */
export function applyEach<E extends { type: string; path?: string }>(
  source: FileTree,
  edits: readonly E[],
  apply: (files: Files, edit: E) => void,
): FileTree {
  let files = new Map(source);
  const hasPacks = packsNamedIn(source).length > 0;
  for (const edit of edits) {
    if (!hasPacks || isOfStoredText(edit)) {
      apply(files, edit);
      continue;
    }
    const layers = layersOf(files);
    const whole = new Map(layers.files);
    apply(whole, edit);
    files = writeBack(layers, whole);
  }
  for (const [path, file] of files) if (source.get(path) !== file) return files;
  return files.size === source.size ? source : files;
}

/** What is typed into a file is the project's own text. Any other edit is to the items, inherited or not. */
function isOfStoredText({ type, path }: { type: string; path?: string }): boolean {
  return type === 'putFile' && path !== undefined && isMergeable(path);
}

export function applyPlainEdit(files: Files, edit: Edit): void {
  const patch = (path: string, change: Parameters<typeof patchSourceFile>[2]): void => {
    const file = files.get(path);
    if (!file) throw new Error(`${path} does not exist.`);
    files.set(path, patchSourceFile(path, file, change));
  };
  switch (edit.type) {
    case 'putFile':
      files.set(edit.path, edit.file);
      break;
    case 'removeFile':
      files.delete(edit.path);
      break;
    case 'setConfig':
      patch(CONFIG_PATH, { head: (head) => withValues(head, edit.values, Object.keys(configSchema.shape)) });
      break;
    case 'setPolicy':
      setPolicySettings(files, edit.values);
      break;
    case 'setFields':
      patchItem(files, edit.item, (head) => withValues(head, edit.values, fieldOrder(edit.item.kind)));
      break;
    case 'setBody':
      patch(itemPath(edit.item), { body: edit.body });
      break;
    case 'setPositions':
      if (edit.positions.size > 0) files.set(LAYOUT_PATH, printLayout(edit.positions));
      else files.delete(LAYOUT_PATH);
      break;
    case 'create':
      requireFreeId(files, edit.item);
      addItem(files, buildItem(edit.item, edit.values, edit.body, new Map()));
      break;
    case 'duplicate':
      duplicateItem(files, edit.item, edit.id);
      break;
    case 'delete':
      deleteItem(files, edit.item);
      break;
  }
}
