import { isWorthEntering } from '../core/import/select';
import type { Dropped } from './dropped';
import type { Entry } from './repo';

/** A browser tells no file modes, so a file counts as executable if it starts with `#!`. */
export function entryOf(file: File, path: string): Entry {
  const { size, lastModified } = file;
  return { path, size, stamp: `${lastModified} ${size}`, bytes: async () => new Uint8Array(await file.arrayBuffer()) };
}

export function listPicked(files: Iterable<File>): Entry[] {
  return [...files].map((file) => entryOf(file, file.webkitRelativePath || file.name));
}

export async function listDropped({ files, roots }: Dropped): Promise<Entry[]> {
  if (roots.length === 0) return listPicked(files);
  return (await Promise.all(roots.map((root) => walk(root, root.name, false)))).flat();
}

/** The dropped folder itself is entered whatever its name. */
async function walk(entry: FileSystemEntry, path: string, inSkill: boolean): Promise<Entry[]> {
  if (entry.isFile) {
    const file = await new Promise<File | undefined>((resolve) =>
      (entry as FileSystemFileEntry).file(resolve, () => resolve(undefined)),
    );
    const unreadable = (): never => {
      throw new Error('the browser may not open it.');
    };
    return [file ? entryOf(file, path) : { path, size: 0, bytes: unreadable }];
  }
  if (path.includes('/') && !isWorthEntering(path, inSkill)) return [];

  const children = await childrenOf(entry as FileSystemDirectoryEntry);
  const holdsSkill = inSkill || children.some(({ name }) => name === 'SKILL.md');
  return (await Promise.all(children.map((child) => walk(child, `${path}/${child.name}`, holdsSkill)))).flat();
}

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  for (;;) {
    // Each call gives at most a hundred children.
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return children;
    children.push(...batch);
  }
}
