import { type Item, isLeftOut, overrideFor } from '../model/items';
import { alwaysReads, formatAt, formatsOf } from '../targets/layout';
import type { LoadedFile, Target } from '../targets/types';
import { unique } from '../values';
import type { Placement } from './types';

/** The ways a target could write an item afresh, best first. `standInId` names the skill that stands in for one. */
export function candidatesFor(item: Item, target: Target, standInId = item.id): Placement[] {
  return formatsOf(target, item.kind).flatMap((format) => {
    const path = format.path(format.standIn ? { ...item, id: standInId } : item);
    return path === undefined ? [] : [{ target, format, path }];
  });
}

/** Where an item must stay, because it was imported from there or the user said so. */
export function pinnedPlacement(item: Item, target: Target, standInId?: string): Placement | undefined {
  const { $path: path, $imported } = overrideFor(item, target.id);
  const format = path === undefined ? undefined : formatAt(target, path);
  if (path !== undefined && format?.kind === item.kind && (format.holds?.(item, path) ?? true))
    return { target, format, path };
  return $imported ? candidatesFor(item, target, standInId)[0] : undefined;
}

/** Where a target would put an item if no other target were on. */
export function ownPlacement(item: Item, target: Target): Placement | undefined {
  return pinnedPlacement(item, target) ?? candidatesFor(item, target)[0];
}

/** Of the files that hold one item, those that a tool does not take for a repeat of an earlier one. */
export function distinctFor<T extends LoadedFile>(target: Target, files: readonly T[]): T[] {
  return files.filter((file, index) => !files.slice(0, index).some((earlier) => target.loadsOnce?.(earlier, file)));
}

/** Whether a tool can count on another tool's file for an item. */
export function borrows(target: Target, item: Item, { target: owner, path }: Placement): boolean {
  return owner !== target && alwaysReads(target, path) && !target.rejects?.(item, overrideFor(item, owner.id));
}

/** Other tools' files, in the order in which a tool prefers them. */
export function byPrecedence<T extends Placement>(target: Target, placements: readonly T[]): T[] {
  const rankOf = ({ path }: T): number => target.alsoReads.findIndex(({ pattern }) => pattern.test(path));
  return placements.toSorted((a, b) => rankOf(a) - rankOf(b));
}

function loadedBy(target: Target, item: Item, placements: readonly Placement[]): Placement[] {
  return placements.filter(
    (placement) =>
      !placement.format.shared?.pointer && (placement.target === target || borrows(target, item, placement)),
  );
}

/** As `loadedBy`, with the generated text that the tool reads only while some other file is missing. */
function mayBeLoadedBy(target: Target, item: Item, placements: readonly Placement[]): Placement[] {
  const generated = placements.filter(
    ({ format: { shared }, path }) =>
      shared?.heading && !shared.pointer && target.alsoReads.some(({ pattern }) => pattern.test(path)),
  );
  return unique([...loadedBy(target, item, placements), ...generated]);
}

/**
 * Chooses the files for one item so that every enabled tool gets it, and none gets it twice where that can be
 * helped. Tools with the least choice go first. A tool that already reads a skill or an instruction from another's
 * folder gets no copy; agents and commands differ too much between tools to be shared.
 */
export function place(item: Item, targets: readonly Target[], standInId?: string): Placement[] {
  const wanted = targets.filter((target) => !isLeftOut(item, target.id));
  const chosen = wanted.flatMap((target) => pinnedPlacement(item, target, standInId) ?? []);
  const open = wanted
    .filter((target) => !chosen.some((placement) => placement.target === target))
    .map((target) => ({ target, candidates: candidatesFor(item, target, standInId) }))
    .toSorted((a, b) => rank(a.target, a.candidates) - rank(b.target, b.candidates));

  const excess = (placements: Placement[]): number =>
    targets.reduce((sum, target) => {
      const allowed = wanted.includes(target) ? 1 : 0;
      return sum + Math.max(0, distinctFor(target, mayBeLoadedBy(target, item, placements)).length - allowed);
    }, 0);

  for (const { target, candidates } of open) {
    const canShare = (item.kind === 'skills' || item.kind === 'instructions') && !hasOwnSettings(item, target);
    if (canShare && loadedBy(target, item, chosen).length > 0) continue;
    const [best] = candidates.toSorted((a, b) => excess([...chosen, a]) - excess([...chosen, b]));
    if (best) chosen.push(best);
  }
  return targets.flatMap((target) => chosen.filter((placement) => placement.target === target));
}

/** Native forms before stand-ins, then tools that can only read their own files, then those with fewer places. */
function rank(target: Target, candidates: readonly Placement[]): number {
  const isStandIn = candidates[0]?.format.standIn === true && candidates[0].format.shared !== undefined;
  const readsOthers = target.alsoReads.some(({ unless }) => !unless);
  return Number(isStandIn) * 100 + Number(readsOthers) * 10 + candidates.length;
}

function hasOwnSettings(item: Item, target: Target): boolean {
  return Object.keys(overrideFor(item, target.id)).length > 0;
}
