import { type Analysis, analyse } from '../build';
import { compile } from '../compile/compile';
import { hasBlocksOf } from '../compile/compose';
import { examplesKey } from '../compile/project-examples';
import { type FileData, type FileTree, hashOf, type Skipped, type Snapshot } from '../files';
import type { ReadFile } from '../lint/native/findings';
import { overrideFor, refOf } from '../model/items';
import type { Environment, Outside } from '../output/types';
import { writeBack } from '../packs/write-back';
import { dirname } from '../paths';
import { lockEntry } from '../plan/plan';
import { saysTheSame } from '../plan/reconcile';
import type { Problem } from '../problem';
import { pace } from '../progress';
import { type Exploded, relocate } from '../settings/explode';
import { type Lock, printLock } from '../source/lock';
import { LOCK_PATH } from '../source/paths';
import { TWIN } from '../structured/twin';
import { targetsByIds } from '../targets';
import { fileOf } from '../targets/layout';
import type { Target } from '../targets/types';
import { unique } from '../values';
import { adopt } from './adopt';
import { inBase } from './in-base';
import { type Intake, takeIn } from './intake';
import { settingsFaults, tidySkipped } from './left-alone';
import { withAllowsKeptHome } from './permissions';
import { filesReadFrom, PLUGIN_HOST } from './plugins';
import type { NativeFile } from './scan';
import { secretsReport } from './secrets';
import { skippedStray, straysAmong, withStandIns } from './stand-ins';
import { storeExamples, storeItems, storePlugins, storeTargets } from './store';
import { STRUCTURED } from './structured';
import { driftIn, keptHome, loosenedBy, repairsIn, serverDrift, trapsIn, withSuppressions } from './traps';

export interface ImportOptions {
  /** The tools to read. Default: all. */
  from?: readonly string[];
  /** For a project that has no name yet. */
  name?: string;
  env?: Environment;
  /** By path, the ids of files that are copies of an item with another name. */
  ids?: ReadonlyMap<string, string>;
}

export interface ImportedFile {
  path: string;
  item: string;
  target: string;
}

export interface ImportResult {
  /** The whole `.troupe/` tree, lock included. Files that did not change keep their identity. */
  source: FileTree;
  /** What follows from `source`. */
  analysis: Analysis;
  /** Files read for the first time. */
  read: ImportedFile[];
  /** Files of ours whose edits by hand went into the source. */
  pulled: ImportedFile[];
  /** What was put right in reading. The files themselves are as they were. */
  repaired: Problem[];
  skipped: Skipped[];
  problems: Problem[];
  /** The repository, and its files of `read` as they were parsed. */
  repo: Exploded;
  copies: ReadFile[];
  /** The converters whose sources were read, by name. */
  movedFrom?: string[];
}

export type Importer = (snapshot: Snapshot, options?: ImportOptions) => ImportResult;

const LINK_REASON = 'It is a symbolic link, and Troupe does not follow links.';

/** Reads the tools' files into the snapshot's `.troupe/` tree, or into a new one. Nothing in the source is lost. */
export function importFiles(snapshot: Snapshot, options: ImportOptions = {}): ImportResult {
  const outside = { env: options.env, files: snapshot.files };
  return inBase(snapshot, outside, (view) => importView(view, options, outside));
}

/** What an import finds in a repository, whatever it then makes of it. */
export interface Survey extends Pick<ImportResult, 'repo' | 'skipped'> {
  natives: NativeFile[];
  /** The tools in use. */
  tools: readonly Target[];
}

/** The first step of an import into a new project, for a snapshot that has no source. It takes a third of the time. */
export function surveyFiles(snapshot: Snapshot): Survey {
  const intake = takeIn(snapshot, undefined, { files: snapshot.files });
  return {
    repo: intake.repo,
    natives: intake.groups.flatMap((group) => group.natives),
    skipped: skippedIn(snapshot, intake, []),
    tools: targetsByIds(enabledAfter(intake)),
  };
}

