import { namesFrom } from '../compile/context';
import type { FileTree, Skipped } from '../files';
import { adopt } from '../import/adopt';
import { type Group, groupNatives } from '../import/group';
import type { NativeFile } from '../import/scan';
import { secretsReport } from '../import/secrets';
import { repairsIn } from '../import/traps';
import { slugify } from '../model/ids';
import { type Config, type Item, overrideFor, refOf } from '../model/items';
import { targetsWith } from '../model/overrides';
import { basename, joinPath } from '../paths';
import type { Problem } from '../problem';
import { claude } from '../targets/claude';
import { stemOf } from '../targets/layout';
import { asText } from '../targets/shared/fields';
import { filterData, mapStrings, own } from '../values';
import { IGNORED_AGENT_KEYS } from './contents';
import type { Plugin } from './layout';
import { outOfPlugin, withPlainMentions } from './names';
import { type Findings, type Found, nativesOf } from './natives';
import { RECORD } from './paths';
import { type PluginRecord, parseRecord } from './record';
import { type Relocation, relocation } from './relocate';
import { isStandIn, recordedId, recordedItems, restored } from './restore';

/** One of a plugin's items, as the source would hold it. */
export interface PluginItem {
  /** Its reference before any renaming. */
  ref: string;
  item: Item;
  path: string;
  line: number;
  /** The scripts that it names, by their paths in the source. */
  files: FileTree;
  repaired: Problem[];
  problems: Problem[];
}

export interface PluginReader {
  record: PluginRecord | undefined;
  skipped: Skipped[];
  /** `ids` has another id for some of the items, by their references. References to those follow. */
  items: (ids: ReadonlyMap<string, string>) => PluginItem[];
}

const PROJECT_ROOTS: Partial<Record<Item['kind'], string>> = { hooks: '${CLAUDE_PROJECT_DIR}', mcp: '${projectDir}' };

/** The file was never the project's, so where it lay and how it spelled a server's paths do not count. */
function withoutPlace(item: Item, isRenamed: boolean): Item {
  const spellings = item.kind === 'mcp' ? ['$refines', 'type', 'command', 'args', 'env', 'cwd', 'url', 'headers'] : [];
  const gone = ['$path', ...spellings, ...(isRenamed ? ['name'] : [])];
  const override = filterData(overrideFor(item, claude.id), (key) => !gone.includes(key));
  return { ...item, targets: targetsWith(item, claude.id, override) };
}

function nameOf({ format, path, doc }: NativeFile): string {
  return (format.kind === 'agents' && asText(doc.head.name)) || stemOf(format, path);
}

export function openPlugin(plugin: Plugin, files: FileTree, models: Config['models']): PluginReader {
  const recordPath = joinPath(plugin.root, RECORD);
  const record = parseRecord(files.get(recordPath));
  const paths = [...files.keys()];
  const { found, skipped }: Findings = nativesOf(plugin, files, paths);
  const standIns = record ? found.filter((each) => isStandIn(each, record)) : [];
  const sources = new Map(found.filter((each) => !standIns.includes(each)).map((each) => [each.native, each]));
  const groups = groupNatives([...sources.keys()], {
    items: [],
    refs: new Set(),
    hasFile: () => false,
    isWithheld: () => false,
  }).groups.flatMap((group): (Group & Found)[] => {
    const source = group.natives[0] && sources.get(group.natives[0]);
    return source ? [{ ...group, ...source, id: (record && recordedId(source, record)) ?? group.id }] : [];
  });
  const recorded = record ? recordedItems(record, plugin.root, files, standIns) : [];
  for (const { ref } of recorded.filter(({ item }) => !item))
    skipped.push({ path: recordPath, reason: `What it says of ${ref} is not valid.`, unreadable: true });
  if (!record && files.has(recordPath)) {
    const reason = 'It cannot be read, so instructions and rules come in as the hooks and skills that stand for them.';
    skipped.push({ path: recordPath, reason, unreadable: true });
  }

  function items(ids: ReadonlyMap<string, string>): PluginItem[] {
    const idOf = (group: Group): string => ids.get(refOf(group)) ?? group.id;
    const namesOf = (kind: Item['kind']): string[] =>
      groups.filter((group) => group.kind === kind).map(({ native }) => nameOf(native));
    const outward = outOfPlugin(plugin.name, {
      agents: namesOf('agents'),
      skills: namesOf('skills'),
      servers: namesOf('mcp'),
    });
    const mentions = new Map([
      ...groups.map((group): [string, string] => [nameOf(group.native), ids.get(refOf(group)) ?? nameOf(group.native)]),
      ...plugin.commands.map(({ name }): [string, string] => [
        name.replaceAll('/', ':'),
        ids.get(`commands/${slugify(name)}`) ?? slugify(name),
      ]),
    ]);
    const agents = groups.filter(({ kind }) => kind === 'agents');
    const names = namesFrom(new Map(agents.map((group) => [idOf(group), nameOf(group.native)])), models);
    const skillId = (name: string): string => ids.get(`skills/${slugify(name)}`) ?? slugify(basename(name));
    const start = (): Relocation => relocation(plugin, files, paths, record !== undefined, skillId);

    const inFiles = groups.map((group): PluginItem => {
      const { kind, native, path, line } = group;
      const moved = start();
      const ignored = kind === 'agents' ? IGNORED_AGENT_KEYS.filter((key) => key in native.doc.head) : [];
      const kept = outward.head(filterData(native.doc.head, (key) => !ignored.includes(key)));
      const doc = {
        ...native.doc,
        head: mapStrings(kept, (text) => moved.rewrite(text, PROJECT_ROOTS[kind])),
        body: withPlainMentions(outward.tools(moved.rewrite(native.doc.body)), plugin.name, mentions),
      };
      const natives = [{ ...native, doc }];
      const adopted = adopt(
        { kind, id: idOf(group), natives },
        { namesOf: () => names, targets: [claude], natives, links: [], dropsBlocks: false },
      );
      const placed = withoutPlace(adopted, ids.has(refOf(group)));
      const entry = own(record?.items, refOf(group));
      const item = entry ? restored(placed, entry, names) : placed;
      const warn = (message: string, at = line): Problem => ({
        code: 'plugin-only',
        severity: 'warning',
        file: path,
        line: at,
        message,
        item: refOf(item),
      });
      return {
        ref: refOf(group),
        item:
          item.kind === 'agents' && item.skills
            ? { ...item, skills: item.skills.map((id) => ids.get(`skills/${id}`) ?? id) }
            : item,
        path,
        line,
        files: moved.files,
        repaired: repairsIn({ ...native, path }, refOf(item)),
        problems: [
          ...moved.warnings.map((message) => warn(message)),
          ...ignored.map((key) =>
            warn(
              `Claude Code ignores "${key}" in a plugin's agent and would act on it in a project's, so it is left out.`,
              native.doc.lineOf(key),
            ),
          ),
          ...secretsReport({ ...native, path }, refOf(item)).map((problem) => ({ ...problem, line })),
        ],
      };
    });
    const others = recorded.flatMap(({ item, ref, path = recordPath }): PluginItem[] => {
      const moved = start();
      const whole = item && { ...item, id: ids.get(ref) ?? item.id, body: moved.rewrite(item.body) };
      return whole ? [{ ref, item: whole, path, line: 1, files: moved.files, repaired: [], problems: [] }] : [];
    });
    return [...inFiles, ...others];
  }
  return { record, skipped, items };
}
