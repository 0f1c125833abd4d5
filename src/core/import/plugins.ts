import { candidatesFor } from '../compile/place';
import { type FileData, type FileTree, type Skipped, sameContent } from '../files';
import { freeId, slugify } from '../model/ids';
import { type Config, type Item, KIND_NOUNS, type Project, refOf } from '../model/items';
import { pluginSchema } from '../model/plugin-schema';
import { policySettingsSchema } from '../model/policy-schemas';
import { configSchema } from '../model/schema';
import { type Layout, layoutOf, type Plugin } from '../plugin/layout';
import { manifestOf } from '../plugin/manifest';
import { memberFiles } from '../plugin/own-files';
import { helpersOf, isRootManifest, SERVERS_FILE } from '../plugin/paths';
import { openPlugin, type PluginItem } from '../plugin/read';
import type { PluginRecord } from '../plugin/record';
import type { Problem } from '../problem';
import { sourceValues } from '../source/print';
import { trimBody } from '../syntax/text';
import { TARGETS } from '../targets';
import { claude } from '../targets/claude';
import { fileOf } from '../targets/layout';
import type { Target } from '../targets/types';
import { type Data, groupBy, isData, isEqual, unique, withoutUndefined } from '../values';
import { count, listWords } from '../words';
import type { Group } from './group';
import { hookIn, hookKey } from './hooks';
import { LOOSENED } from './traps';

/** The tool that a plugin is written for. */
export const PLUGIN_HOST: Target = claude;

/** A plugin's files are read, never enter the lock, and so are never written. */
export interface PluginIntake {
  items: (PluginItem & { plugin: string })[];
  /** Scripts, by their paths in the source. */
  files: Map<string, FileData>;
  /** For a new project: keys of `troupe.yaml` and of `policies.yaml`. */
  config: Data;
  policy: Data;
  repaired: Problem[];
  skipped: Skipped[];
  problems: Problem[];
}

interface Ground {
  files: FileTree;
  project: Project;
  /** The tools' files that are being imported. */
  groups: readonly Group[];
}

/** The plugins stand where an imported file has its tool. */
export function filesReadFrom({ items }: PluginIntake): { path: string; item: string; target: string }[] {
  const names = unique(items.map(({ plugin }) => plugin));
  const target = names.length === 1 ? `the plugin ${names[0]}` : count(names.length, 'plugin');
  return items.map(({ path, item }) => ({ path, item: refOf(item), target }));
}

/** Nothing, for a repository that is neither a plugin nor a marketplace. */
export function pluginsIn(files: FileTree): Layout | undefined {
  const paths = [...files.keys()];
  return paths.some(isRootManifest) ? layoutOf(paths, files) : undefined;
}

/** Files of a plugin's items that a tool might take for its own, such as an AGENTS.md in a skill. */
export function filesOfPlugins(layout: Layout | undefined, files: FileTree): Set<string> {
  const all = [...files.keys()];
  const paths = layout?.plugins.flatMap((plugin) => memberFiles(plugin, all)) ?? [];
  return new Set(paths.filter((path) => !path.startsWith('.')));
}

