import type { FileData, FileTree } from '../files';
import { isId, notAnIdMessage, slugify } from '../model/ids';
import {
  type Config,
  ITEM_SCHEMAS,
  type Item,
  type ItemKey,
  KINDS,
  type Project,
  refOf,
  type Unreadable,
} from '../model/items';
import { agentSchema, configSchema, FORMAT_VERSION } from '../model/schema';
import { sharedToolList, type Tool } from '../model/tools';
import * as z from '../model/zod';
import type { Problem } from '../problem';
import { pace } from '../progress';
import { frontmatterMarkdown } from '../syntax/document';
import { TARGET_IDS } from '../targets/outline';
import { compareText, createCache, type Data } from '../values';
import { didYouMean, listWords } from '../words';
import { locate, openSourceFile, spellingFindings } from './file';
import { parseLists } from './lists';
import { CONFIG_PATH, itemAt, itemPath, skillFolder } from './paths';
import { strayProblems } from './strays';
import { type Finding, validate } from './validate';

interface Parsed<T> {
  value: T | undefined;
  problems: Problem[];
}

interface Entry {
  key: ItemKey;
  file?: FileData;
  bundle?: Map<string, FileData>;
}

const NO_SETTINGS: Project['policy'] = {};
const NO_FILES: FileTree = new Map();

const parsedItems = createCache<FileData, Parsed<Item>>();
const parsedConfigs = createCache<FileData, Parsed<Config>>();

/** Reads a `.troupe/` tree, without its packs. Unchanged files give the very same objects, which later stages use as cache keys. */
export function parseFiles(files: FileTree): Project {
  const config = parseConfig(files.get(CONFIG_PATH));
  const items: Item[] = [];
  const unreadable: Unreadable[] = [];
  const problems = [...config.problems, ...[...files.keys()].filter((path) => !itemAt(path)).flatMap(strayProblems)];
  const entries = collectEntries(files);
  for (const [index, entry] of entries.entries()) {
    pace('Reading items', index, entries.length);
    const parsed = parseEntry(entry);
    problems.push(...parsed.problems);
    if (parsed.value) items.push(parsed.value);
    else unreadable.push(salvage(entry));
  }
  let policy = NO_SETTINGS;
  for (const list of parseLists(files)) {
    policy = list.policy ?? policy;
    items.push(...list.items);
    unreadable.push(...list.unreadable);
    problems.push(...list.problems);
  }
  return { config: config.value, policy, items, unreadable, problems };
}

function collectEntries(files: FileTree): Entry[] {
  const entries = new Map<string, Entry>();
  for (const [path, file] of files) {
    const key = itemAt(path);
    if (!key) continue;
    const ref = refOf(key);
    const entry: Entry = entries.get(ref) ?? { key };
    entries.set(ref, entry);
    if (key.kind !== 'skills' || path === itemPath(key)) entry.file = file;
    else (entry.bundle ??= new Map()).set(path.slice(skillFolder(key.id).length + 1), file);
  }
  return [...entries.values()].toSorted(
    ({ key: a }, { key: b }) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || compareText(a.id, b.id),
  );
}

function failure(code: string, file: string, message: string, line = 1, item?: string): Parsed<never> {
  return { value: undefined, problems: [{ code, severity: 'error', file, line, message, item }] };
}

function parseValues<T>(path: string, file: FileData, schema: z.ZodMiniType<T>, item?: string): Parsed<T> {
  const { data, fault } = openSourceFile(path, file).yaml;
  if (fault) return failure('invalid-yaml', path, `${fault.message}.`, fault.line, item);
  const { value, findings } = validate(schema, data);
  return {
    value,
    problems: [...spellingFindings(path, file), ...findings].map((finding) => locate(path, file, finding, item)),
  };
}

