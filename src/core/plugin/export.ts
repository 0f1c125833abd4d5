import { compile } from '../compile/compile';
import { projectExamples } from '../compile/project-examples';
import { statedRules } from '../compile/stated-rules';
import type { Compiled, Note } from '../compile/types';
import { type FileData, type FileTree, hashOf } from '../files';
import { isAccepted } from '../model/acceptance';
import { type Item, isLeftOut, overrideFor, type Project, refOf } from '../model/items';
import { isPackFault } from '../packs/layers';
import { basename, dirname } from '../paths';
import type { Problem } from '../problem';
import { locate } from '../source/file';
import { CONFIG_PATH, POLICIES_REF } from '../source/paths';
import { claude } from '../targets/claude';
import { hooks as hookSection } from '../targets/claude/hooks';
import { serverName } from '../targets/shared/servers';
import type { Remark } from '../targets/types';
import { compareText, type Data, groupBy, unlessEmptyMap, withoutUndefined } from '../values';
import { carrierFor } from './carried-files';
import { type Contents, contentsOf, type Packer } from './contents';
import { guardedInPlugin, PLUGIN_GUARD, pluginGuard, policyRemarks } from './guard';
import { type Manifest, manifestFaults, manifestOf, marketplaceJson, pluginFolder, pluginJson } from './manifest';
import { intoPlugin } from './names';
import { HOOKS_FILE, MANIFEST, MARKETPLACE, RECORD, SERVERS_FILE } from './paths';
import { jsonFile, type PluginRecord, unsaidFields } from './record';

/** Stands in a note's `target`. */
const PLUGIN = 'plugin';

export interface PluginExport {
  manifest: Manifest;
  /** By their paths from the marketplace's root. */
  files: FileTree;
  notes: Note[];
  /** Why it must not be written. */
  errors: Problem[];
}

/** The project as a Claude Code plugin in a marketplace of its own, whether or not Claude Code is a target. */
export function exportPlugin(project: Project, source: FileTree): PluginExport {
  const manifest = manifestOf(project.config ?? {});
  const guarded = { ...project, items: project.items.map(guardedInPlugin) };
  const compiled = compile(guarded, [claude]);
  const packer = packerFor(project, compiled, source, manifest.name);
  const stated = statedRules(guarded, [claude]);
  const byRef = new Map(project.items.concat(projectExamples(project) ?? []).map((item) => [refOf(item), item]));
  const packed = [...compiled.parts].flatMap(([ref, [part]]) => {
    const item = part?.isLead ? stated : byRef.get(ref);
    return item && part ? [{ item, ...contentsOf(item, part, packer) }] : [];
  });

  const guard = pluginGuard(compiled, manifest.name);
  const hooks = [...packed.flatMap((each) => each.hooks ?? []), ...(guard?.hooks ?? [])];
  const servers = packed.flatMap((each) => each.servers ?? []);
  const inside = new Map([
    [MANIFEST, jsonFile(pluginJson(manifest))],
    ...packed.flatMap((each) => each.files ?? []),
    ...packer.carrier.files,
  ]);
  if (guard) inside.set(PLUGIN_GUARD, guard.file);
  if (hooks.length > 0)
    inside.set(
      HOOKS_FILE,
      jsonFile(hooks.reduce<Data>((data, after) => hookSection.write(data, { name: '', after, ours: [] }), {})),
    );
  if (servers.length > 0) inside.set(SERVERS_FILE, jsonFile({ mcpServers: Object.fromEntries(servers) }));

  const folder = pluginFolder(manifest);
  const files = new Map<string, FileData>([
    [MARKETPLACE, jsonFile(marketplaceJson(manifest))],
    ...[...inside]
      .toSorted(([a], [b]) => compareText(a, b))
      .map(([path, file]): [string, FileData] => [`${folder}/${path}`, file]),
  ]);
  files.set(`${folder}/${RECORD}`, jsonFile(recordOf(project, packed, files)));

  const config = source.get(CONFIG_PATH) ?? { content: '' };
  const remarks = [
    ...packed.map(({ item, remarks = [] }): [Item, Remark[]] => [item, remarks]),
    ...policyRemarks(project),
  ];
  return {
    manifest,
    files,
    notes: [
      ...compiled.notes.filter(({ item }) => !item.startsWith('policies/')),
      ...remarks.flatMap(([item, list]) => list.map((remark) => noteOn(item, remark, item === stated))),
    ].map((note) => ({ ...note, target: PLUGIN })),
    errors: [
      ...project.problems.filter((problem) => isPackFault(problem) || leavesOut(project, problem)),
      ...compiled.problems.filter(({ severity }) => severity === 'error'),
      ...manifestFaults(manifest).map(({ field, message }) => ({
        ...locate(CONFIG_PATH, config, { code: 'invalid-manifest', severity: 'error', at: ['plugin', field], message }),
        field,
      })),
    ],
  };
}

/** A plugin that went without an unreadable rule or agent would pass for whole. */
function leavesOut({ config, unreadable }: Project, { severity }: Problem): boolean {
  return severity === 'error' && (!config || unreadable.length > 0);
}

function noteOn(item: Item, remark: Remark, isStatedRules: boolean): Note {
  const accepted = remark.fidelity === 'widened' && isAccepted(item, PLUGIN, remark.field);
  return { ...remark, item: isStatedRules ? POLICIES_REF : refOf(item), target: PLUGIN, ...(accepted && { accepted }) };
}

function packerFor({ items }: Project, compiled: Compiled, source: FileTree, plugin: string): Packer {
  const byKind = groupBy(
    items.filter((item) => compiled.parts.get(refOf(item))?.length),
    ({ kind }) => kind,
  );
  const idsOf = (kind: Item['kind']): string[] => (byKind.get(kind) ?? []).map(({ id }) => id);
  const standIns = [...compiled.parts.values()].flat().filter(({ format }) => format.standIn);
  const { byId } = compiled.namesOf(claude);
  return {
    names: intoPlugin(plugin, {
      agents: idsOf('agents').map((id) => byId.get(id) ?? id),
      skills: idsOf('skills'),
      servers: (byKind.get('mcp') ?? []).flatMap((item) => (item.kind === 'mcp' ? serverName(item) : [])),
    }),
    carrier: carrierFor(source, plugin, idsOf('skills')),
    slashNames: new Set([
      ...idsOf('skills'),
      ...idsOf('commands'),
      ...standIns.map(({ path }) => basename(dirname(path))),
    ]),
  };
}

function impliesDelegation(item: Item): boolean {
  return item.kind === 'agents' && !!item.subagents?.length && item.tools?.includes('delegate') === false;
}

function recordOf(project: Project, packed: readonly (Contents & { item: Item })[], files: FileTree): PluginRecord {
  const places = new Map(packed.map(({ item, at }) => [item, at]));
  const isPolicy = (item: Item): boolean => item.kind === 'policies' || item.kind === 'ignore';
  const held = project.items.filter((item) => places.has(item) || (isPolicy(item) && !isLeftOut(item, claude.id)));
  return {
    version: 1,
    files: Object.fromEntries([...files].map(([path, file]) => [path, hashOf(file)])),
    items: Object.fromEntries(
      held.map((item) => [
        refOf(item),
        {
          fields: unsaidFields(item),
          at: places.get(item),
          isImported: overrideFor(item, claude.id).$imported,
          impliesDelegation: impliesDelegation(item) || undefined,
        },
      ]),
    ),
    examples: project.config?.examples,
    policy: unlessEmptyMap(withoutUndefined({ ...project.policy, examples: undefined })),
  };
}