/** The same hook may run a plugin's script in its place or in its copy. */
function triggerOf(hook: Parameters<typeof hookKey>[0], { name, root }: Plugin): string {
  const command = hook.command
    ?.replaceAll(`${helpersOf(slugify(name))}/`, root && `${root}/`)
    .replace(/"|\$\{projectDir\}"?\//g, '');
  return hookKey({ ...hook, command });
}

/** Finds the first of `all` that says what an item says. One with neither a trigger nor a text must also have its id. */
function alikeFinder<T extends { item: Item }>(all: readonly T[], plugin: Plugin): (item: Item) => T | undefined {
  const gistOf = (item: Item): string =>
    JSON.stringify([
      item.kind,
      item.kind === 'hooks' ? triggerOf(item, plugin) : [item.description, trimBody(item.body)],
    ]);
  const values = (item: Item): Data => ({ ...sourceValues(item), targets: undefined });
  const byGist = groupBy(all, ({ item }) => gistOf(item));
  const byRef = groupBy(all, ({ item }) => refOf(item));
  return (item) =>
    item.kind === 'hooks' || item.body !== ''
      ? byGist.get(gistOf(item))?.[0]
      : byRef.get(refOf(item))?.find((other) => isEqual(values(item), values(other.item)));
}

/** What a plugin's items are held against. */
interface Rivals {
  inProject: (item: Item) => { item: Item } | undefined;
  inTools: (item: Item) => Group | undefined;
  inOtherPlugins: (item: Item) => PluginItem | undefined;
  /** Whether the project has something else under the item's id. */
  hasNamesake: (item: Item) => boolean;
}

function rivalsOf(plugin: Plugin, { project, groups }: Ground, earlier: readonly PluginItem[]): Rivals {
  const hooks = groups.flatMap((group) =>
    group.kind === 'hooks' ? group.natives.map((native) => ({ group, hook: hookIn(native) })) : [],
  );
  const hooksByTrigger = groupBy(hooks, ({ hook }) => triggerOf(hook, plugin));
  const [groupsByRef, itemsByRef] = [groupBy(groups, refOf), groupBy(project.items, refOf)];
  const unreadable = new Set(project.unreadable.map(refOf));
  const isOtherHook = (a: Item, b: Item): boolean => a.kind === 'hooks' && b.kind === 'hooks' && a.event !== b.event;
  return {
    inProject: alikeFinder(
      project.items.map((item) => ({ item })),
      plugin,
    ),
    inTools: (item) =>
      item.kind === 'hooks'
        ? hooksByTrigger.get(triggerOf(item, plugin))?.[0]?.group
        : groupsByRef.get(refOf(item))?.[0],
    inOtherPlugins: alikeFinder(earlier, plugin),
    hasNamesake: (item) =>
      unreadable.has(refOf(item)) || (itemsByRef.get(refOf(item)) ?? []).some((other) => !isOtherHook(item, other)),
  };
}

interface Verdict {
  /** The id that it has in the project, or will get. */
  id: string;
  /** Why it is passed over. */
  reason?: string;
}

function judge({ item }: PluginItem, plugin: Plugin, rivals: Rivals, taken: Set<string>): Verdict {
  const same = rivals.inProject(item)?.item;
  if (same) return { id: same.id, reason: `The project has it already, as ${refOf(same)}.` };
  const twin = rivals.inTools(item);
  if (twin)
    return {
      id: twin.id,
      reason: `${refOf(twin)} is imported from ${fileOf(twin.natives[0]?.path ?? '')}, which a tool loads.`,
    };
  const copy = rivals.inOtherPlugins(item);
  if (copy) return { id: copy.item.id, reason: `It says the same as ${copy.path}.` };
  if (rivals.hasNamesake(item))
    return {
      id: item.id,
      reason: `The project has another ${KIND_NOUNS[item.kind]} "${item.id}". Rename or delete that to import this.`,
    };

  const isTaken = (id: string): boolean => taken.has(refOf({ kind: item.kind, id }));
  // Tools know a server by its name, which agents' lists of tools hold.
  if (item.kind === 'mcp' && isTaken(item.id))
    return { id: item.id, reason: `Another plugin has a server "${item.id}".` };
  return { id: isTaken(item.id) ? freeId(slugify(`${plugin.name} ${item.id}`), isTaken) : item.id };
}

/** A plugin at the root shares `.mcp.json` with the project, and a build must not add to it. */
function sparingPluginFile(item: Item, { plugins }: Layout): { item: Item; spared: string[] } {
  const isShared = plugins.some(
    ({ root, servers }) => root === '' && servers.some(({ path }) => path === SERVERS_FILE),
  );
  const writers = TARGETS.filter(
    (target) => isShared && candidatesFor(item, target).some(({ path }) => fileOf(path) === SERVERS_FILE),
  );
  const targets = { ...item.targets, ...Object.fromEntries(writers.map(({ id }) => [id, false as const])) };
  return { item: writers.length > 0 ? { ...item, targets } : item, spared: writers.map(({ label }) => label) };
}

function settingsOf(
  { manifest }: Plugin,
  marketplace: string | undefined,
  record: PluginRecord | undefined,
): Pick<PluginIntake, 'config' | 'policy'> {
  const { author } = manifest;
  const person = isData(author)
    ? withoutUndefined({ name: author.name, email: author.email, url: author.url })
    : author && { name: author };
  const given = withoutUndefined({ ...manifest, author: person, marketplace });
  const fitting = Object.entries(pluginSchema.shape).flatMap(([key, schema]) =>
    schema.safeParse(given[key]).data === undefined ? [] : [[key, given[key]]],
  );
  return {
    config: {
      plugin: Object.fromEntries(fitting),
      examples: configSchema.shape.examples.safeParse(record?.examples).data,
    },
    policy: policySettingsSchema.safeParse(record?.policy).data ?? {},
  };
}

function isOwnExport({ name }: Plugin, record: PluginRecord | undefined, config: Config | undefined): boolean {
  return record !== undefined && config !== undefined && manifestOf(config).name === name;
}

export function takePlugins(layout: Layout | undefined, ground: Ground): PluginIntake {
  const { files, project, groups } = ground;
  const result: PluginIntake = {
    items: [],
    files: new Map(),
    config: {},
    policy: {},
    repaired: [...(layout?.repaired ?? [])],
    skipped: [...(layout?.skipped ?? [])],
    problems: [],
  };
  const taken = new Set([...project.items, ...project.unreadable, ...groups].map(refOf));

  for (const plugin of layout?.plugins ?? []) {
    const { record, skipped, items } = openPlugin(plugin, files, project.config?.models);
    if (isOwnExport(plugin, record, project.config)) {
      result.skipped.push({ path: plugin.declaredIn, reason: 'This plugin is an export of the project itself.' });
      continue;
    }
    result.skipped.push(...skipped);
    if (!project.config && layout?.plugins.length === 1)
      Object.assign(result, settingsOf(plugin, layout.marketplace, record));
    else if (record?.examples)
      result.skipped.push({
        path: plugin.declaredIn,
        reason: "A plugin's project examples go only into a new project.",
      });

    const [earlier, unnamed] = [[...result.items], items(new Map())];
    const rivals = rivalsOf(plugin, ground, earlier);
    const verdicts = unnamed.map((found) => {
      const verdict = judge(found, plugin, rivals, taken);
      taken.add(refOf({ kind: found.item.kind, id: verdict.id }));
      return { ...verdict, found };
    });
    const ids = new Map(verdicts.flatMap(({ id, found }) => (id === found.item.id ? [] : [[found.ref, id]])));
    for (const [index, found] of (ids.size > 0 ? items(ids) : unnamed).entries()) {
      const { path, line } = found;
      const reason = verdicts[index]?.reason;
      if (reason === undefined && layout) take(result, { ...found, plugin: plugin.name }, layout, files);
      // Several plugins may list one file, and the root's servers are read as the project's too.
      else if (reason && path !== SERVERS_FILE && !earlier.some((other) => other.path === path))
        result.skipped.push({ path, ...(line > 1 && { line }), reason });
      else if (groups.some((group) => refOf(group) === found.ref)) bringScripts(result, found, files);
    }
  }
  return result;
}

function take(result: PluginIntake, found: PluginIntake['items'][number], layout: Layout, files: FileTree): void {
  const { item, spared } = sparingPluginFile(found.item, layout);
  const about = { file: found.path, line: found.line, item: refOf(item) };
  const tell = (code: string, severity: Problem['severity'], message: string): unknown =>
    result.problems.push({ ...about, code, severity, message });
  result.items.push({ ...found, item });
  result.repaired.push(...found.repaired);
  result.problems.push(...found.problems);
  bringScripts(result, found, files);
  if (refOf(item) !== found.ref) tell('id-taken', 'info', `${found.ref} is taken, so this one is "${item.id}".`);
  if (spared.length > 0)
    tell(
      'left-out',
      'warning',
      `"${item.id}" is left out of ${listWords(spared)}, as a build would write it into the plugin's own ${SERVERS_FILE}.`,
    );
  if (item.kind === 'policies' && item.decision === 'allow')
    tell(
      LOOSENED,
      'warning',
      `The rule "${item.id}" approves calls. It did nothing in the plugin, and takes effect in a project.`,
    );
}

function bringScripts(result: PluginIntake, { files: scripts, path, line }: PluginItem, files: FileTree): void {
  for (const [place, script] of scripts) {
    const present = files.get(place) ?? result.files.get(place);
    if (!present) result.files.set(place, script);
    else if (!sameContent(present, script)) {
      const message = `The project has another ${place}, which stays and is used in place of the plugin's.`;
      result.problems.push({ code: 'copies-differ', severity: 'warning', file: path, line, message });
    }
  }
}
