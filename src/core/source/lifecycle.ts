import { filesUnder } from '../files';
import { isId } from '../model/ids';
import { type ItemKey, isListKind } from '../model/items';
import { type Data, filterData, isData, withoutUndefined } from '../values';
import { type Files, hasItem, patchIfReadable, replaceInList } from './item-text';
import { itemPath, skillFolder } from './paths';
import { redirect } from './redirect';

export function requireFreeId(files: Files, item: ItemKey): void {
  if (!isId(item.id)) throw new Error(`"${item.id}" is not an id.`);
  if (hasItem(files, item)) throw new Error(`${isListKind(item.kind) ? item.id : itemPath(item)} already exists.`);
}

export function duplicateItem(files: Files, item: ItemKey, id: string): void {
  // The copy is a new item in every tool: two files cannot share a path or a name.
  const identity = ['$imported', '$path', '$emulate', '$inherits', '$spelled', 'name'];
  const asNew = (head: Data): Data =>
    mapOverrides(head, (override) => filterData(override, (key) => !identity.includes(key)));
  if (isListKind(item.kind)) {
    requireFreeId(files, { kind: item.kind, id });
    replaceInList(files, item, (entry) => [entry, withoutUndefined({ ...asNew(entry), id, name: undefined })]);
    return;
  }
  copyItem(files, item, id, (head) => ({
    ...asNew(head),
    title: typeof head.title === 'string' ? `${head.title} (${id.replace(`${item.id}-`, '')})` : head.title,
  }));
}

export function deleteItem(files: Files, item: ItemKey): void {
  if (isListKind(item.kind)) replaceInList(files, item, () => []);
  else removeItem(files, item);
  redirect(files, item, undefined);
}

function ownFiles(files: Files, item: ItemKey): [path: string, inside: string][] {
  if (item.kind !== 'skills') return [[itemPath(item), '']];
  return [...filesUnder(files, skillFolder(item.id)).keys()].map((inside) => [
    `${skillFolder(item.id)}/${inside}`,
    inside,
  ]);
}

export function removeItem(files: Files, item: ItemKey): void {
  for (const [path] of ownFiles(files, item)) files.delete(path);
}

export function copyItem(files: Files, item: ItemKey, id: string, adjust: (head: Data) => Data): void {
  const mainPath = itemPath({ kind: item.kind, id });
  requireFreeId(files, { kind: item.kind, id });
  for (const [path, inside] of ownFiles(files, item)) {
    const file = files.get(path);
    if (file) files.set(inside ? `${skillFolder(id)}/${inside}` : mainPath, file);
  }
  patchIfReadable(files, mainPath, (head) => ({
    ...adjust(head),
    name: item.kind === 'skills' && head.name ? id : head.name,
  }));
}

export function mapOverrides(head: Data, change: (override: Data, target: string) => Data): Data {
  if (!isData(head.targets)) return head;
  const entries = Object.entries(head.targets)
    .map(([target, override]) => [target, isData(override) ? change(override, target) : override] as const)
    .filter(([, override]) => !isData(override) || Object.keys(override).length > 0);
  return { ...head, targets: entries.length > 0 ? Object.fromEntries(entries) : undefined };
}
