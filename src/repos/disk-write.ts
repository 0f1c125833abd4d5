import fs from 'node:fs';
import type { FileData } from '../core/files';
import { dirname, joinPath, STAGED, unsafePathReason, withFolders } from '../core/paths';
import { messageOf, TroupeError } from '../core/problem';
import { isSourcePath, LOCK_PATH, SOURCE_FOLDER } from '../core/source/paths';
import { memoizeLatest, unique } from '../core/values';
import { requireWritable } from '../core/writable';
import { type Gap, gapFinder, statOf } from './disk-paths';
import { type Failure, type Staging, stageAll } from './disk-stage';
import type { Stager } from './disk-stager';

/** A path and its new content, or nothing to delete it. */
export type Write = readonly [path: string, file: FileData | undefined];

/**
 * Is there after a write that was cut short. It holds the lock that the write would have left or, if that was not known
 * yet, a JSON list of the paths that were being staged.
 */
export const INTENDED_LOCK = LOCK_PATH + STAGED;

/** With no file, a deletion. */
type Step = Staging | (Omit<Staging, 'file'> & { file: undefined });

/**
 * Writes every new content beside its place first, and only then moves them there, with the lock last. So a full disk
 * changes nothing, and an interruption leaves each file whole: either as it was or as it should be.
 */
export function writeToDisk(root: string, writes: readonly Write[]): void {
  const { lock, others, finish } = prepare(root, writes);
  finish(stageAll(root, lock) ?? stageAll(root, others));
}

/**
 * As `writeToDisk`, for files whose lock is worked out while they are written. `meanwhile` gives it, and if that throws,
 * nothing is changed.
 */
export async function writeToDiskWhile(
  root: string,
  writes: readonly Write[],
  stager: Stager,
  meanwhile: () => FileData,
): Promise<void> {
  const { lock, others, moves, finish, abandon } = prepare(root, [...writes, [LOCK_PATH, { content: '' }]]);
  const list = { content: JSON.stringify([...moves].filter((path) => path !== LOCK_PATH)) };
  let failure = stageAll(
    root,
    lock.map((staging) => ({ ...staging, file: list })),
  );
  try {
    failure ??= await stager.stage(root, others, () => replaceLock(root, INTENDED_LOCK, meanwhile()));
  } catch (error) {
    abandon();
    throw error;
  }
  finish(failure);
}

/** Replaces the lock, or the intended one, in one step. So the old or the new is always whole, and the other is let be. */
function replaceLock(root: string, path: string, file: FileData): Failure | undefined {
  const beside = `${root}/${INTENDED_LOCK}${STAGED}`;
  const mode = statOf(`${root}/${LOCK_PATH}`)?.mode;
  let cause = stageAll(root, [{ path: INTENDED_LOCK, moved: INTENDED_LOCK, file, mode }])?.cause;
  try {
    if (cause === undefined) fs.renameSync(beside, `${root}/${path}`);
  } catch (error) {
    cause = messageOf(error);
  }
  discard(beside);
  return cause === undefined ? undefined : { path: LOCK_PATH, cause };
}

function fail({ path, cause }: Failure, outcome: string): never {
  throw new TroupeError('write-failed', path, `It could not be written: ${cause}. ${outcome}`);
}

interface Prepared {
  /** It is staged first, so that it can tell the next build of whatever else was. */
  lock: Staging[];
  others: Staging[];
  /** The files and new folders that take their places at the end, in that order. */
  moves: ReadonlySet<string>;
  /** Moves what was staged into place, or throws. */
  finish: (failure: Failure | undefined) => void;
  abandon: () => void;
}

