import type { FileData, FileTree } from '../files';
import { type ItemKey, isListKind, refOf } from '../model/items';
import { configSchema } from '../model/schema';
import { layersOf, packsNamedIn } from '../packs/layers';
import { isMergeable } from '../packs/overlay';
import { writeBack } from '../packs/write-back';
import type { Data } from '../values';
import { patchSourceFile, withValues } from './file';
import { addItem, type Files, patchItem, type Replacement, replaceInLists, setPolicySettings } from './item-text';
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
  for (const run of runsOf(edits)) {
    if (!hasPacks || run.some(isOfStoredText)) {
      applyRun(files, run, apply);
      continue;
    }
    const layers = layersOf(files);
    const whole = new Map(layers.files);
    applyRun(whole, run, apply);
    files = writeBack(layers, whole);
  }
  for (const [path, file] of files) if (source.get(path) !== file) return files;
  return files.size === source.size ? source : files;
}

type ItemEdit = Extract<Edit, { type: 'setFields' | 'setBody' }>;

function isItemEdit(edit: { type: string }): edit is ItemEdit {
  return edit.type === 'setFields' || edit.type === 'setBody';
}

/** Successive edits that each stay within another item can be made together. Any other edit is a run of its own. */
function runsOf<E extends { type: string }>(edits: readonly E[]): E[][] {
  const runs: E[][] = [];
  const refs = new Set<string>();
  for (const edit of edits) {
    const ref = isItemEdit(edit) ? refOf(edit.item) : undefined;
    if (ref === undefined || refs.has(ref)) refs.clear();
    if (refs.size === 0) runs.push([]);
    runs.at(-1)?.push(edit);
    if (ref !== undefined) refs.add(ref);
  }
  return runs;
}

function applyRun<E extends { type: string }>(
  files: Files,
  run: readonly E[],
  apply: (files: Files, edit: E) => void,
): void {
  const replacements: Replacement[] = [];
  for (const edit of run) {
    if (isItemEdit(edit) && edit.type === 'setFields' && isListKind(edit.item.kind))
      replacements.push([edit.item, (entry) => [withFields(entry, edit)]]);
    else apply(files, edit);
  }
  replaceInLists(files, replacements);
}

function withFields(head: Data, { item, values }: { item: ItemKey; values: Data }): Data {
  return withValues(head, values, fieldOrder(item.kind));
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
      patchItem(files, edit.item, (head) => withFields(head, edit));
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