function parseEntry({ key, file, bundle }: Entry): Parsed<Item> {
  const path = itemPath(key);
  if (!isId(key.id)) return failure('invalid-id', path, notAnIdMessage(key.id));
  if (!file) return failure('missing-file', path, 'This skill has files but no SKILL.md.', 1, refOf(key));

  return parsedItems(file, bundle ? [path, ...[...bundle].flat()] : [path], () => {
    const { value, problems } = parseValues<Data>(path, file, ITEM_SCHEMAS[key.kind], refOf(key));
    return {
      value: value && buildItem(key, value, openSourceFile(path, file).parts.body, bundle ?? NO_FILES),
      problems,
    };
  });
}

/** Completes values that fit the kind's schema. */
export function buildItem(key: ItemKey, values: Data, body: string, bundle: FileTree): Item {
  // V8 gives a spread copy a hidden class of its own when it gains a key, which slows every later reading of it.
  const item: Data = Object.assign({}, values);
  if (key.kind === 'agents' || key.kind === 'skills') item.invocation ??= 'both';
  if (key.kind === 'agents' && values.tools) item.tools = sharedToolList(values.tools as Tool[]);
  if (key.kind === 'skills') item.files = bundle;
  if (key.kind === 'instructions') item.activation ??= values.globs ? 'globs' : 'always';
  item.kind = key.kind;
  item.id = key.id;
  item.body = body;
  return item as unknown as Item;
}

const namingSchema = z.object({ title: agentSchema.shape.title, targets: agentSchema.shape.targets });

function salvage({ key, file }: Entry): Unreadable {
  const id = isId(key.id) ? key.id : slugify(key.id);
  const doc =
    file && frontmatterMarkdown.parse(openSourceFile(itemPath(key), file).text, Object.keys(agentSchema.shape));
  return { kind: key.kind, id, ...(doc && 'head' in doc ? namingSchema.safeParse(doc.head).data : {}) };
}

function parseConfig(file: FileData | undefined): Parsed<Config> {
  if (!file) return failure('missing-file', CONFIG_PATH, 'There is no troupe.yaml. Run "troupe import" to make one.');
  return parsedConfigs(file, [], () => {
    const source = openSourceFile(CONFIG_PATH, file);
    const version = source.yaml.data?.version;
    if (typeof version === 'number' && version > FORMAT_VERSION) {
      const message = `This project is in format ${version}, and this Troupe reads up to ${FORMAT_VERSION}. Update Troupe.`;
      return failure('newer-format', CONFIG_PATH, message, source.lineOf(['version']));
    }
    const { value, problems } = parseValues(CONFIG_PATH, file, configSchema);
    // A mistyped target must stop the build: read as "switched off", it would have that tool's files deleted.
    const unknown = unknownTargets(value?.targets ?? []).map((finding) => locate(CONFIG_PATH, file, finding));
    const slips = mistypedModelTargets(value?.models).map((finding) => locate(CONFIG_PATH, file, finding));
    return { value: unknown.length > 0 ? undefined : value, problems: [...problems, ...unknown, ...slips] };
  });
}

function unknownTargets(ids: readonly string[]): Finding[] {
  return ids.flatMap((id, index): Finding[] => {
    if (TARGET_IDS.includes(id)) return [];
    return [{ code: 'unknown-target', severity: 'error', at: ['targets', index], message: unknownTargetMessage(id) }];
  });
}

/** An id that resembles no target is let be: it may be one that a later release has. */
function mistypedModelTargets(models: Config['models']): Finding[] {
  return Object.entries(models ?? {}).flatMap(([tier, byTarget]) =>
    Object.keys(byTarget)
      .filter((id) => !TARGET_IDS.includes(id) && didYouMean(id, TARGET_IDS) !== '')
      .map(
        (id): Finding => ({
          code: 'unknown-target',
          severity: 'warning',
          at: ['models', tier, id],
          message: unknownTargetMessage(id),
        }),
      ),
  );
}

export function unknownTargetMessage(id: string): string {
  return `There is no target "${id}".${didYouMean(id, TARGET_IDS) || ` The targets are ${listWords(TARGET_IDS)}.`}`;
}