function importView(snapshot: Snapshot, options: ImportOptions, outside: Outside): ImportResult {
  const intake = takeIn(snapshot, options.from, outside, options.ids);
  const { repo, structured, plugins } = intake;
  const { files } = repo;
  const { source, after, strays } = settleSource(intake, snapshot.links ?? [], options.name);
  const lock = printLock(recordOwnership(intake, after, files));
  if (lock.content !== source.get(LOCK_PATH)?.content) source.set(LOCK_PATH, lock);

  const stored = new Map(after.project.items.map((item) => [refOf(item), item]));
  const read = intake.groups.flatMap((group) => group.natives.map((native) => ({ native, item: refOf(group) })));
  const copies = read.flatMap(({ native, item: ref }) => {
    const item = stored.get(ref);
    return item ? { native, item, names: intake.namesOf(native.target) } : [];
  });
  return {
    source,
    analysis: after,
    repo,
    copies,
    read: asFiles([
      ...read.map(({ native: { path, target }, item }) => ({ path, item, target: target.id })),
      ...intake.policies.entries,
      ...intake.recovered.carriers.map(({ path, target }) => ({
        path,
        item: refOf(examplesKey(after.project)),
        target: target.id,
      })),
      ...structured.agents.map(({ path, agent }) => ({ path, item: refOf(agent), target: STRUCTURED })),
      ...filesReadFrom(plugins),
    ]),
    pulled: asFiles(intake.pulledFrom),
    repaired: [
      ...read.flatMap(({ native, item }) => repairsIn(native, item)),
      ...structured.repaired,
      ...plugins.repaired,
    ],
    skipped: skippedIn(snapshot, intake, strays),
    problems: [
      // The same edit made to two tools' copies is taken in once, and that settles both.
      ...intake.problems.filter(
        ({ code, file }) => code !== 'conflict' || !saysTheSame(after.compiled.units.get(file), files.get(file)),
      ),
      ...read.flatMap(({ native, item }) => driftIn(native, stored.get(item), intake.existing.has(item))),
      ...intake.groups.flatMap((group) => {
        const item = stored.get(refOf(group));
        return item ? serverDrift(item, after.project, source) : [];
      }),
      ...[...new Map(intake.pulledFrom.map(({ item, path }) => [item, path]))].flatMap(([item, path]) =>
        loosenedBy(fileOf(path), intake.existing.get(item), stored.get(item)),
      ),
      ...trapsIn(repo, copies, after),
      ...read.flatMap(({ native, item }) => secretsReport(native, item)),
      ...settingsFaults(repo, [...read.map(({ native }) => native), ...intake.policies.entries]),
      ...structured.problems,
      ...plugins.problems,
      ...keptHome(
        [...stored.values()].filter((item) => !intake.existing.has(refOf(item))),
        source,
      ),
    ].map((problem) => relocate(repo, problem)),
  };
}

function skippedIn({ links = [], skipped = [] }: Snapshot, intake: Intake, strays: readonly NativeFile[]): Skipped[] {
  return tidySkipped(intake.repo, [
    ...skipped,
    ...links.map((path) => ({ path, reason: LINK_REASON })),
    ...intake.skipped,
    ...intake.structured.skipped,
    ...intake.plugins.skipped,
    ...strays.map(skippedStray),
  ]);
}

function enabledAfter({ before, fresh, policies, plugins, structured }: Intake): string[] {
  const { config } = before.project;
  const enabled = unique([
    ...(config?.targets ?? []),
    ...fresh.map(({ target }) => target.id),
    ...policies.entries.map(({ target }) => target),
    ...(!config?.targets.length && plugins.items.length > 0 ? [PLUGIN_HOST.id] : []),
  ]);
  return enabled.length === 0 && structured.agents.length > 0 ? [TWIN.id] : enabled;
}

/** Entries are told of by their file, once for each item. */
function asFiles(entries: readonly ImportedFile[]): ImportedFile[] {
  const files = entries.map((entry) => ({ ...entry, path: fileOf(entry.path) }));
  return [...new Map(files.map((file) => [`${file.path} ${file.item}`, file])).values()];
}

