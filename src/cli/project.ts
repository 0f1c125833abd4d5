import fs from 'node:fs';
import { join } from 'node:path';
import { type Analysis, analyse, type Build, type Planned, planFiles, withProblems } from '../core/build';
import type { Snapshot } from '../core/files';
import { PRETTIER_FILES } from '../core/output/prettier';
import type { Outside } from '../core/output/types';
import { pathsInPlay } from '../core/plan/bases';
import type { PlannedFile, PlanOptions } from '../core/plan/plan';
import { NEEDS_REPAIR } from '../core/plan/reconcile';
import { recoverLock } from '../core/plan/recover';
import type { Problem } from '../core/problem';
import { type Lock, parseLock, printLock } from '../core/source/lock';
import { configOf } from '../core/source/parse';
import { LOCK_PATH, SOURCE_FOLDER } from '../core/source/paths';
import { requireWholeSource } from '../core/source/whole';
import { listFolder, listPaths } from '../repos/disk';
import { INTENDED_LOCK } from '../repos/disk-write';
import { readRepo } from '../repos/repo';
import type { Change } from './report';

export interface FolderPlan extends Planned {
  analysis: Analysis;
  destination: Snapshot;
  /** After a write that was cut short: the files that it may have been at. `destination` has the recovered lock. */
  interrupted: readonly string[] | undefined;
}

interface FolderOptions extends Omit<PlanOptions, 'held'> {
  /** Is told, before the compiler runs, about how many files have never been built. */
  onEstimate?: (files: number) => void;
}

/** Plans a build of the project in `dir` against the folder `out`, which keeps a lock of its own. */
export async function planFolder(dir: string, out: string, options: FolderOptions = {}): Promise<FolderPlan> {
  const source = await readRepo(listFolder(dir, SOURCE_FOLDER));
  requireWholeSource(source);
  const locks = await readRepo(listPaths(out, [LOCK_PATH, INTENDED_LOCK]), () => true);
  requireWholeSource(locks);
  const [lock, intended] = [parseLock(locks.files.get(LOCK_PATH)), intendedLockIn(locks)];
  const targets = options.only ?? configOf(source.files)?.targets ?? [];
  options.onEstimate?.(source.files.size * targets.length - lock.size);

  const analysis = analyse(source.files, options.only, { hasPath: pathsIn(dir), ...(await outsideOf(dir)) });
  const paths = pathsInPlay(analysis.compiled, intended ? new Map([...lock, ...intended]) : lock);
  const found = await readRepo(listPaths(out, paths), () => true);
  const lockFile = intended ? printLock(recoverLock(lock, intended, found)) : locks.files.get(LOCK_PATH);
  const destination = lockFile ? { ...found, files: new Map(found.files).set(LOCK_PATH, lockFile) } : found;
  const interrupted = locks.files.has(INTENDED_LOCK) ? [...paths, ...stagedPathsIn(locks)] : undefined;
  return { ...planFiles(analysis, destination, options), analysis, destination, interrupted };
}

/** Runs lint, and gives the plan with all its problems. */
export function linted(planned: FolderPlan): Build {
  const build = withProblems(planned.analysis, planned);
  return { ...build, problems: build.problems.map(withFlags) };
}

/** What a project's output options may draw on. */
export async function outsideOf(dir: string): Promise<Outside> {
  return { env: process.env, files: (await readRepo(listPaths(dir, PRETTIER_FILES))).files };
}

/** Says whether the folder has something at a path. */
export function pathsIn(dir: string): (path: string) => boolean {
  return (inside) => fs.existsSync(join(dir, inside));
}

/** One that is not whole was cut short before any file was touched. */
function intendedLockIn({ files }: Snapshot): Lock | undefined {
  try {
    return files.has(INTENDED_LOCK) ? parseLock(files.get(INTENDED_LOCK)) : undefined;
  } catch {
    return undefined;
  }
}

/** What a write was staging, if it was cut short before its lock was known. */
function stagedPathsIn({ files }: Snapshot): string[] {
  try {
    const listed: unknown = JSON.parse(String(files.get(INTENDED_LOCK)?.content));
    return Array.isArray(listed) ? listed.filter((path) => typeof path === 'string') : [];
  } catch {
    return [];
  }
}

export function withFlags(problem: Problem): Problem {
  if (problem.code === NEEDS_REPAIR)
    return { ...problem, message: `${problem.message} "troupe build --repair" mends it.` };
  return problem;
}

export function changesOf({ plan }: Planned): (PlannedFile & Change)[] {
  return plan.files.filter((file): file is PlannedFile & Change => file.action !== 'unchanged');
}