function prepare(root: string, writes: readonly Write[]): Prepared {
  const steps = stepsFor(root, writes);
  requireRoom(root, steps);
  const moves = new Set<string>();
  const lock: Staging[] = [];
  const others: Staging[] = [];
  for (const step of steps) {
    if (!step.file) continue;
    moves.add(step.moved);
    (step.path === LOCK_PATH ? lock : others).push(step);
  }
  if (moves.delete(LOCK_PATH)) moves.add(LOCK_PATH);
  const abandon = (kept?: string): void => {
    for (const path of moves) if (path !== kept) discard(`${root}/${path}${STAGED}`);
  };
  const finish = (failure: Failure | undefined): void => {
    if (failure) {
      abandon();
      fail(failure, 'Nothing was changed.');
    }
    let path = '';
    try {
      // Deletions go first: where case is ignored, `Plan.md` deleted after `plan.md` is written would take it along.
      for ({ path } of steps.filter(({ file }) => !file)) removeFile(root, path);
      for (path of moves) fs.renameSync(`${root}/${path}${STAGED}`, `${root}/${path}`);
    } catch (error) {
      abandon(LOCK_PATH);
      fail({ path, cause: messageOf(error) }, 'Only some files were changed, and each is whole.');
    }
  };
  abandon();
  return { lock, others, moves, finish, abandon };
}

function refuse(path: string, reason: string): never {
  throw new TroupeError('unsafe-path', path, `Nothing was written, as this path cannot be used: ${reason}.`);
}

function stepsFor(root: string, writes: readonly Write[]): Step[] {
  const gapAbove = gapFinder(root);
  const wholeOf = memoizeLatest(({ path }: Gap) => (isMovedWhole(path) ? path : undefined));
  return writes.map(([path, file]) => {
    const unsafe = unsafePathReason(path);
    if (unsafe) refuse(path, unsafe);
    const gap = gapAbove(path);
    const stat = gap ? undefined : statOf(`${root}/${path}`);
    if (gap?.stat || stat?.isSymbolicLink()) refuse(path, 'a link or a file is in the way');
    return { path, file, moved: (gap && wholeOf(gap)) ?? path, mode: stat?.mode };
  });
}

/** The source may have the names that an import found, so that one odd name does not stop the rest. Lint reports them. */
function requireRoom(root: string, steps: readonly Step[]): void {
  const added = steps
    .filter(({ path, file, mode }) => file && mode === undefined && !isSourcePath(path))
    .map(({ path }) => path);
  const leaving = new Set(steps.filter(({ file }) => !file).map(({ path }) => path));
  const neighbours = unique(added.map(dirname))
    .filter((folder) => statOf(`${root}/${folder}`)?.isDirectory())
    .flatMap((folder) =>
      fs
        .readdirSync(`${root}/${folder}`, { withFileTypes: true })
        .flatMap((entry) => (entry.isDirectory() ? [] : joinPath(folder, entry.name))),
    );
  requireWritable(
    added,
    neighbours.filter((path) => !leaving.has(path)),
  );
}

/** Deeper down, a tool might load what an interruption left of a folder. The lock must be found where it is expected. */
function isMovedWhole(folder: string): boolean {
  return /^\.[a-z]+(\/[a-z]+)?$/.test(folder) && folder !== SOURCE_FOLDER;
}

function discard(path: string): void {
  try {
    if (statOf(path)) fs.rmSync(path, { recursive: true });
  } catch {
    // Its name is one that the disk cannot have, or it is written over and fails there.
  }
}

/** Takes the folders that this leaves empty with it. */
function removeFile(root: string, path: string): void {
  fs.rmSync(`${root}/${path}`, { force: true });
  for (let folder = dirname(path); folder !== ''; folder = dirname(folder)) {
    try {
      fs.rmdirSync(`${root}/${folder}`);
    } catch {
      return;
    }
  }
}

/** What is known of a write that was cut short. */
export interface Interruption {
  /** The files that it may have been at. */
  paths: readonly string[];
  /** One that has each file which was moved into place. Absent if the write never got that far. */
  lock: FileData | undefined;
}

/**
 * Removes what was staged beside these paths and the folders above them, and stores the lock. The intended lock goes
 * last, so that nothing is forgotten if this is cut short too.
 */
export function clearUp(root: string, { paths, lock }: Interruption): void {
  const places = withFolders([...paths, INTENDED_LOCK].filter((path) => !unsafePathReason(path)));
  places.delete(LOCK_PATH);
  const gapAbove = gapFinder(root);
  for (const path of places) if (!gapAbove(path)) discard(`${root}/${path}${STAGED}`);
  const failure = lock && replaceLock(root, LOCK_PATH, lock);
  if (failure) fail(failure, 'Nothing was changed.');
  discard(`${root}/${INTENDED_LOCK}`);
}
