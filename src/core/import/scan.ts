import type { Compiled } from '../compile/types';
import { decodeText, type FileData, type FileTree, folderReader, NOT_TEXT, type Skipped } from '../files';
import { GUARD_PATH } from '../guard/constants';
import { excessOf } from '../limits';
import { isListKind } from '../model/items';
import { maskSecrets, type Secret } from '../model/secrets';
import { basename, dirname } from '../paths';
import { pace } from '../progress';
import { secretsIn } from '../settings/explode';
import { isAgentFile } from '../structured/paths';
import type { ParsedDoc } from '../syntax/document';
import { asList } from '../syntax/lists';
import type { Fault } from '../syntax/yaml';
import { fileOf, formatAt, isInFolders, knownKeys } from '../targets/layout';
import type { Format, Target } from '../targets/types';
import { compareText, createCache, type Data, filterData, memoize } from '../values';
import { isStructuredPath, UNMANAGED } from './select';
import { reasonItIsOff } from './switched-off';

/** One of a tool's own files, parsed leniently. */
export interface NativeFile {
  target: Target;
  format: Format;
  path: string;
  file: FileData;
  doc: ParsedDoc;
  /** What had to be put right to read it. */
  faults: Fault[];
  /** A skill's other files. */
  bundle: FileTree;
  /** Keys of `doc` that come from the tool's settings. */
  inherited: Data;
  /** What `doc` has variables in place of. */
  secrets: readonly Secret[];
  /** The id of the item that it is a copy of, where its name does not say. */
  id?: string;
}

export interface Scan {
  natives: NativeFile[];
  skipped: Skipped[];
}

/** Usually ignored by git where it is, and not where a copy would go. */
export const ENV_FILE = /(^|\/)\.env(\.(?!example$|sample$|template$|dist$)[^/]+)?$/;
export const ENV_REASON =
  'It may hold secrets, so it is not copied. Put it in .troupe/ yourself if it is meant to be shared.';

/** Many tools read `AGENTS.md` and `.agents/skills`, and most of them alike. */
const parsed = createCache<FileData, ReturnType<typeof readNative>>();

/** The entries of a settings file keep their order. */
const sortedPaths = memoize((files: FileTree) =>
  [...files.keys()]
    .map((path) => ({ path, file: fileOf(path) }))
    .sort((a, b) => compareText(a.file, b.file))
    .map(({ path }) => path),
);

export function scan(files: FileTree, target: Target): Scan {
  const result: Scan = { natives: [], skipped: [] };
  const paths = sortedPaths(files).filter((path) => formatAt(target, path) || isInFolders(target, path));
  const skills = outermostSkills(paths.filter((path) => formatAt(target, path)?.kind === 'skills'));
  const bundled = skills.size > 0 ? [...files].filter(([path]) => enclosingSkill(path, skills) !== undefined) : [];
  const filesIn = folderReader(new Map(bundled));

  const step = `Reading the files of ${target.label}`;
  for (const [index, path] of paths.entries()) {
    pace(step, index, paths.length);
    const skill = enclosingSkill(path, skills);
    const format = formatAt(target, path);
    const file = files.get(path);
    if (!file || (skill !== undefined && skill !== path)) continue;
    // It comes from the rules, and as a hook of its own it would go to tools that it cannot answer.
    if (format?.kind === 'hooks' && String(file.content).includes(GUARD_PATH)) continue;
    if (/^readme\.md$/i.test(basename(path)) && isInFolders(target, path)) {
      result.skipped.push({ path, reason: 'A README is for people.' });
    } else if (format) {
      const bundle = skill === undefined ? new Map<string, FileData>() : filesIn(dirname(path));
      bundle.delete(basename(path));
      for (const inside of [...bundle.keys()].filter((name) => ENV_FILE.test(name))) {
        bundle.delete(inside);
        result.skipped.push({ path: `${dirname(path)}/${inside}`, reason: ENV_REASON });
      }
      const read = parsed(file, [format.syntax, knownKeys(format).join()], () => readNative(file, format));
      const native =
        typeof read === 'string' ? undefined : completed({ target, format, path, file, bundle, ...read }, files);
      const reason = native ? (reasonItIsOff(path, files) ?? reasonToStay(native)) : read;
      if (typeof reason === 'string') result.skipped.push({ path, reason, ...(!native && { unreadable: true }) });
      else if (native) result.natives.push(native);
    } else if (isInFolders(target, path) && !(isAgentFile(path) && isStructuredPath(path))) {
      const reason = target.unmanaged?.test(path)
        ? UNMANAGED
        : `${target.label} does not load a file of this name here.`;
      result.skipped.push({ path, reason });
    }
  }
  return result;
}

