import { type Analysis, analyse } from '../build';
import { type Names, nameAt, nameIn, namesFrom, namesIn } from '../compile/context';
import type { FileTree, Skipped, Snapshot } from '../files';
import { type Item, overrideFor, refOf } from '../model/items';
import type { Outside } from '../output/types';
import { saysTheSame } from '../plan/reconcile';
import { type Problem, TroupeError } from '../problem';
import { type Exploded, explode } from '../settings/explode';
import { type Lock, parseLock } from '../source/lock';
import { CONFIG_PATH, LOCK_PATH, sourceIn } from '../source/paths';
import { TWIN } from '../structured/twin';
import { TARGET_IDS, targetsByIds } from '../targets';
import { asText } from '../targets/shared/fields';
import type { Target } from '../targets/types';
import { own } from '../values';
import { oneClaimEach } from './claims';
import { type RecoveredExamples, recoverExamples } from './examples';
import { type Existing, type Group, groupNatives } from './group';
import { takeIgnoreFiles } from './ignore';
import { unreadSettings } from './left-alone';
import { type PolicyGround, type PolicyIntake, takePermissions } from './permissions';
import { filesOfPlugins, PLUGIN_HOST, type PluginIntake, pluginsIn, takePlugins } from './plugins';
import { type NativeFile, scan, withMovedMainFiles } from './scan';
import { standsInFor } from './stand-ins';
import { type StructuredIntake, takeStructured } from './structured';
import { type Triage, triage } from './triage';
import { vanishedEntries } from './vanished';

/** A repository's files, sorted against the project that it has, if any. */
export interface Intake extends Triage {
  repo: Exploded;
  original: FileTree;
  outside: Outside;
  before: Analysis;
  lock: Lock;
  existing: ReadonlyMap<string, Item>;
  /** The fresh files, by the item that they hold. */
  groups: Group[];
  /** Fresh skills that Troupe once wrote for one of these items. They are no items themselves. */
  standIns: NativeFile[];
  /** Rules and ignore lists, new or grown. */
  policies: Omit<PolicyIntake, 'skipped'>;
  recovered: RecoveredExamples;
  structured: StructuredIntake;
  plugins: PluginIntake;
  namesOf: (target: Target) => Names;
  skipped: Skipped[];
}

/** Throws if the project's settings or its lock cannot be read. */
export function takeIn(
  snapshot: Snapshot,
  from: readonly string[] | undefined,
  outside: Outside,
  ids?: ReadonlyMap<string, string>,
): Intake {
  const tools = targetsByIds(from ?? TARGET_IDS);
  const repo = explode(snapshot.files);
  const { files } = repo;
  const original = sourceIn(files);
  const before = analyse(original, undefined, outside);
  const isConfigError = ({ file, severity }: Problem): boolean => file === CONFIG_PATH && severity === 'error';
  const fault = original.has(CONFIG_PATH) ? before.project.problems.find(isConfigError) : undefined;
  if (fault) throw new TroupeError(fault.code, CONFIG_PATH, fault.message, fault.line);
  const flaw = before.output.problems.find(({ severity }) => severity === 'error');
  if (flaw) throw new TroupeError(flaw.code, flaw.file, flaw.message, flaw.line);
  const lock = parseLock(original.get(LOCK_PATH));

  const layout = tools.includes(PLUGIN_HOST) ? pluginsIn(snapshot.files) : undefined;
  const inPlugins = filesOfPlugins(layout, snapshot.files);
  const scans = tools.map((target) => scan(files, target));
  const natives = oneClaimEach(
    withMovedMainFiles(
      scans
        .flatMap((each) => each.natives)
        .filter(({ path }) => !inPlugins.has(path) || lock.has(path))
        .map((native) => ({ ...native, id: ids?.get(native.path) })),
      files,
      before.compiled,
      tools,
    ),
    before,
    lock,
    from !== undefined,
  );
  const vanished = vanishedEntries(repo, before, lock, tools);
  const triaged = triage(natives, vanished, before, lock);
  const recovered = recoverExamples(triaged.fresh, before.project.config?.examples);
  const sorted = { ...triaged, fresh: recovered.rest };
  const existing = new Map(before.project.items.map((item) => [refOf(item), item]));
  const written = [...lock].filter(([path]) => files.has(path));
  const served = new Set(written.flatMap(([, { target, items }]) => items.map((ref) => `${target} ${ref}`)));
  const project: Existing = {
    items: [...new Map([...existing, ...sorted.pulled]).values()],
    refs: new Set(before.project.unreadable.map(refOf)),
    hasFile: (item, target) => served.has(`${target} ${refOf(item)}`),
    isWithheld: (item, target) =>
      (own(before.output.options.targets, target)?.mode ?? 'full') !== 'full' &&
      overrideFor(item, target).$imported === true,
  };

  const known = new Set([...project.items, ...groupNatives(sorted.fresh, project).groups].map(refOf));
  const isStandIn = (native: NativeFile): boolean => known.has(standsInFor(native) ?? '');
  const { groups, problems, skipped } = groupNatives(
    sorted.fresh.filter((native) => !isStandIn(native)),
    project,
  );
  const ground: PolicyGround = {
    repo,
    tools,
    existing: project.items,
    isFresh: (path) =>
      (!lock.has(path) || vanished.some((unit) => unit.path === path)) &&
      !saysTheSame(before.compiled.units.get(path), files.get(path)),
    isTaken: (ref) => existing.has(ref) || project.refs.has(ref),
  };
  const policies = [takePermissions(ground), takeIgnoreFiles(ground)];
  const namesOf = agentNames(before, groups);
  const plugins = takePlugins(layout, { files: snapshot.files, project: before.project, groups });
  const rivals = [
    ...groups.map(({ kind, id, natives: [first] }) => ({ kind, id, path: first?.path ?? '' })),
    ...plugins.items.map(({ item: { kind, id }, path }) => ({ kind, id, path })),
  ];
  const isLimited = from !== undefined;
  return {
    ...triaged,
    recovered,
    repo,
    policies: { items: policies.flatMap(({ items }) => items), entries: policies.flatMap(({ entries }) => entries) },
    original,
    outside,
    before,
    lock,
    existing,
    groups,
    standIns: sorted.fresh.filter(isStandIn),
    structured: takeStructured({ files, project: before.project, rivals, names: namesOf(TWIN), isLimited }),
    plugins,
    namesOf,
    skipped: [...unreadSettings(repo, tools), ...[...scans, { skipped }, ...policies].flatMap((each) => each.skipped)],
    problems: [...sorted.problems, ...problems],
  };
}

/** References are resolved before the agents exist as items, by the names in their files. */
function agentNames({ project }: Analysis, groups: readonly Group[]): (target: Target) => Names {
  const cache = new Map<Target, Names>();
  return (target) => {
    const cached = cache.get(target);
    if (cached) return cached;
    const byId = new Map(namesIn(target, [...project.items, ...project.unreadable], undefined).byId);
    for (const { kind, id, natives, existing } of groups.filter((group) => group.kind === 'agents')) {
      const copy = natives.find((native) => native.target === target);
      const title = natives
        .map(({ doc }) => asText(doc.head.name))
        .find((name) => name !== undefined && /[\sA-Z]/.test(name));
      byId.set(
        id,
        copy ? (asText(copy.doc.head.name) ?? nameAt({ id }, copy)) : nameIn(target, existing ?? { kind, id, title }),
      );
    }
    const names = namesFrom(byId, project.config?.models);
    cache.set(target, names);
    return names;
  };
}
