import { type FileData, filesUnder } from '../files';
import { isId, slugify } from '../model/ids';
import type { ItemKey } from '../model/items';
import { dirname } from '../paths';
import { findTarget } from '../targets';
import { formatAt, stemOf } from '../targets/layout';
import { type Data, filterData, isData } from '../values';
import { openSourceFile, patchSourceFile } from './file';
import { parseLayout, printLayout } from './layout';
import { itemAt, itemPath, LAYOUT_PATH, skillFolder } from './paths';

type Files = Map<string, FileData>;

export function requireFreeId(files: Files, item: ItemKey): void {
  if (!isId(item.id)) throw new Error(`"${item.id}" is not an id.`);
  if (files.has(itemPath(item))) throw new Error(`${itemPath(item)} already exists.`);
}

export function renameItem(files: Files, item: ItemKey, id: string): void {
  if (id === item.id) return;
  copyItem(files, item, id, (head) =>
    mapOverrides(head, (override, target) => renameOverride(override, target, item.id, id)),
  );
  removeItem(files, item);
  redirect(files, item, id);
}

export function duplicateItem(files: Files, item: ItemKey, id: string): void {
  // The copy is a new item in every tool: two files cannot share a path or a name.
  const identity = ['$imported', '$path', '$emulate', 'name'];
  copyItem(files, item, id, (head) => ({
    ...mapOverrides(head, (override) => filterData(override, (key) => !identity.includes(key))),
    title: typeof head.title === 'string' ? `${head.title} (${id.replace(`${item.id}-`, '')})` : head.title,
  }));
}

export function deleteItem(files: Files, item: ItemKey): void {
  removeItem(files, item);
  redirect(files, item, undefined);
}

function ownFiles(files: Files, item: ItemKey): [path: string, inside: string][] {
  if (item.kind !== 'skills') return [[itemPath(item), '']];
  return [...filesUnder(files, skillFolder(item.id)).keys()].map((inside) => [
    `${skillFolder(item.id)}/${inside}`,
    inside,
  ]);
}

function removeItem(files: Files, item: ItemKey): void {
  for (const [path] of ownFiles(files, item)) files.delete(path);
}

function copyItem(files: Files, item: ItemKey, id: string, adjust: (head: Data) => Data): void {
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

function patchIfReadable(files: Files, path: string, head: (head: Data) => Data): void {
  const file = files.get(path);
  if (file && openSourceFile(path, file).yaml.data) files.set(path, patchSourceFile(path, file, { head }));
}

function mapOverrides(head: Data, change: (override: Data, target: string) => Data): Data {
  if (!isData(head.targets)) return head;
  const entries = Object.entries(head.targets)
    .map(([target, override]) => [target, isData(override) ? change(override, target) : override] as const)
    .filter(([, override]) => !isData(override) || Object.keys(override).length > 0);
  return { ...head, targets: entries.length > 0 ? Object.fromEntries(entries) : undefined };
}

/** A file at an unusual path stays in its folder, and takes the new name. */
function renameOverride(override: Data, targetId: string, from: string, to: string): Data {
  const renamed = filterData(override, (key, value) => key !== 'name' || slugify(String(value)) !== from);
  const path = override.$path;
  const target = findTarget(targetId);
  const format = typeof path === 'string' && target ? formatAt(target, path) : undefined;
  if (typeof path !== 'string' || !format || format.shared) return renamed;
  const stem = stemOf(format, path);
  const end = path.lastIndexOf('/') + 1;
  const at = format.kind === 'skills' ? end - stem.length - 1 : end;
  // A command's folder is part of its name, so it stays there only while the new id starts with it.
  const folder = format.kind === 'commands' ? slugify(dirname(format.pattern.exec(path)?.groups?.stem ?? '')) : '';
  if (folder !== '' && !to.startsWith(`${folder}-`)) return filterData(renamed, (key) => key !== '$path');
  const name = folder === '' ? to : to.slice(folder.length + 1);
  return { ...renamed, $path: path.slice(0, at) + name + path.slice(at + stem.length) };
}

/** Points every reference to an item at `id`, or removes it. */
function redirect(files: Files, item: ItemKey, id: string | undefined): void {
  const inList = (list: unknown): unknown =>
    Array.isArray(list) ? list.flatMap((entry: unknown) => (entry === item.id ? (id ?? []) : [entry])) : list;
  const inHandoffs = (list: unknown): unknown =>
    Array.isArray(list)
      ? list.flatMap((entry: unknown) =>
          isData(entry) && entry.to === item.id ? (id ? [{ ...entry, to: id }] : []) : [entry],
        )
      : list;
  // An empty list of subagents means "none", so unlike the others it stays.
  const unlessEmptied = (before: unknown, after: unknown): unknown =>
    Array.isArray(before) && Array.isArray(after) && before.length > 0 && after.length === 0 ? undefined : after;

  for (const path of files.keys()) {
    const holder = itemAt(path);
    if (holder?.kind === 'agents' && item.kind === 'skills') {
      patchIfReadable(files, path, (head) => ({ ...head, skills: unlessEmptied(head.skills, inList(head.skills)) }));
    } else if (holder?.kind === 'agents' && item.kind === 'agents') {
      patchIfReadable(files, path, (head) => ({
        ...head,
        subagents: inList(head.subagents),
        handoffs: unlessEmptied(head.handoffs, inHandoffs(head.handoffs)),
      }));
    } else if (holder?.kind === 'commands' && item.kind === 'agents') {
      patchIfReadable(files, path, (head) => (head.agent === item.id ? { ...head, agent: id } : head));
    }
  }
  if (item.kind === 'agents') movePosition(files, item.id, id);
}

function movePosition(files: Files, from: string, to: string | undefined): void {
  const positions = new Map(parseLayout(files.get(LAYOUT_PATH)));
  const point = positions.get(from);
  if (!point) return;
  positions.delete(from);
  if (to !== undefined) positions.set(to, point);
  files.set(LAYOUT_PATH, printLayout(positions));
}
