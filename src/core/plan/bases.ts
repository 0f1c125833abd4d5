import type { Compiled } from '../compile/types';
import type { Snapshot } from '../files';
import { lockUnder, problemFromRoot, seenFrom, withLockUnder } from '../output/base';
import { baseDirFault, fromBase, fromRoot } from '../output/places';
import type { Lock, LockEntry } from '../source/lock';
import { fileOf } from '../targets/layout';
import { compareText, unique } from '../values';
import { isBelievable, type Plan, type PlanOptions, planWrites } from './plan';

/** The base folders that a lock has files in. The project's root is `undefined`. */
export function basesIn(lock: Lock): (string | undefined)[] {
  return unique([...lock.values()].map(({ base }) => base)).filter((base) => base === undefined || !baseDirFault(base));
}

/** The file that a record is for, from the project's root. */
export function lockedFile(key: string, { base }: LockEntry): string {
  return fromRoot(base, fileOf(fromBase(base, key) ?? key));
}

/** The files that a lock may speak for, from the project's root. */
export function filesIn(lock: Lock): string[] {
  return unique(
    basesIn(lock).flatMap((base) =>
      [...lockUnder(base, lock)].flatMap(([path, entry]) =>
        isBelievable(path, entry) ? fromRoot(base, fileOf(path)) : [],
      ),
    ),
  );
}

/** Every file that a build may read, write or delete, from the project's root. */
export function pathsInPlay({ outputs, options, targets }: Compiled, lock: Lock): string[] {
  const displaced = targets.flatMap(({ displaces = [], firstOf = [] }) => [
    ...displaces.map(({ path }) => path),
    ...firstOf,
  ]);
  const wanted = [...outputs.keys(), ...unique(displaced).filter((path) => !outputs.has(path))];
  const rooted = wanted.map((path) => fromRoot(options.baseDir, path));
  return lock.size > 0 ? unique([...rooted, ...filesIn(lock)]) : rooted;
}

/** Plans the files of the base folder, and the removal of those under any earlier one. */
export function planBases(compiled: Compiled, repo: Snapshot, given: Lock, options: PlanOptions): Plan {
  const { baseDir } = compiled.options;
  const bases = unique([baseDir, ...basesIn(given)]);
  if (bases.every((base) => base === undefined)) return planWrites(compiled, repo, given, options);

  // `app/CLAUDE.md` may have been that folder's file, and now be the main one.
  const isWanted = (key: string): boolean => compiled.units.has(fromBase(baseDir, key) ?? '');
  let lock: Lock = new Map(
    [...given].map(([key, entry]) => [key, isWanted(key) ? { ...entry, base: baseDir } : entry]),
  );
  const nothing: Compiled = { ...compiled, outputs: new Map(), units: new Map() };
  const plans = bases.map((base) => {
    const force = Array.isArray(options.force)
      ? options.force.flatMap((path: string) => fromBase(base, path) ?? [])
      : options.force;
    const wanted = base === baseDir ? compiled : nothing;
    const plan = planWrites(wanted, seenFrom(base, repo), lockUnder(base, lock), { ...options, force });
    lock = withLockUnder(base, lock, plan.lock);
    return {
      files: plan.files.map((file) => ({ ...file, path: fromRoot(base, file.path) })),
      problems: plan.problems.map((problem) => problemFromRoot(base, problem)),
    };
  });
  return {
    files: plans.flatMap(({ files }) => files).toSorted((a, b) => compareText(a.path, b.path)),
    lock,
    problems: plans.flatMap(({ problems }) => problems),
  };
}
