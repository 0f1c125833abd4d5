import { CHECK_WORKFLOW_PATH } from '../core/delivery/check-workflow';
import { type FileData, fileFromBytes, type Reach, type Skipped, type Snapshot } from '../core/files';
import {
  isConfigPath,
  isImportedPath,
  type Listed,
  mayHoldConfig,
  pickFiles,
  selectFiles,
} from '../core/import/select';
import { isLeftoverPath } from '../core/moving/converters';
import { isReached, joinReach, NO_REACH, reachOf } from '../core/output/reach';
import type { Environment } from '../core/output/types';
import { messageOf } from '../core/problem';
import { pace } from '../core/progress';
import { isEqual } from '../core/values';
import { markPluginFiles } from './plugin-files';

/** A file that has been listed, and is read only if it is agent configuration. */
export interface Entry extends Listed {
  /** Absent where the source does not know file modes. */
  executable?: boolean;
  isLink?: boolean;
  /** Changes whenever the file does. */
  stamp?: string;
  bytes(): Promise<Uint8Array> | Uint8Array;
  /** A quicker way to read a file that is sound UTF-8. It gives nothing for any other. */
  file?(): FileData | undefined;
}

/** Where files come from: a disk, a zip, a browser's folder. */
export interface Repo {
  /** A name for the project, where the source suggests one. */
  name: string | undefined;
  entries: readonly Entry[];
  /** What was seen and is not among the entries. */
  skipped?: readonly Skipped[];
  /** Each file was asked for by its path. That is no import, and a build must be able to read back all that it wrote. */
  isByPath?: boolean;
}

/** All that the studio or a pull request may touch. */
export function isDeliveredPath(path: string): boolean {
  return isConfigPath(path) || isLeftoverPath(path) || path === CHECK_WORKFLOW_PATH;
}

/** All that the studio may read. */
export function isReadPath(path: string): boolean {
  return isDeliveredPath(path) || isImportedPath(path);
}

/** A choice of paths, widened by those that output options reach. */
export function orReached(isWanted: (path: string) => boolean, reach: Reach): (path: string) => boolean {
  return (path) => isWanted(path) || isReached(reach, path);
}

/** Reads again where the project that it finds has files beyond the tools' own places. `wanted` is read in any case. */
export async function readReaching(
  read: (reach: Reach) => Promise<Snapshot>,
  wanted = NO_REACH,
  env?: Environment,
): Promise<Snapshot> {
  const first = await read(wanted);
  const reach = joinReach(wanted, reachOf(first.files, env));
  if (isEqual(reach, NO_REACH)) return first;
  return { ...(isEqual(reach, wanted) ? first : await read(reach)), reach };
}

/** All that an import reads of a repository that `list` gives. */
export function readProject(list: (reach: Reach) => Repo, env?: Environment): Promise<Snapshot> {
  return readReaching((reach) => readRepo(list(reach), orReached(isImportedPath, reach)), NO_REACH, env);
}

export async function readEntry(entry: Entry): Promise<FileData> {
  const bytes = await entry.bytes();
  const hasShebang = bytes[0] === 0x23 && bytes[1] === 0x21;
  return fileFromBytes(bytes, entry.executable ?? hasShebang);
}

/** What was last read at each path. */
export type ReadCache = Map<string, { stamp: string | undefined; file: FileData }>;

/** The step that first tells how large a project is. */
export const READING_FILES = 'Reading files';

async function readAll(entries: readonly Entry[], cache: ReadCache | undefined): Promise<Snapshot> {
  const files = new Map<string, FileData>();
  const skipped: Skipped[] = [];
  for (const entry of entries) {
    pace(READING_FILES, files.size + skipped.length, entries.length);
    try {
      const { path, stamp } = entry;
      const known = cache?.get(path);
      const file = known && known.stamp === stamp ? known.file : (entry.file?.() ?? (await readEntry(entry)));
      cache?.set(path, { stamp, file });
      files.set(path, file);
    } catch (error) {
      if (error instanceof Error && error.name === 'AbortError') throw error;
      skipped.push({ path: entry.path, reason: `It cannot be read: ${messageOf(error)}`, unreadable: true });
    }
  }
  return { files, skipped };
}

/** Of a plugin's listing, which has every file, keeps those that are the plugin's or could be a tool's. */
export async function withPluginFiles(
  entries: readonly Entry[],
  isWanted: (path: string) => boolean,
  cache?: ReadCache,
): Promise<readonly Entry[]> {
  const marked = await markPluginFiles(entries, async (some) => (await readAll(some, cache)).files);
  if (marked === entries) return entries;
  return marked.filter(({ path, isPluginFile }) => isPluginFile || mayHoldConfig(path) || isWanted(path));
}

/** Reads a repository's agent configuration, and nothing else of it. One unreadable file does not stop the others. */
export async function readRepo(
  { entries: listed, skipped: unlisted = [], isByPath }: Repo,
  isWanted = isImportedPath,
  cache?: ReadCache,
): Promise<Snapshot> {
  const entries = await withPluginFiles(listed, isWanted, cache);
  const { wanted, skipped } = (isByPath ? pickFiles : selectFiles)(
    entries.filter((entry) => !entry.isLink),
    isWanted,
  );
  const { files, skipped: failed = [] } = await readAll(wanted, cache);
  const links = entries.filter((entry) => entry.isLink).map(({ path }) => path);
  return { files, links, skipped: [...unlisted, ...skipped, ...failed] };
}
