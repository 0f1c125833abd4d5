import { type Item, isLeftOut, overrideFor } from '../model/items';
import { alwaysReads, covers, formatAt, formatsOf, hiderOf, pathOfPin } from '../targets/layout';
import type { LoadedFile, Target } from '../targets/types';
import { collect, isEqual, NONE, unique } from '../values';
import type { Placement } from './types';

/** The ways a target could write an item afresh, best first. `standInId` names the skill that stands in for one. */
export function candidatesFor(item: Item, target: Target, standInId = item.id): Placement[] {
  const candidates: Placement[] = [];
  for (const format of formatsOf(target, item.kind)) {
    const path = format.path(format.standIn ? { ...item, id: standInId } : item);
    if (path !== undefined) candidates.push({ target, format, path });
  }
  return candidates;
}

/** Where an item must stay, because it was imported from there or the user said so. */
export function pinnedPlacement(item: Item, target: Target, standInId?: string): Placement | undefined {
  const { $path: path, $imported } = overrideFor(item, target.id);
  const format = path === undefined ? undefined : formatAt(target, path);
  if (path !== undefined && format?.kind === item.kind && (format.holds?.(item, path) ?? true))
    return { target, format, path: pathOfPin(format, item, path) };
  return $imported ? candidatesFor(item, target, standInId)[0] : undefined;
}

/** Where a target would put an item if no other target were on. */
export function ownPlacement(item: Item, target: Target): Placement | undefined {
  return pinnedPlacement(item, target) ?? candidatesFor(item, target)[0];
}

/** For each file, the earlier one that a tool loads in its place, if any. */
export function repeatsAmong<T extends LoadedFile>(target: Target, files: readonly T[]): (T | undefined)[] {
  if (files.length < 2) return [];
  const firsts = new Map<string | undefined, T>();
  return files.map((file) => {
    const identity = target.identityOf?.(file);
    const first = firsts.get(identity);
    if (identity !== undefined && !first) firsts.set(identity, file);
    return first;
  });
}

/** Of the files that hold one item, those that a tool does not take for a repeat of an earlier one. */
export function distinctFor<T extends LoadedFile>(target: Target, files: readonly T[]): T[] {
  const repeats = repeatsAmong(target, files);
  return files.filter((_file, index) => repeats[index] === undefined);
}

/** Whether a tool can count on another tool's file for an item. */
export function borrows(target: Target, item: Item, { target: owner, path }: Placement): boolean {
  return owner !== target && alwaysReads(target, path, item) && !target.rejects?.(item, overrideFor(item, owner.id));
}

/** Other tools' files, in the order in which a tool prefers them. */
export function byPrecedence<T extends Placement>(target: Target, placements: readonly T[]): readonly T[] {
  const rankOf = ({ path }: T): number => target.alsoReads.findIndex(({ pattern }) => pattern.test(path));
  return placements.length < 2 ? placements : placements.toSorted((a, b) => rankOf(a) - rankOf(b));
}

function loadedBy(target: Target, item: Item, placements: readonly Placement[]): Placement[] {
  return placements.filter(
    (placement) =>
      !placement.format.shared?.pointer && (placement.target === target || borrows(target, item, placement)),
  );
}

/** As `loadedBy`, with what only some runtimes read, and generated text that is read while some other file is missing. */
function mayBeLoadedBy(target: Target, item: Item, placements: readonly Placement[]): Placement[] {
  const uncertain = placements.filter(
    ({ format: { shared }, path }) =>
      !shared?.pointer &&
      target.alsoReads.some((read) => (read.isPartial || shared?.heading) && covers(read, path, item)),
  );
  return unique([...loadedBy(target, item, placements), ...uncertain]);
}

/** Agents and commands differ too much between tools for one tool's file to serve another. */
function canBorrow(item: Item, target: Target): boolean {
  const { kind } = item;
  if (kind === 'agents' || kind === 'commands' || (target.wantsMainFile && kind === 'instructions')) return false;
  return kind === 'hooks' || Object.keys(overrideFor(item, target.id)).length === 0;
}

