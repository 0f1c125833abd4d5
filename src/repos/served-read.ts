import type { Reach, Skipped, Snapshot } from '../core/files';
import { selectFiles } from '../core/import/select';
import { fromBase64 } from './base64';
import { inBatches } from './batches';
import { type Entry, isReadPath, orReached, type ReadCache, readRepo } from './repo';

export interface Listing {
  entries: Omit<Entry, 'bytes'>[];
  skipped: readonly Skipped[];
  /** The server works it out from the project on disk. */
  reach: Reach;
}

const BATCH = { count: 500, bytes: 8_000_000 };

/** Reads a served folder from its listing. `fetchFiles` is asked, in batches, for those that the cache lacks. */
export async function readListed(
  name: string,
  { entries, skipped, reach }: Listing,
  fetchFiles: (paths: string[]) => Promise<[path: string, base64: string][]>,
  cache: ReadCache,
): Promise<Snapshot> {
  const isWanted = orReached(isReadPath, reach);
  const { wanted } = selectFiles(entries, isWanted);
  const stale = wanted.filter(({ path, stamp, isLink }) => !isLink && cache.get(path)?.stamp !== stamp);
  const contents = new Map<string, string>();
  for (const batch of inBatches(stale, ({ size }) => size, BATCH)) {
    const found = await fetchFiles(batch.map(({ path }) => path));
    for (const [path, content] of found) contents.set(path, content);
  }
  const gone = new Set(stale.map(({ path }) => path).filter((path) => !contents.has(path)));
  const present = entries
    .filter(({ path }) => !gone.has(path))
    .map((entry): Entry => ({ ...entry, bytes: () => fromBase64(contents.get(entry.path) ?? '') }));
  return { ...(await readRepo({ name, entries: present, skipped }, isWanted, cache)), reach };
}
