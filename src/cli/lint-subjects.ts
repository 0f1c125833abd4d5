import { type Analysis, analyse, planBuild } from '../core/build';
import { type FileTree, hashOf, type Snapshot } from '../core/files';
import { fixAll } from '../core/lint/fix';
import type { LintSettings } from '../core/lint/levels';
import { lintBesideSource, lintNative, type NativeLint } from '../core/lint/native/lint';
import { NEEDS_REPAIR } from '../core/plan/reconcile';
import type { Problem } from '../core/problem';
import { type LockEntry, parseLock, printLock } from '../core/source/lock';
import { parseProject } from '../core/source/parse';
import { LOCK_PATH, SOURCE_FOLDER, sourceIn } from '../core/source/paths';
import { requireWholeSource } from '../core/source/whole';
import { createCache, groupBy } from '../core/values';
import { count } from '../core/words';
import { listFolder } from '../repos/disk';
import { readRepo } from '../repos/repo';
import { outsideOf, pathsIn, withFlags } from './project';

export interface Linted {
  /** The files that were read, before and after the fixes. */
  before: FileTree;
  after: FileTree;
  fixed: readonly Problem[];
  /** Before and after the fixes. */
  found: readonly Problem[];
  left: readonly Problem[];
  /** What was looked at. Nothing, if there was no such file. */
  subject: string | undefined;
}

type Wanted = (problem: Problem) => boolean;

/** Lints a folder's project, or else its tools' files, and applies the `wanted` fixes in memory. */
export async function lintFolder(dir: string, settings: LintSettings, wanted: Wanted): Promise<Linted> {
  const snapshot = await readRepo(listFolder(dir));
  requireWholeSource(snapshot);
  return (sourceIn(snapshot.files).size > 0 ? lintProject : lintRepository)(dir, snapshot, settings, wanted);
}

function lintRepository(dir: string, snapshot: Snapshot, settings: LintSettings, wanted: Wanted): Linted {
  const options = { settings, hasPath: pathsIn(dir) };
  const results = createCache<FileTree, NativeLint>();
  const resultOf = (files: FileTree): NativeLint =>
    results(files, [], () => lintNative({ ...snapshot, files }, options));
  const { files: amount, problems: found } = resultOf(snapshot.files);
  const { files, fixed, problems } = fixAll(snapshot.files, (each) => resultOf(each).problems, wanted);
  const subject = amount > 0 ? count(amount, 'file') : undefined;
  return { before: snapshot.files, after: files, fixed, found, left: problems, subject };
}

async function lintProject(dir: string, snapshot: Snapshot, chosen: LintSettings, wanted: Wanted): Promise<Linted> {
  const source = sourceIn(snapshot.files);
  const stored = parseProject(source).config?.lint;
  const settings = { preset: chosen.preset ?? stored?.preset, rules: { ...stored?.rules, ...chosen.rules } };
  const options = { settings, hasPath: pathsIn(dir), ...(await outsideOf(dir)) };
  const analyses = createCache<FileTree, Analysis>();
  const analysisOf = (files: FileTree): Analysis => analyses(files, [], () => analyse(files, undefined, options));
  const besides = createCache<FileTree, Problem[]>();
  const besideOf = (files: FileTree): Problem[] =>
    besides(files, [], () => lintBesideSource({ ...snapshot, files }, options));

  const inSource = fixAll(source, (files) => analysisOf(files).problems, wanted);
  const inTools = fixAll(snapshot.files, besideOf, wanted);
  const first = planBuild(analysisOf(source), snapshot);
  const isFixed = inSource.fixed.length + inTools.fixed.length > 0;
  const last = isFixed ? planBuild(analysisOf(inSource.files), { ...snapshot, files: inTools.files }) : first;

  // A file that was ours stays so once it is mended.
  const lock = parseLock(source.get(LOCK_PATH));
  const entries = [...lock].map(([path, entry]): [string, LockEntry] => {
    const [was, is] = [snapshot.files.get(path), inTools.files.get(path)];
    return [
      path,
      was && is && was !== is && hashOf(was) === entry.hash
        ? { ...entry, hash: hashOf(is), basis: entry.basis ?? entry.hash }
        : entry,
    ];
  });
  const after = new Map([...inTools.files].filter(([path]) => !source.has(path)).concat([...inSource.files]));
  if (entries.some(([path, entry]) => lock.get(path) !== entry)) after.set(LOCK_PATH, printLock(new Map(entries)));
  return {
    before: snapshot.files,
    after,
    fixed: [...inSource.fixed, ...inTools.fixed],
    found: together(first.problems, besideOf(snapshot.files)),
    left: together(last.problems, inTools.problems),
    subject: `${SOURCE_FOLDER}/ or the tools' files`,
  };
}

/** A plan finds some of the faults in the tools' files too. Whether those are up to date is for `check` to say. */
function together(planned: readonly Problem[], beside: readonly Problem[]): Problem[] {
  const byFile = groupBy(beside, ({ file }) => file);
  const isRepeat = ({ file, line, code }: Problem): boolean =>
    (byFile.get(file) ?? []).some((other) => code === NEEDS_REPAIR || other.code === code || other.line === line);
  return [...planned.filter((problem) => problem.code !== 'conflict' && !isRepeat(problem)).map(withFlags), ...beside];
}
