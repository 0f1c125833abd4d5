import { isWorthEntering } from '../core/import/select';
import type { Entry } from './repo';

/** A browser tells no file modes, so a file counts as executable if it starts with `#!`. */
function entryOf(file: File, path: string): Entry {
  return { path, size: file.size, bytes: async () => new Uint8Array(await file.arrayBuffer()) };
}

export function listPicked(files: Iterable<File>): Entry[] {
  return [...files].map((file) => entryOf(file, file.webkitRelativePath || file.name));
}

/** Must be called during the drop event: its items are gone afterwards. */
export async function listDropped(transfer: DataTransfer): Promise<Entry[]> {
  const files = [...transfer.files];
  const roots = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (roots.length === 0) return listPicked(files);
  return (await Promise.all(roots.map((root) => walk(root, root.name, '')))).flat();
}

/** `inside` is the path below the dropped folder, which is most likely the repository's root. */
async function walk(entry: FileSystemEntry, path: string, inside: string): Promise<Entry[]> {
  if (entry.isFile) {
    const file = await new Promise<File | undefined>((resolve) =>
      (entry as FileSystemFileEntry).file(resolve, () => resolve(undefined)),
    );
    const unreadable = (): never => {
      throw new Error('the browser may not open it.');
    };
    return [file ? entryOf(file, path) : { path, size: 0, bytes: unreadable }];
  }
  if (inside !== '' && !isWorthEntering(inside)) return [];

  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Entry[][] = [];
  for (;;) {
    // Each call gives at most a hundred children.
    const children = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (children.length === 0) return found.flat();
    found.push(
      ...(await Promise.all(
        children.map((child) => walk(child, `${path}/${child.name}`, inside ? `${inside}/${child.name}` : child.name)),
      )),
    );
  }
}
