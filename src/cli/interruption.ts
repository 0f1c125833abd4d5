import type { FileData } from '../core/files';
import { filesIn } from '../core/plan/bases';
import { recoverLock } from '../core/plan/recover';
import { type Lock, parseLock, printLock } from '../core/source/lock';
import { LOCK_PATH } from '../core/source/paths';
import { requireWholeSource } from '../core/source/whole';
import { listPaths } from '../repos/disk';
import { INTENDED_LOCK, type Interruption } from '../repos/disk-write';
import { readRepo } from '../repos/repo';

export interface FolderLock {
  /** After a write that was cut short, the recovered lock. */
  file: FileData | undefined;
  interruption?: Interruption;
}

/** Reads a folder's lock, and what is left of a write that was cut short. It changes nothing. */
export async function readLock(root: string): Promise<FolderLock> {
  const found = await readRepo(listPaths(root, [LOCK_PATH, INTENDED_LOCK]), () => true);
  requireWholeSource(found);
  const [file, left] = [found.files.get(LOCK_PATH), found.files.get(INTENDED_LOCK)];
  if (!left) return { file };
  const intended = asLock(left);
  if (!intended) return { file, interruption: { paths: asPaths(left), lock: undefined } };

  const before = parseLock(file);
  const paths = filesIn(new Map([...before, ...intended]));
  const lock = printLock(recoverLock(before, intended, await readRepo(listPaths(root, paths), () => true)));
  return { file: lock, interruption: { paths, lock } };
}

/** One that is not whole was cut short before any file was touched. */
function asLock(file: FileData): Lock | undefined {
  try {
    return parseLock(file);
  } catch {
    return undefined;
  }
}

/** What a write was staging, if it was cut short before its lock was known. */
function asPaths({ content }: FileData): string[] {
  try {
    const listed: unknown = JSON.parse(String(content));
    return Array.isArray(listed) ? listed.filter((path) => typeof path === 'string') : [];
  } catch {
    return [];
  }
}
