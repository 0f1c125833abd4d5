import type { FileData, FileTree } from '../files';
import type { ItemKey } from '../model/items';
import { openSourceFile, patchSourceFile } from '../source/file';
import { entryWithId } from '../source/item-text';
import { itemAt, itemPath, kindsListedIn, LISTS, skillFolder } from '../source/paths';
import { schemaAt } from '../source/schemas';
import { createCache, type Data, filterData, isData } from '../values';
import { BODY, merged, mergedItem, unsetIn } from './values';

export const NO_FILE: FileData = { content: '' };

export function dataAt(files: FileTree, path: string): Data | undefined {
  return openSourceFile(path, files.get(path) ?? NO_FILE).yaml.data;
}

export function bodyAt(files: FileTree, path: string): string {
  return openSourceFile(path, files.get(path) ?? NO_FILE).parts.body;
}

export function listKeysOf(path: string): string[] {
  return kindsListedIn(path).map((kind) => LISTS[kind].key);
}

/** In `unset`, one of a skill's other files. */
export function bundledName({ id }: ItemKey, path: string): string {
  return `files.${path.slice(skillFolder(id).length + 1)}`;
}

const overlaid = createCache<FileData, FileData>();

function mergedList(base: unknown, local: unknown): unknown {
  if (!Array.isArray(base) || !Array.isArray(local ?? [])) return local;
  const own = (local ?? []) as unknown[];
  const inherited = base.filter(isData);
  const overrides = inherited.map(({ id }) => entryWithId(own, id));
  return [
    ...inherited.map((entry, index) => mergedItem(entry, overrides[index] ?? {})),
    ...own.filter((entry) => !overrides.some((override) => override === entry)),
  ];
}

/** A local file that does not parse stands as it is, so that its fault is reported and its output kept. */
function mergedFile(path: string, base: FileData, local: FileData): FileData {
  const [inherited, own] = [openSourceFile(path, base), openSourceFile(path, local)];
  const [was, is] = [inherited.yaml.data, own.yaml.data];
  if (!was || !is) return local;
  if (path.endsWith('.md')) {
    const keepsOwn = own.parts.body.trim() !== '' || unsetIn(is).includes(BODY);
    return patchSourceFile(path, local, {
      head: () => mergedItem(was, is),
      body: keepsOwn ? undefined : inherited.parts.body,
    });
  }
  const keys = listKeysOf(path);
  const lists = Object.fromEntries(keys.map((key) => [key, mergedList(was[key], is[key])]));
  const settings = (data: Data): Data => filterData(data, (key) => !keys.includes(key));
  return patchSourceFile(path, local, { head: () => ({ ...is, ...merged(settings(was), settings(is)), ...lists }) });
}

export function isMergeable(path: string): boolean {
  return schemaAt(path) !== undefined;
}

/** The files of `over`, completed by those of `base`. What is unchanged keeps its identity. */
export function overlay(base: FileTree, over: FileTree): FileTree {
  const files = new Map(over);
  for (const [path, inherited] of base) {
    const [local, item] = [over.get(path), itemAt(path)];
    if (local && isMergeable(path))
      files.set(
        path,
        overlaid(local, [path, inherited], () => mergedFile(path, inherited, local)),
      );
    if (local) continue;
    const isUnset =
      item && !isMergeable(path) && unsetIn(dataAt(over, itemPath(item))).includes(bundledName(item, path));
    if (!isUnset) files.set(path, inherited);
  }
  return files;
}
