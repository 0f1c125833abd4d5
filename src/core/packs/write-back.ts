import type { FileTree } from '../files';
import { type ItemKey, isListKind, refOf } from '../model/items';
import { openSourceFile, patchSourceFile } from '../source/file';
import { entryWithId, type Files, hasItem } from '../source/item-text';
import { CONFIG_PATH, itemAt, itemPath, kindsListedIn, LISTS } from '../source/paths';
import { type Data, filterData, isData, isEqual, unique, unlessEmpty, withoutUndefined } from '../values';
import type { Layers } from './layers';
import { packsWith, valuesIn } from './origins';
import { bundledName, dataAt, isMergeable, listKeysOf, NO_FILE } from './overlay';
import { BODY, overriding, unsetIn } from './values';

/** A file that this leaves with nothing in it goes. */
function patchOwn(files: Files, path: string, head: (head: Data) => Data, body?: string): void {
  const file = patchSourceFile(path, files.get(path) ?? NO_FILE, { head, body });
  const { parts } = openSourceFile(path, file);
  if ((parts.preamble + parts.yaml + parts.body).trim() === '') files.delete(path);
  else files.set(path, file);
}

function storeText(stored: Files, { inherited, files }: Layers, after: FileTree, item: ItemKey): void {
  const [base, local, was, is] = [inherited, stored, files, after].map((tree) => valuesIn(tree, item) ?? {});
  const { [BODY]: body = '', ...head } = overriding(base ?? {}, local ?? {}, was ?? {}, is ?? {});
  patchOwn(stored, itemPath(item), () => head, String(body));
}

function storeSettings(stored: Files, { inherited, files }: Layers, after: FileTree, path: string): void {
  const [base = {}, was = {}, is = {}] = [inherited, files, after].map((tree) => dataAt(tree, path));
  const keys = listKeysOf(path);
  const settings = (data: Data): Data => filterData(data, (key) => !keys.includes(key));
  const listed = (key: string, local: unknown): unknown[] | undefined =>
    unlessEmpty(
      [is[key] ?? []].flat().flatMap((entry: unknown) => {
        const from = isData(entry) ? entryWithId(base[key], entry.id) : undefined;
        if (!from || !isData(entry)) return [entry];
        const { id } = entry;
        const values = overriding(from, entryWithId(local, id) ?? { id }, entryWithId(was[key], id) ?? from, entry);
        return isEqual(values, { id }) ? [] : [values];
      }),
    );
  patchOwn(stored, path, (local) => ({
    // A setting that is taken away goes back to the pack's.
    ...filterData(overriding(settings(base), local, settings(was), settings(is)), (key) => key !== 'unset'),
    ...Object.fromEntries(
      keys.filter((key) => !isEqual(was[key], is[key])).map((key) => [key, listed(key, local[key])]),
    ),
  }));
}

function exclude(stored: Files, layers: Layers, item: ItemKey): void {
  const ids = packsWith(layers, item).map(({ spec }) => spec.id);
  patchOwn(stored, CONFIG_PATH, (head) => ({
    ...head,
    extends: [head.extends]
      .flat()
      .filter(isData)
      .map((pack) =>
        ids.includes(String(pack.id))
          ? { ...pack, exclude: unique([...[pack.exclude ?? []].flat(), refOf(item)]) }
          : pack,
      ),
  }));
}

function storeBundled(stored: Files, { inherited }: Layers, after: FileTree, item: ItemKey, path: string): void {
  const [file, name] = [after.get(path), bundledName(item, path)];
  if (file && file !== inherited.get(path)) stored.set(path, file);
  else stored.delete(path);
  if (!hasItem(after, item) || !dataAt(stored, itemPath(item))) return;
  patchOwn(stored, itemPath(item), (head) => {
    const others = unsetIn(head).filter((other) => other !== name);
    return withoutUndefined({ ...head, unset: unlessEmpty(file ? others : [...others, name]) });
  });
}

function inheritedAt({ inherited }: Layers, path: string): ItemKey[] {
  const item = itemAt(path);
  if (item) return [item];
  const data = dataAt(inherited, path);
  return kindsListedIn(path).flatMap((kind) =>
    [data?.[LISTS[kind].key] ?? []]
      .flat()
      .filter(isData)
      .map(({ id }) => ({ kind, id: String(id) })),
  );
}

/**
 * The stored source after `layers.files` was changed into `after`. A change to an inherited item becomes an override,
 * and one that is gone is excluded.
 */
export function writeBack(layers: Layers, after: FileTree): Files {
  const { files, inherited } = layers;
  const stored = new Map(layers.stored);
  const changed = unique([...files.keys(), ...after.keys()]).filter((path) => files.get(path) !== after.get(path));
  for (const path of changed) {
    const [file, item] = [after.get(path), itemAt(path)];
    if (item && inherited.has(path) && !isMergeable(path)) storeBundled(stored, layers, after, item, path);
    else if (inherited.has(path) && !item) storeSettings(stored, layers, after, path);
    else if (!file) stored.delete(path);
    else if (item && inherited.has(path) && dataAt(after, path) && dataAt(stored, path))
      storeText(stored, layers, after, item);
    else stored.set(path, file);
  }
  const gone = changed
    .filter((path) => inherited.has(path) && isMergeable(path))
    .flatMap((path) => inheritedAt(layers, path))
    .filter((item) => !hasItem(after, item) && (isListKind(item.kind) || hasItem(files, item)));
  for (const item of gone) exclude(stored, layers, item);
  return stored;
}

/** The stored source with one field of an inherited item as its pack has it, or else all of them. */
export function withoutOverride({ stored }: Layers, item: ItemKey, field?: string): FileTree {
  const files = new Map(stored);
  const path = itemPath(item);
  const reset = (values: Data): Data =>
    field === undefined
      ? { id: values.id }
      : {
          ...values,
          [field]: undefined,
          unset: unlessEmpty(unsetIn(values).filter((each) => each.split('.')[0] !== field)),
        };
  if (isListKind(item.kind)) {
    const { key } = LISTS[item.kind];
    const without = (entry: unknown): unknown[] =>
      isData(entry) && entry.id === item.id
        ? [withoutUndefined(reset(entry))].filter((rest) => !isEqual(rest, { id: item.id }))
        : [entry];
    patchOwn(files, path, (head) => ({ ...head, [key]: unlessEmpty([head[key] ?? []].flat().flatMap(without)) }));
  } else if (field === undefined) {
    for (const other of stored.keys())
      if (isEqual(itemAt(other), { kind: item.kind, id: item.id })) files.delete(other);
  } else patchOwn(files, path, reset, field === BODY ? '' : undefined);
  return files;
}