/** Adds the main files that an option has put where no tool looks. */
export function withMovedMainFiles(
  natives: readonly NativeFile[],
  files: FileTree,
  { outputs }: Compiled,
  tools: readonly Target[],
): NativeFile[] {
  const moved = [...outputs.values()].flatMap(({ path, meaning, target: id }) => {
    const [file, target] = [files.get(path), tools.find((tool) => tool.id === id)];
    if (!file || !target || !meaning?.format.isUnread || natives.some((native) => native.path === path)) return [];
    const read = readNative(file, meaning.format);
    const native = { target, format: meaning.format, path, file, bundle: new Map() };
    return typeof read === 'string' ? [] : completed({ ...native, ...read }, files);
  });
  return [...natives, ...moved];
}

function completed(native: Omit<NativeFile, 'inherited' | 'secrets'>, files: FileTree): NativeFile {
  const { format, path, file, doc } = native;
  const inherited = filterData(format.inherits?.(path, files) ?? {}, (key) => doc.head[key] === undefined);
  const secrets = isListKind(format.kind) ? secretsIn(path, file) : [];
  const head = { ...inherited, ...(secrets.length > 0 ? maskSecrets(doc.head, secrets) : doc.head) };
  return { ...native, doc: { ...doc, head }, inherited, secrets };
}

function reasonToStay({ target, format, doc, secrets }: NativeFile): string | undefined {
  const hasSecret = format.kind === 'hooks' && secrets.length > 0;
  const reason = hasSecret ? 'This hook seems to hold a secret.' : format.skips?.(doc.head);
  return reason && `${reason} It stays with ${target.label}.`;
}

/** Each skill's main file, by its folder. A SKILL.md inside another skill is one of that skill's files. */
function outermostSkills(paths: readonly string[]): Map<string, string> {
  const skills = new Map<string, string>();
  for (const path of paths.toSorted((a, b) => a.length - b.length)) {
    if (enclosingSkill(path, skills) === undefined) skills.set(dirname(path), path);
  }
  return skills;
}

function enclosingSkill(path: string, skills: ReadonlyMap<string, string>): string | undefined {
  for (let folder = dirname(path); folder !== ''; folder = dirname(folder)) {
    if (skills.has(folder)) return skills.get(folder);
  }
  return undefined;
}

/** Returns the reason where the file cannot be read. */
function readNative(file: FileData, format: Format): Pick<NativeFile, 'doc' | 'faults'> | string {
  const decoded = decodeText(file);
  if (!decoded) return `${NOT_TEXT}.`;
  const doc = format.syntax.parse(decoded.text, knownKeys(format));
  if (!('head' in doc)) return `Line ${doc.line}: ${doc.message}.`;
  for (const key of format.listKeys ?? []) {
    const excess = excessOf('list', asList(doc.head[key]).length);
    if (excess) return `Line ${doc.lineOf(key)}: "${key}" ${excess}.`;
  }
  const encodingFault = { line: 1, message: `The file is not valid UTF-8, and was read as ${decoded.encoding}` };
  return { doc, faults: decoded.encoding === 'UTF-8' ? doc.faults : [encodingFault, ...doc.faults] };
}
