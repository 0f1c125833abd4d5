import { type FileData, fileFromBytes, type Skipped, type Snapshot } from '../core/files';
import { type Listed, selectFiles } from '../core/import/select';
import { messageOf } from '../core/problem';

/** A file that has been listed, and is read only if it is agent configuration. */
export interface Entry extends Listed {
  /** Absent where the source does not know file modes. */
  executable?: boolean;
  isLink?: boolean;
  bytes(): Promise<Uint8Array> | Uint8Array;
}

/** Where files come from: a disk, a zip, a browser's folder. */
export interface Repo {
  /** A name for the project, where the source suggests one. */
  name: string | undefined;
  entries: readonly Entry[];
  /** What was seen and is not among the entries. */
  skipped?: readonly Skipped[];
}

export async function readEntry(entry: Entry): Promise<FileData> {
  const bytes = await entry.bytes();
  const hasShebang = bytes[0] === 0x23 && bytes[1] === 0x21;
  return fileFromBytes(bytes, entry.executable ?? hasShebang);
}

/** Reads a repository's agent configuration, and nothing else of it. One unreadable file does not stop the others. */
export async function readRepo(
  { entries, skipped: unlisted = [] }: Repo,
  isWanted?: (path: string) => boolean,
): Promise<Snapshot> {
  const { wanted, skipped } = selectFiles(
    entries.filter((entry) => !entry.isLink),
    isWanted,
  );
  const files = new Map<string, FileData>();
  for (const entry of wanted) {
    try {
      files.set(entry.path, await readEntry(entry));
    } catch (error) {
      skipped.push({ path: entry.path, reason: `It cannot be read: ${messageOf(error)}`, unreadable: true });
    }
  }
  const links = entries.filter((entry) => entry.isLink).map(({ path }) => path);
  return { files, links, skipped: [...unlisted, ...skipped] };
}
