import type { Compiled, Output } from '../compile/types';
import { type FileData, isIdentical, linkOnPath, type Snapshot } from '../files';
import { GUARD_PATH } from '../guard/constants';
import { isLeftoverPath } from '../moving/converters';
import { withHeader } from '../output/header';
import { mainFileFault } from '../output/places';
import { foldPath, unsafePathReason } from '../paths';
import type { Problem } from '../problem';
import { pace } from '../progress';
import { explode, hashAt } from '../settings/explode';
import type { Lock, LockEntry } from '../source/lock';
import { findTarget } from '../targets';
import { fileOf, isTargetPath, settingsAt } from '../targets/layout';
import { collect, compareText, once } from '../values';
import { displacements, hiddenMainFiles } from './displacements';
import { predecessorOf } from './predecessor';
import { REASONS, subjectOf } from './reasons';
import { reconcile } from './reconcile';
import { planSettings } from './settings';
import type { Plan, PlannedFile, UnitPlan } from './types';

export type { Action, Plan, PlannedFile } from './types';

export interface PlanOptions {
  /** Take ours in a conflict, or in the conflicts over these files. A link or an unreadable file stays a conflict. */
  force?: boolean | readonly string[];
  /** Mend imported files that their tool rejects, even where the source has not changed. */
  repair?: boolean;
  /** Leave the files of all other targets alone. */
  only?: readonly string[];
  /** Items whose source cannot be read. Their files stay as they are. */
  held?: ReadonlySet<string>;
}

function isForced({ force = false }: PlanOptions, path: string): boolean {
  return typeof force === 'boolean' ? force : force.includes(fileOf(path));
}

export function lockEntry({ path, target, items, file: fresh, parts, header }: Output, file: FileData): LockEntry {
  const hash = hashAt(path, file);
  const basis = fresh === file ? hash : hashAt(path, fresh);
  const owner = parts && findTarget(target);
  const entry: LockEntry = { target, items, hash };
  if (basis !== hash) entry.basis = basis;
  if (owner && !isTargetPath(owner, path)) entry.main = true;
  if (header !== undefined) entry.header = true;
  return entry;
}

/** A lock is a file in a repository like any other, so it can only name what its target writes, and no whole settings file. */
export function isBelievable(path: string, { target: id, main, takenOver }: LockEntry): boolean {
  if (path === GUARD_PATH || (main && mainFileFault(path) === undefined)) return true;
  const target = findTarget(id);
  if (target === undefined || unsafePathReason(path) !== undefined) return false;
  return (isTargetPath(target, path) && !settingsAt(path)) || (takenOver === true && isLeftoverPath(path));
}

/** Compares what the source gives with what is there. Preview, check and every kind of write use this one result. */
export function planWrites(compiled: Compiled, repo: Snapshot, lock: Lock, options: PlanOptions = {}): Plan {
  const exploded = explode(repo.files);
  const { added, ...units } = planUnits(compiled.units, { ...repo, files: exploded.files }, lock, options);
  const {
    files,
    lock: nextLock,
    problems,
  } = planSettings(units, { compiled, repo: exploded, lock, isForced: (path) => isForced(options, path) });
  const conflicts = collect(files, ({ path, reason, line = 1, items }): Problem[] | undefined =>
    reason ? [{ code: 'conflict', severity: 'error', file: path, line, message: reason, item: items[0] }] : undefined,
  );
  // New files are hashed when the lock is first read. A preview never does that, and a build is writing them by then.
  const wholeLock = once(() => {
    for (const [index, output] of added.entries()) {
      pace('Recording new files', index, added.length);
      units.lock.set(output.path, lockEntry(output, output.file));
    }
    return nextLock;
  });
  return {
    files: files.toSorted((a, b) => compareText(a.path, b.path)),
    get lock() {
      return wholeLock();
    },
    problems: [
      ...problems,
      ...displacements(files, exploded, nextLock),
      ...hiddenMainFiles(compiled.targets, files, repo.files),
      ...conflicts,
    ],
  };
}

