import type { Compiled, Output } from '../compile/types';
import { type FileData, hashOf, linkOnPath, type Snapshot } from '../files';
import { foldPath, unsafePathReason } from '../paths';
import type { Problem } from '../problem';
import type { Lock, LockEntry } from '../source/lock';
import { findTarget } from '../targets';
import { isTargetPath } from '../targets/layout';
import { compareText } from '../values';
import { predecessorOf } from './predecessor';
import { reconcile } from './reconcile';

export type Action = 'create' | 'update' | 'delete' | 'conflict' | 'unchanged';

export interface PlannedFile {
  path: string;
  action: Action;
  target: string;
  items: readonly string[];
  /** What the file holds once the plan is written. Absent for a deletion. For a conflict, what we wanted. */
  file?: FileData;
  /** Why it is a conflict, and the way out. */
  reason?: string;
}

export interface Plan {
  /** Sorted by path. */
  files: readonly PlannedFile[];
  /** The lock as it is once the plan is written. */
  lock: Lock;
  problems: readonly Problem[];
}

export interface PlanOptions {
  /** Take ours in a conflict. A link or an unreadable file stays a conflict. */
  force?: boolean;
  /** Mend imported files that their tool rejects, even where the source has not changed. */
  repair?: boolean;
  /** Leave the files of all other targets alone. */
  only?: readonly string[];
  /** Items whose source cannot be read. Their files stay as they are. */
  held?: ReadonlySet<string>;
}

const REASONS = {
  foreign: 'Troupe did not write or import this file. Import it, or force the build to replace it.',
  edited:
    'This file was changed since Troupe wrote or imported it. Import it to keep the change, or force the build to replace it.',
  editedAndUnwanted:
    'This file is no longer needed, but was changed by hand. Move it away, or force the build to delete it.',
};

export function lockEntry({ target, items, file: fresh }: Output, file: FileData): LockEntry {
  const [hash, basis] = [hashOf(file), hashOf(fresh)];
  return { target, items: [...items], hash, ...(basis === hash ? {} : { basis }) };
}

/** A lock is a file in a repository like any other, so it can only name paths that its target writes. */
export function isBelievable(path: string, { target: id }: LockEntry): boolean {
  const target = findTarget(id);
  return target !== undefined && unsafePathReason(path) === undefined && isTargetPath(target, path);
}

/** Compares what the source gives with what is there. Preview, check and every kind of write use this one result. */
export function planWrites({ outputs }: Compiled, repo: Snapshot, lock: Lock, options: PlanOptions = {}): Plan {
  const files: PlannedFile[] = [];
  const problems: Problem[] = [];
  const nextLock = new Map(lock);
  const unreadable = new Map(
    repo.skipped?.filter((entry) => entry.unreadable).map(({ path, reason }) => [path, reason]),
  );
  const obstacleAt = (path: string): string | undefined => {
    const link = linkOnPath(repo.links, path);
    if (link === undefined) return unreadable.get(path);
    return `${link} is a symbolic link, and Troupe does not write through one. Remove the link, or leave the item out of this target.`;
  };
  const isHeld = (path: string): boolean => lock.get(path)?.items.some((item) => options.held?.has(item)) ?? false;

  const isUnwanted = (path: string, entry: LockEntry): boolean =>
    !outputs.has(path) && isBelievable(path, entry) && (!options.only || options.only.includes(entry.target));
  const unwanted = [...lock].filter(([path, entry]) => isUnwanted(path, entry));
  const leaving = new Map(
    unwanted.flatMap(([path, { hash }]): [string, FileData][] => {
      const file = repo.files.get(path);
      return file && !isHeld(path) && hashOf(file) === hash ? [[path, file]] : [];
    }),
  );

  // On macOS and Windows, a file whose name changes only in case is found under the new name too, and goes with the old.
  const leavingHashes = new Map([...leaving].map(([path, file]) => [foldPath(path), hashOf(file)]));
  const fileAt = (path: string): FileData | undefined => {
    const file = repo.files.get(path);
    return file && leavingHashes.get(foldPath(path)) === hashOf(file) ? undefined : file;
  };

  for (const output of outputs.values()) {
    const { path, target, items } = output;
    const existing = fileAt(path);
    if (existing && isHeld(path)) {
      files.push({ path, target, items, action: 'unchanged', file: existing });
      continue;
    }
    const model = existing ?? predecessorOf(output, leaving);
    const { file, problems: faults } = model
      ? reconcile(output, model, !existing || (options.repair ?? false))
      : { file: output.file, problems: [] };
    const action = !existing ? 'create' : file === existing ? 'unchanged' : 'update';
    const isOurs = action !== 'update' || options.force || (existing && lock.get(path)?.hash === hashOf(existing));
    const reason = obstacleAt(path) ?? (isOurs ? undefined : REASONS[lock.has(path) ? 'edited' : 'foreign']);
    files.push({ path, target, items, file, action: reason ? 'conflict' : action, reason });
    if (!reason) nextLock.set(path, lockEntry(output, file));
    problems.push(...faults);
  }

  for (const [path, entry] of unwanted) {
    const { target, items } = entry;
    const existing = repo.files.get(path);
    if (existing && isHeld(path)) {
      files.push({ path, target, items, action: 'unchanged', file: existing });
    } else if (existing && hashOf(existing) !== entry.hash && !options.force) {
      files.push({ path, target, items, action: 'conflict', reason: REASONS.editedAndUnwanted });
    } else if (!unreadable.has(path)) {
      if (existing) files.push({ path, target, items, action: 'delete' });
      nextLock.delete(path);
    }
  }

  for (const { path, reason, items } of files) {
    if (reason)
      problems.push({ code: 'conflict', severity: 'error', file: path, line: 1, message: reason, item: items[0] });
  }
  return { files: files.toSorted((a, b) => compareText(a.path, b.path)), lock: nextLock, problems };
}
