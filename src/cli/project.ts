import fs from 'node:fs';
import { join } from 'node:path';
import { type Analysis, analyse, type Build, type Planned, planFiles, withProblems } from '../core/build';
import type { Snapshot } from '../core/files';
import { PRETTIER_FILES } from '../core/output/prettier';
import type { Outside } from '../core/output/types';
import { pathsInPlay } from '../core/plan/bases';
import type { PlannedFile, PlanOptions } from '../core/plan/plan';
import { NEEDS_REPAIR } from '../core/plan/reconcile';
import type { Problem } from '../core/problem';
import { parseLock } from '../core/source/lock';
import { configOf } from '../core/source/parse';
import { LOCK_PATH, SOURCE_FOLDER } from '../core/source/paths';
import { requireWholeSource } from '../core/source/whole';
import { listFolder, listPaths } from '../repos/disk';
import type { Interruption } from '../repos/disk-write';
import { readRepo } from '../repos/repo';
import { readLock } from './interruption';
import type { Change } from './report';

export interface FolderPlan extends Planned {
  analysis: Analysis;
  destination: Snapshot;
  /** With one, `destination` has the recovered lock. */
  interruption: Interruption | undefined;
}

interface FolderOptions extends Omit<PlanOptions, 'held'> {
  /** Is told, before the compiler runs, about how many files have never been built. */
  onEstimate?: (files: number) => void;
}

/** Plans a build of the project in `dir` against the folder `out`, which keeps a lock of its own. */
export async function planFolder(dir: string, out: string, options: FolderOptions = {}): Promise<FolderPlan> {
  const source = await readRepo(listFolder(dir, SOURCE_FOLDER));
  requireWholeSource(source);
  const { file: lockFile, interruption } = await readLock(out);
  const lock = parseLock(lockFile);
  const targets = options.only ?? configOf(source.files)?.targets ?? [];
  options.onEstimate?.(source.files.size * targets.length - lock.size);

  const analysis = analyse(source.files, options.only, { hasPath: pathsIn(dir), ...(await outsideOf(dir)) });
  const found = await readRepo(listPaths(out, pathsInPlay(analysis.compiled, lock)), () => true);
  const destination = lockFile ? { ...found, files: new Map(found.files).set(LOCK_PATH, lockFile) } : found;
  return { ...planFiles(analysis, destination, options), analysis, destination, interruption };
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

export function withFlags(problem: Problem): Problem {
  if (problem.code === NEEDS_REPAIR)
    return { ...problem, message: `${problem.message} "troupe build --repair" mends it.` };
  return problem;
}

export function changesOf({ plan }: Planned): (PlannedFile & Change)[] {
  return plan.files.filter((file): file is PlannedFile & Change => file.action !== 'unchanged');
}
