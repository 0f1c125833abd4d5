import type { Skipped } from '../core/files';
import { arrangeLoose, findRoot, isRepository } from '../core/import/arrange';
import { isLitter, mayHoldConfig } from '../core/import/select';
import { LIMITS } from '../core/limits';
import { basename, unsafePathReason } from '../core/paths';
import { type Entry, type Repo, readEntry } from './repo';
import { listZip } from './zip';

/** Makes a repository of whatever a user picked or dropped: a folder, zips, a tool's subfolder or loose files. */
export async function openUpload(picked: readonly Entry[]): Promise<Repo> {
  const zips = picked.filter(({ path }) => /^[^/]+\.zip$/i.test(path));
  const onlyZips = zips.length === picked.length;
  const listed = onlyZips
    ? (await Promise.all(zips.map(async (zip) => listZip(zip.path, await zip.bytes())))).flat()
    : picked;

  const skipped: Skipped[] = [];
  const safe = listed.filter(({ path }) => {
    const reason = unsafePathReason(path);
    if (reason && !path.includes('.git/')) skipped.push({ path, reason: `Its path cannot be used: ${reason}.` });
    return !reason && !/^__MACOSX\/|(^|\/)\.DS_Store$/.test(path);
  });

  const root = findRoot(safe.map(({ path }) => path));
  const name = basename(root) || (onlyZips ? zips[0]?.path.replace(/\.zip$/i, '') : undefined);
  const inRoot = safe.map((entry) => ({
    ...entry,
    path: root === '' ? entry.path : entry.path.slice(root.length + 1),
  }));
  const isWholeRepository = isRepository(inRoot.map(({ path }) => path));
  if (isWholeRepository) return { name, entries: inRoot.filter(({ path }) => mayHoldConfig(path)), skipped };

  // The folder's own name says what its files are, so it is kept; the folders above it say nothing.
  const loose = inRoot
    .filter(({ path, isLink }) => !isLink && !isLitter(path))
    .map((entry) => ({ ...entry, path: root === '' ? entry.path : `${basename(root)}/${entry.path}` }));
  const byPath = new Map(loose.map((entry) => [entry.path, entry]));
  const places = await arrangeLoose([...byPath.keys()], async (path) => {
    const entry = byPath.get(path);
    return entry && entry.size <= LIMITS.textFileBytes
      ? readEntry(entry).catch(() => ({ content: '' }))
      : { content: '' };
  });
  for (const { path } of loose) {
    const wasChosen = !path.includes('/') || path.endsWith('.md');
    if (!places.has(path) && wasChosen)
      skipped.push({ path, reason: 'Neither its name nor its header says what it is.' });
  }
  return {
    name,
    entries: loose.flatMap((entry) => (places.has(entry.path) ? { ...entry, path: places.get(entry.path) ?? '' } : [])),
    skipped,
  };
}
