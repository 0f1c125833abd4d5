import { type FileData, linkOnPath } from '../files';
import { storeItems } from '../import/store';
import { findItem, type Item, type Project, refOf } from '../model/items';
import type { OutputSettings } from '../model/output-schema';
import { targetsLeaving } from '../model/overrides';
import { configSchema } from '../model/schema';
import type { Problem } from '../problem';
import { withValues } from '../source/file';
import { patchIfReadable } from '../source/item-text';
import { buildItem } from '../source/parse-files';
import { CONFIG_PATH, itemPath, skillFolder } from '../source/paths';
import { own } from '../values';
import { hashOfItem, type Move } from './record';
import type { Takeover } from './takeover';
import { placementIn } from './tool-keys';
import type { MovedItem } from './types';

export interface Stored {
  written: MovedItem[];
  /** The project has an item of its own with that id. */
  blocked: MovedItem[];
  hashes: Move['items'];
  problems: Problem[];
}

/**
 * Writes the items into the source, each left out of those of `tools` that it was not for. One that was moved in
 * before follows its source, unless it has been edited or deleted since.
 */
export function storeMoved(
  source: Map<string, FileData>,
  project: Project,
  items: readonly MovedItem[],
  earlier: Move | undefined,
  tools: readonly string[],
  links: readonly string[] = [],
): Stored {
  const result: Stored = { written: [], blocked: [], hashes: {}, problems: [] };
  const existing = new Map(project.items.map((item) => [refOf(item), item]));
  const unreadable = new Set(project.unreadable.map(refOf));
  const stored: Item[] = [];
  for (const moved of items) {
    // Where a link stands in an item's place, the user has seen to that tool.
    const isLinked = (id: string): boolean => linkOnPath(links, placementIn(moved.item, id)?.path ?? '') !== undefined;
    const item = tools
      .filter((id) => !moved.isFor(id) || isLinked(id))
      .reduce((current, id): Item => ({ ...current, targets: targetsLeaving(current, id, true) }), moved.item);
    const ref = refOf(item);
    const [hash, recorded, previous] = [hashOfItem(item), own(earlier?.items, ref), existing.get(ref)];
    const isThere = previous !== undefined || unreadable.has(ref);
    const present = previous && hashOfItem(previous);
    const warn = (message: string): void => {
      result.problems.push({ code: 'not-moved', severity: 'warning', ...moved.at, message, item: ref });
    };

    if (isThere && recorded === undefined && present !== hash) {
      result.blocked.push(moved);
      warn(`The project has ${ref} already, with another text, and keeps that.`);
      continue;
    }
    result.hashes[ref] = hash;
    if (hash === recorded || hash === present || (recorded !== undefined && !isThere)) continue;
    if (isThere && present !== recorded) {
      warn(`${ref} has changed both here and in ${itemPath(item)} since it was moved in. Copy this change by hand.`);
      continue;
    }
    if (item.kind === 'skills' && previous?.kind === 'skills')
      for (const inside of previous.files.keys()) source.delete(`${skillFolder(item.id)}/${inside}`);
    stored.push(item);
    result.written.push(moved);
  }
  storeItems(source, stored, existing);
  return result;
}

export function storeOutput(source: Map<string, FileData>, output: OutputSettings): void {
  patchIfReadable(source, CONFIG_PATH, (head) => withValues(head, { output }, Object.keys(configSchema.shape)));
}

export const RECOVERED = 'recovered';

/** The instruction for what only a generated main file says. Once the sources are whole, it goes unless it was edited. */
export function recoveredItem(
  { unsourced }: Takeover,
  project: Project,
  earlier: Move | undefined,
  isPartial: boolean,
  source: Map<string, FileData>,
): MovedItem[] {
  const key = { kind: 'instructions', id: RECOVERED } as const;
  const previous = findItem(project, key);
  if (!isPartial && previous && hashOfItem(previous) === own(earlier?.items, refOf(key))) source.delete(itemPath(key));
  if (!unsourced) return [];
  const { path, text } = unsourced;
  return [
    { item: buildItem(key, {}, text, new Map()), at: { file: path, line: 1 }, names: [], text, isFor: () => true },
  ];
}