interface Draft {
  source: Map<string, FileData>;
  after: Analysis;
  strays: readonly NativeFile[];
}

/** Text that Troupe once generated is first assumed to come again. Where compiling shows otherwise, it is kept. */
function settleSource(intake: Intake, links: readonly string[], name: string | undefined): Draft {
  const { before, existing, groups, standIns, pulled, policies, structured, plugins, recovered, namesOf } = intake;
  const { config } = before.project;
  const enabled = enabledAfter(intake);
  const natives = groups.flatMap((group) => group.natives);

  function write(dropsBlocks: boolean, strays: readonly NativeFile[]): Draft {
    const whole = new Map(before.layers.files);
    const adoption = { namesOf, targets: targetsByIds(enabled), natives, links, dropsBlocks };
    const items = [
      ...pulled.values(),
      ...groups.map((group, index) => {
        pace('Merging copies', index, groups.length);
        return withSuppressions(adopt(group, adoption), group.natives);
      }),
      ...structured.agents.map(({ agent }) => agent),
      ...plugins.items.map(({ item }) =>
        overrideFor(item, PLUGIN_HOST.id).$imported ? withAllowsKeptHome(item, enabled) : item,
      ),
      ...policies.items.map((item) => withAllowsKeptHome(item, enabled)),
    ].map((item) => withStandIns(item, standIns, strays, adoption.targets));
    storeItems(whole, items, existing);
    const source = writeBack(before.layers, whole);
    storeTargets(source, config, enabled, name);
    storePlugins(source, plugins);
    if (recovered.examples !== config?.examples) storeExamples(source, recovered.examples);
    return { source, after: analyse(source, undefined, intake.outside), strays };
  }

  const first = write(true, []);
  const strays = straysAmong(standIns, first.after.compiled);
  const draft = strays.length > 0 ? write(true, strays) : first;
  const regenerates = ({ path, doc, format }: NativeFile): boolean =>
    !format.shared || hasBlocksOf(doc.body, draft.after.compiled.outputs.get(path));
  return natives.every(regenerates) ? draft : write(false, strays);
}

/**
 * An imported file becomes ours only if the source now gives back all that it says. Should it not, the next build
 * reports a conflict and the file is safe.
 */
function recordOwnership(
  { lock, fresh, pulledFrom, policies, recovered }: Intake,
  after: Analysis,
  files: FileTree,
): Lock {
  const pulled = new Set(pulledFrom.map(({ path }) => path));
  const ruled = new Set(policies.entries.map(({ path }) => path));
  const next = new Map(lock);
  const paths = fresh.flatMap(({ path, bundle }) => [
    path,
    ...[...bundle.keys()].map((inside) => `${dirname(path)}/${inside}`),
  ]);
  // Output options may move or restyle a file. It is ours to do that to if the source gives it back without them.
  const hasOptions = after.project.config?.output !== undefined && paths.length + ruled.size > 0;
  const plain = hasOptions ? compile(after.project, after.targets).units : undefined;
  for (const path of [...paths, ...pulled, ...ruled]) {
    const [output, file] = [after.compiled.units.get(path) ?? plain?.get(path), files.get(path)];
    if (!output || !file) continue;
    // A permission that a stricter rule replaces is in the source all the same.
    const isWhole =
      output.parts !== undefined ||
      ruled.has(path) ||
      (pulled.has(path) && !output.patterns) ||
      saysTheSame(output, file) ||
      saysTheSame(plain?.get(path), file);
    if (isWhole) next.set(path, lockEntry(output, file));
  }
  // Such a file holds nothing but the examples. With other tools on they may go elsewhere, and must then leave it.
  for (const { path, target, file } of recovered.carriers) {
    if (after.compiled.units.has(path) || recovered.rest.some((other) => other.path === path)) continue;
    next.set(path, { target: target.id, items: [refOf(examplesKey(after.project))], hash: hashOf(file) });
  }
  return next;
}
