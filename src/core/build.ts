import { compile } from './compile/compile';
import type { Compiled } from './compile/types';
import type { FileTree, Snapshot } from './files';
import { withLevels, withoutSuppressed } from './lint/levels';
import { type LintOptions, lint } from './lint/lint';
import { type Project, refOf } from './model/items';
import { problemFromRoot } from './output/base';
import { type ResolvedOutput, resolveOutput } from './output/options';
import type { Outside } from './output/types';
import { isPackFault, type Layers, layersOf } from './packs/layers';
import { inStoredFile } from './packs/origins';
import { planBases } from './plan/bases';
import type { Plan, PlanOptions } from './plan/plan';
import { failedExamples } from './policy/examples';
import { type Problem, TroupeError } from './problem';
import { type Lock, parseLock } from './source/lock';
import { parseLayers } from './source/parse';
import { LOCK_PATH, POLICIES_REF } from './source/paths';
import { targetsByIds } from './targets';
import type { Target } from './targets/types';
import { once } from './values';

/** Everything that follows from the source alone. */
export interface Analysis {
  layers: Layers;
  project: Project;
  targets: readonly Target[];
  output: ResolvedOutput;
  compiled: Compiled;
  problems: readonly Problem[];
  /** Sets the severity of further problems, and drops those that are off or suppressed. */
  sift: (problems: readonly Problem[]) => Problem[];
}

export interface Build extends Analysis {
  plan: Plan;
  /** Nothing may be written: the settings, a pack or the lock cannot be read, or two items want one path. */
  blocked: boolean;
}

/** `targetIds` replaces the enabled targets. */
export function analyse(
  source: FileTree,
  targetIds?: readonly string[],
  options: LintOptions & Outside = {},
): Analysis {
  const layers = layersOf(source);
  const project = parseLayers(layers);
  const targets = targetsByIds(targetIds ?? project.config?.targets ?? []);
  const resolved = resolveOutput(project.config?.output, layers.files, options);
  const output = { ...resolved, problems: resolved.problems.map((problem) => inStoredFile(layers, problem)) };
  const compiled = compile(project, targets, output.options);
  const sift: Analysis['sift'] = (found) =>
    withoutSuppressed(withLevels(found, options.settings ?? project.config?.lint), project);
  const problems = once(() =>
    sift([
      ...project.problems,
      ...output.problems,
      ...[
        ...lint(project, layers.files, compiled, options),
        ...failedExamples(project, compiled.governance.policy, layers.files),
        ...compiled.problems.map((problem) => problemFromRoot(output.options.baseDir, problem)),
      ].map((problem) => inStoredFile(layers, problem)),
    ]),
  );
  return {
    layers,
    project,
    targets,
    output,
    compiled,
    sift,
    // An import analyses several drafts, and reads the problems of the last alone.
    get problems() {
      return problems();
    },
  };
}

/** What a build would write. Lint has no say in that, so it has not run yet. */
export type Planned = Pick<Build, 'plan' | 'blocked'>;

/** Plans against a destination, whose files include its lock. */
export function planBuild(analysis: Analysis, destination: Snapshot, options: Omit<PlanOptions, 'held'> = {}): Build {
  return withProblems(analysis, planFiles(analysis, destination, options));
}

export function withProblems(analysis: Analysis, { plan, blocked }: Planned): Build {
  return { ...analysis, problems: [...analysis.problems, ...analysis.sift(plan.problems)], plan, blocked };
}

export function planFiles(analysis: Analysis, destination: Snapshot, options: Omit<PlanOptions, 'held'> = {}): Planned {
  const { project, compiled } = analysis;
  const blockedBy = (...problems: Problem[]): Planned => ({
    plan: { files: [], lock: new Map(), problems },
    blocked: true,
  });
  if (!project.config || project.problems.some(isPackFault)) return blockedBy();
  if (analysis.output.problems.some(({ severity }) => severity === 'error')) return blockedBy();

  let lock: Lock;
  try {
    lock = parseLock(destination.files.get(LOCK_PATH));
  } catch (error) {
    if (error instanceof TroupeError) return blockedBy(error.problem);
    throw error;
  }
  const plan = planBases(compiled, destination, lock, { ...options, held: heldItems(project, lock) });
  return { plan, blocked: compiled.hasCollisions };
}

/** An unreadable file that has built nothing yet may be a vanished item under a new name, so those are held too. */
function heldItems({ items, unreadable }: Project, lock: Lock): Set<string> {
  if (unreadable.length === 0) return new Set();
  const built = new Set([...lock.values()].flatMap((entry) => entry.items).filter((ref) => ref !== POLICIES_REF));
  const readable = new Set(items.map(refOf));
  const newKinds = new Set(unreadable.filter((item) => !built.has(refOf(item))).map(({ kind }) => kind));
  const vanished = [...built].filter(
    (ref) => !readable.has(ref) && [...newKinds].some((kind) => ref.startsWith(`${kind}/`)),
  );
  // Written without a rule that cannot be read, the guard would let through what that rule stops.
  const whole = unreadable.some(({ kind }) => kind === 'policies') ? [POLICIES_REF] : [];
  return new Set([...unreadable.map(refOf), ...vanished, ...whole]);
}
