import type { FileData } from '../files';
import { type Config, type Item, isListKind, refOf } from '../model/items';
import { configSchema, FORMAT_VERSION } from '../model/schema';
import { fieldsInUse } from '../policy/permission';
import { patchSourceFile, withValues } from '../source/file';
import {
  addItem,
  addItems,
  patchIfReadable,
  patchItem,
  type Replacement,
  replaceInLists,
  setPolicySettings,
} from '../source/item-text';
import { CONFIG_PATH, skillFolder } from '../source/paths';
import { fieldOrder, printConfig, sourceValues } from '../source/print';
import { type Data, filterData, isEqual, unlessEmptyMap } from '../values';
import type { PluginIntake } from './plugins';

function isEmptied(item: Item): boolean {
  return item.kind === 'ignore' ? !item.paths : item.kind === 'policies' && fieldsInUse(item).length === 0;
}

/** Sets the values that have changed, so that the comments stay. */
function patchFor(item: Item, previous: Item): (head: Data) => Data {
  const before = sourceValues(previous);
  const changed = filterData(sourceValues(item), (key, value) => !isEqual(before[key], value));
  return (head) => withValues(head, changed, fieldOrder(item.kind));
}

/** Writes items into the source, and patches those that are there. A list's file takes all its changes at once, as each patch reads the whole. */
export function storeItems(
  source: Map<string, FileData>,
  items: readonly Item[],
  existing: ReadonlyMap<string, Item>,
): void {
  const added: Item[] = [];
  const patched: Replacement[] = [];
  /** An ignore list that loses its last line may come again with new ones. */
  const emptied = new Map<string, Replacement>();
  for (const item of items) {
    const previous = existing.get(refOf(item));
    emptied.delete(refOf(item));
    if (!previous && isListKind(item.kind)) added.push(item);
    else if (!previous) addItem(source, item);
    else if (isEmptied(item)) emptied.set(refOf(item), [item, () => []]);
    else if (isListKind(item.kind)) patched.push([item, (entry) => [patchFor(item, previous)(entry)]]);
    else patchItem(source, item, patchFor(item, previous), item.body === previous.body ? undefined : `${item.body}\n`);
    if (item.kind === 'skills')
      for (const [inside, bundled] of item.files) source.set(`${skillFolder(item.id)}/${inside}`, bundled);
  }
  replaceInLists(source, patched);
  replaceInLists(source, [...emptied.values()]);
  addItems(source, added);
}

export function storeExamples(source: Map<string, FileData>, examples: Config['examples']): void {
  patchIfReadable(source, CONFIG_PATH, (head) => withValues(head, { examples }, Object.keys(configSchema.shape)));
}

/** What plugins bring beside their items. */
export function storePlugins(source: Map<string, FileData>, { files, config, policy }: PluginIntake): void {
  for (const [path, file] of files) source.set(path, file);
  if (unlessEmptyMap(config))
    patchIfReadable(source, CONFIG_PATH, (head) => withValues(head, config, Object.keys(configSchema.shape)));
  if (unlessEmptyMap(policy)) setPolicySettings(source, policy);
}

export function storeTargets(
  source: Map<string, FileData>,
  config: Config | undefined,
  targets: string[],
  name: string | undefined,
): void {
  const file = source.get(CONFIG_PATH);
  if (file && config)
    source.set(CONFIG_PATH, patchSourceFile(CONFIG_PATH, file, { head: (head) => ({ ...head, targets }) }));
  else source.set(CONFIG_PATH, printConfig({ version: FORMAT_VERSION, name, targets }));
}
