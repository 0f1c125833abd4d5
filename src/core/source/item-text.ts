import type { FileData, FileTree } from '../files';
import { type Item, type ItemKey, isListKind, type ListKind, refOf } from '../model/items';
import { type FieldPath, type Problem, TroupeError } from '../problem';
import { type Data, groupBy, isData, memoize, unlessEmpty, withoutUndefined } from '../values';
import { locate, openSourceFile, patchSourceFile, withValues } from './file';
import { itemPath, LISTS, POLICIES_PATH } from './paths';
import { printItem, sourceValues } from './print';
import type { Finding } from './validate';

/** The source tree, while it is being changed. */
export type Files = Map<string, FileData>;

const NO_FILE: FileData = { content: '' };

/** Nothing, while the file does not parse or holds something else under the list's key. */
function entriesOf(files: FileTree, kind: ListKind): unknown[] | undefined {
  const { path, key } = LISTS[kind];
  const { data } = openSourceFile(path, files.get(path) ?? NO_FILE).yaml;
  const list = data && (data[key] ?? []);
  return Array.isArray(list) ? list : undefined;
}

/** Of two entries with one id, the first is the item. */
const indexesById = memoize(
  (entries: readonly unknown[]) =>
    new Map(entries.flatMap((entry, index) => (isData(entry) ? [[entry.id, index] as const] : [])).reverse()),
);

function indexOf(entries: readonly unknown[] | undefined, { id }: { id: unknown }): number {
  return (entries && indexesById(entries).get(id)) ?? -1;
}

export function entryWithId(list: unknown, id: unknown): Data | undefined {
  return Array.isArray(list) ? (list[indexOf(list, { id })] as Data | undefined) : undefined;
}

export function listEntry(files: FileTree, item: ItemKey): Data | undefined {
  return isListKind(item.kind) ? entryWithId(entriesOf(files, item.kind), item.id) : undefined;
}

export function hasItem(files: FileTree, item: ItemKey): boolean {
  return isListKind(item.kind) ? listEntry(files, item) !== undefined : files.has(itemPath(item));
}

/** The way to an item's values from the root of its file. */
function wayTo(files: FileTree, item: ItemKey): FieldPath {
  return isListKind(item.kind) ? [LISTS[item.kind].key, indexOf(entriesOf(files, item.kind), item)] : [];
}

/** The line on which an item starts in its file. */
export function lineOfItem(files: FileTree, item: ItemKey): number {
  const path = itemPath(item);
  return isListKind(item.kind) ? openSourceFile(path, files.get(path) ?? NO_FILE).lineOf(wayTo(files, item)) : 1;
}

export function locateIn(files: FileTree, item: ItemKey, finding: Finding): Problem {
  const path = itemPath(item);
  return locate(path, files.get(path) ?? NO_FILE, finding, refOf(item), wayTo(files, item));
}

const POLICY_KEYS = ['audit', 'guard', 'text', 'rules', 'ignore', 'autonomy', 'examples'];

const unparsed = (path: string): Error =>
  new TroupeError('unreadable-source', path, 'It cannot be changed until it parses.');

/** A file that this leaves with nothing in it goes. */
function setTopKeys(files: Files, path: string, values: Data): void {
  const before = files.get(path) ?? NO_FILE;
  if (!openSourceFile(path, before).yaml.data) throw unparsed(path);
  const order = path === POLICIES_PATH ? POLICY_KEYS : Object.keys(values);
  const file = patchSourceFile(path, before, { head: (head) => withValues(head, values, order) });
  if (file.content === '') files.delete(path);
  else files.set(path, file);
}

export function setPolicySettings(files: Files, values: Data): void {
  setTopKeys(files, POLICIES_PATH, values);
}

function setList(files: Files, kind: ListKind, change: (entries: unknown[]) => unknown[]): void {
  const { path, key } = LISTS[kind];
  const entries = entriesOf(files, kind);
  if (!entries) throw unparsed(path);
  setTopKeys(files, path, { [key]: unlessEmpty(change(entries)) });
}

/** What takes the place of an item's entry in its list. */
export type Replacement = readonly [item: ItemKey, change: (entry: Data) => Data[]];

export function replaceInList(files: Files, ...replacement: Replacement): void {
  replaceInLists(files, [replacement]);
}

/** A list's file is patched once, however many of its entries change. */
export function replaceInLists(files: Files, replacements: readonly Replacement[]): void {
  for (const [kind, alike] of groupBy(replacements, ([item]) => item.kind)) {
    const [missing] = alike.find(([item]) => !listEntry(files, item)) ?? [];
    if (missing || !isListKind(kind)) throw new Error(`There is no ${missing ? refOf(missing) : kind}.`);
    setList(files, kind, (entries) => {
      const byIndex = groupBy(alike, ([item]) => indexOf(entries, item));
      return entries.flatMap((entry, index) =>
        (byIndex.get(index) ?? []).reduce(
          (current, [, change]) => current.flatMap(change).map(withoutUndefined),
          [entry as Data],
        ),
      );
    });
  }
}

/** Changes every entry of a list, if it can be read. */
export function mapList(files: Files, kind: ListKind, change: (entry: Data) => Data): void {
  if (!entriesOf(files, kind)?.length) return;
  setList(files, kind, (entries) => entries.map((entry) => (isData(entry) ? withoutUndefined(change(entry)) : entry)));
}

export function addItem(files: Files, item: Item): void {
  addItems(files, [item]);
}

/** A list's file is patched once, however many it gains. */
export function addItems(files: Files, items: readonly Item[]): void {
  for (const [kind, alike] of groupBy(items, (item) => item.kind)) {
    if (!isListKind(kind)) for (const item of alike) files.set(itemPath(item), printItem(item));
    else setList(files, kind, (entries) => [...entries, ...alike.map((item) => withoutUndefined(sourceValues(item)))]);
  }
}

/** Changes an item's values, wherever they are kept, and its body if one is given. */
export function patchItem(files: Files, item: ItemKey, head: (head: Data) => Data, body?: string): void {
  const path = itemPath(item);
  const file = files.get(path);
  if (!file) throw new Error(`${path} does not exist.`);
  if (isListKind(item.kind)) replaceInList(files, item, (entry) => [head(entry)]);
  else files.set(path, patchSourceFile(path, file, { head, body }));
}

export function patchIfReadable(files: Files, path: string, head: (head: Data) => Data): void {
  const file = files.get(path);
  if (file && openSourceFile(path, file).yaml.data) files.set(path, patchSourceFile(path, file, { head }));
}