/** Most agents and commands have one possible file in each tool, which leaves nothing to weigh. */
function forcedPlacements(item: Item, targets: readonly Target[], standInId?: string): Placement[] | undefined {
  const placements: Placement[] = [];
  for (const target of targets) {
    if (isLeftOut(item, target.id)) continue;
    if (canBorrow(item, target) || pinnedPlacement(item, target, standInId)) return undefined;
    const candidates = candidatesFor(item, target, standInId);
    const only = candidates.length === 1 ? candidates[0] : undefined;
    if (!only || !suits(item, only, NONE) || placements.some(({ path }) => path === only.path)) return undefined;
    placements.push(only);
  }
  return placements;
}

/**
 * Chooses the files for one item so that every enabled tool gets it, and none gets it twice where that can be
 * helped. Tools with the least choice go first, and a tool that already reads the item from another's file gets no
 * copy.
 */
export function place(item: Item, targets: readonly Target[], standInId?: string): Placement[] {
  const forced = forcedPlacements(item, targets, standInId);
  if (forced) return forced;
  const wanted = targets.filter((target) => !isLeftOut(item, target.id));
  const pinned = wanted.map((target) => pinnedPlacement(item, target, standInId)).filter((each) => each !== undefined);
  const chosen: Placement[] = [];
  const writerAt = ({ path }: Placement): Placement | undefined => chosen.find((other) => other.path === path);
  const choose = (placement: Placement): void => {
    chosen.push(writerAt(placement) ? { ...placement, isJoined: true } : placement);
  };
  for (const placement of pinned) choose(placement);

  const open = wanted
    .filter((target) => !pinned.some((placement) => placement.target === target))
    .map((target) => ({
      target,
      candidates: candidatesFor(item, target, standInId).filter((each) => suits(item, each, pinned)),
    }));
  const offered = collect(open, ({ candidates }) => candidates);
  const ranks = new Map(open.map(({ target, candidates }) => [target, rank(item, target, candidates, offered)]));

  const excess = (candidate: Placement): number => {
    const written = [...chosen.filter(({ isJoined }) => !isJoined), ...(writerAt(candidate) ? [] : [candidate])];
    const exists = (path: string): boolean => written.some((other) => other.path === path);
    return targets.reduce((sum, target) => {
      const visible = target.firstOf ? written.filter(({ path }) => !hiderOf(target, path, exists)) : written;
      const allowed = wanted.includes(target) ? 1 : 0;
      return sum + Math.max(0, distinctFor(target, mayBeLoadedBy(target, item, visible)).length - allowed);
    }, 0);
  };

  for (const { target, candidates } of open.toSorted(
    (a, b) => (ranks.get(a.target) ?? 0) - (ranks.get(b.target) ?? 0),
  )) {
    if (canBorrow(item, target) && loadedBy(target, item, chosen).length > 0) continue;
    const free = candidates.filter((each) => isEqual((writerAt(each) ?? each).format.shared, each.format.shared));
    const [best] = free.toSorted((a, b) => excess(a) - excess(b));
    if (best) choose(best);
  }
  return collect(targets, (target) => chosen.filter((placement) => placement.target === target));
}

/** A main file holds the root's always-on text itself. Only one of a tool's many rule files may be pointed to. */
function suits(item: Item, { format }: Placement, pinned: readonly Placement[]): boolean {
  if (!format.shared?.pointer || item.kind !== 'instructions' || item.activation !== 'always' || item.folder)
    return true;
  return pinned.some((other) => !other.format.shared || overrideFor(item, other.target.id).$path !== undefined);
}

/** Native forms before stand-ins, then the tools with the fewest files that they could get the item from. */
function rank(item: Item, target: Target, candidates: readonly Placement[], offered: readonly Placement[]): number {
  const isStandIn = candidates[0]?.format.standIn === true && candidates[0].format.shared !== undefined;
  const files = canBorrow(item, target) ? [...candidates, ...loadedBy(target, item, offered)] : candidates;
  return Number(isStandIn) * 100 + (files.length < 2 ? files.length : new Set(files.map(({ path }) => path)).size);
}