/** Plans each file, and each entry of a settings file as if it were one. The files in `added` are not in its lock yet. */
function planUnits(
  outputs: Compiled['units'],
  repo: Snapshot,
  lock: Lock,
  options: PlanOptions,
): UnitPlan & { added: Output[] } {
  const files: PlannedFile[] = [];
  const problems: Problem[] = [];
  const nextLock = new Map(lock);
  const added: Output[] = [];
  const unreadable = new Map(
    repo.skipped?.filter((entry) => entry.unreadable).map(({ path, reason }) => [path, reason]),
  );
  const obstacleAt = (path: string): string | undefined => {
    const link = repo.linkAbove ?? linkOnPath(repo.links, fileOf(path));
    if (link === undefined) return unreadable.get(fileOf(path));
    return `${link} is a symbolic link, and Troupe does not write through one. Remove the link, or leave the item out of this target.`;
  };
  const holdsAny = ({ items }: LockEntry): boolean => items.some((item) => options.held?.has(item));
  const heldTargets = new Set([...lock.values()].filter(holdsAny).map(({ target }) => target));
  // A switch names no item, and what is kept may do nothing without it.
  const isHeld = (path: string): boolean => {
    const entry = lock.get(path);
    return entry !== undefined && (entry.items.length === 0 ? heldTargets.has(entry.target) : holdsAny(entry));
  };

  const isUnwanted = (path: string, entry: LockEntry): boolean =>
    !outputs.has(path) && isBelievable(path, entry) && (!options.only || options.only.includes(entry.target));
  const unwanted = [...lock].filter(([path, entry]) => isUnwanted(path, entry));
  const leaving = new Map(
    unwanted.flatMap(([path, { hash }]): [string, FileData][] => {
      const file = repo.files.get(path);
      return file && !isHeld(path) && hashAt(path, file) === hash ? [[path, file]] : [];
    }),
  );

  // On macOS and Windows, a file whose name changes only in case is found under the new name too, and goes with the old.
  const leavingHashes = new Map([...leaving].map(([path, file]) => [foldPath(path), hashAt(path, file)]));
  const fileAt = (path: string): FileData | undefined => {
    const file = repo.files.get(path);
    return file && leaving.size > 0 && leavingHashes.get(foldPath(path)) === hashAt(path, file) ? undefined : file;
  };

  const isTakenOver = (path: string, file: FileData): boolean =>
    lock.get(path)?.takenOver === true && lock.get(path)?.hash === hashAt(path, file);
  const predecessors = new Map([...leaving].filter(([path, file]) => !isTakenOver(path, file)));

  for (const output of outputs.values()) {
    pace('Comparing files', files.length, outputs.size);
    const { path, target, items } = output;
    const existing = fileAt(path);
    if (existing && isHeld(path)) {
      files.push({ path, target, items, action: 'unchanged', file: existing });
      continue;
    }
    // A file that is taken over would keep the other converter's marks if it were patched.
    const isReplaced = existing && !output.value && isTakenOver(path, existing) && !isIdentical(existing, output.file);
    const found = isReplaced ? undefined : (existing ?? predecessorOf(output, predecessors));
    const losesHeader = output.header === undefined && (!existing || lock.get(path)?.header);
    const model = found && losesHeader ? withHeader(path, found, undefined) : found;
    const { file, problems: faults } = model
      ? reconcile(output, model, !existing || (options.repair ?? false))
      : { file: output.file, problems: [] };
    const action = !existing ? 'create' : file === existing ? 'unchanged' : 'update';
    const isOurs =
      action !== 'update' || isForced(options, path) || (existing && lock.get(path)?.hash === hashAt(path, existing));
    const kind = output.isProgram ? 'program' : lock.has(path) ? 'edited' : 'foreign';
    const reason = obstacleAt(path) ?? (isOurs ? undefined : REASONS[kind](subjectOf(path, items)));
    files.push({ path, target, items, file, action: reason ? 'conflict' : action, reason });
    const isFresh = !existing && !output.value && file === output.file;
    if (!reason && isFresh) added.push(output);
    else if (!reason) nextLock.set(path, lockEntry(output, file));
    problems.push(...faults);
  }

  for (const [path, entry] of unwanted) {
    const { target, items } = entry;
    const existing = repo.files.get(path);
    if (existing && isHeld(path)) {
      files.push({ path, target, items, action: 'unchanged', file: existing });
    } else if (existing && hashAt(path, existing) !== entry.hash && !isForced(options, path)) {
      files.push({
        path,
        target,
        items,
        action: 'conflict',
        reason: REASONS.editedAndUnwanted(subjectOf(path, items)),
      });
    } else if (!unreadable.has(fileOf(path))) {
      if (existing) files.push({ path, target, items, action: 'delete' });
      nextLock.delete(path);
    }
  }

  return { files, lock: nextLock, problems, added };
}
