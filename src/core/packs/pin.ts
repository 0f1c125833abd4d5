import { decodeText, type FileData, type FileTree, filesUnder, hashOf } from '../files';
import { type PackSource, packSourceSchema } from '../model/pack-schema';
import * as z from '../model/zod';
import { PACKS_FOLDER, SOURCE_FOLDER } from '../source/paths';
import { withoutBom } from '../syntax/text';
import { compareText, isEqual } from '../values';

/** Among a pack's vendored files. */
const PIN_PATH = `${SOURCE_FOLDER}/pin.json`;

const pinSchema = z.object({ source: packSourceSchema, commit: z.optional(z.string()), hash: z.string() });

export type Pin = z.output<typeof pinSchema>;

export function packFolder(id: string): string {
  return `${PACKS_FOLDER}/${id}`;
}

/** Where a file of a pack's own `.troupe/` is kept in the project. */
export function vendoredPath(id: string, path: string): string {
  return packFolder(id) + path.slice(SOURCE_FOLDER.length);
}

/** A pack's files, under the paths that they have in its own project. */
export function vendoredTree(files: FileTree, id: string): Map<string, FileData> {
  return new Map([...filesUnder(files, packFolder(id))].map(([path, file]) => [`${SOURCE_FOLDER}/${path}`, file]));
}

/** Neither line ends nor modes count, since a checkout on Windows changes them. */
function hashOfTree(files: FileTree): string {
  const lines = [...files]
    .filter(([path]) => path !== PIN_PATH)
    .map(([path, file]) => `${hashOf(file)} ${path.normalize('NFC')}`);
  return hashOf({ content: lines.toSorted(compareText).join('\n') });
}

export function withPin(files: FileTree, source: PackSource, commit: string | undefined): FileTree {
  const pin: Pin = { source: packSourceSchema.parse(source), commit, hash: hashOfTree(files) };
  return new Map(files).set(PIN_PATH, { content: `${JSON.stringify(pin, null, 2)}\n` });
}

export function pinOf(files: FileTree): Pin | undefined {
  try {
    return pinSchema.parse(JSON.parse(withoutBom(decodeText(files.get(PIN_PATH) ?? { content: '' })?.text ?? '')));
  } catch {
    return undefined;
  }
}

export type PinState = 'pinned' | 'missing' | 'outdated' | 'modified';

export function pinState(files: FileTree, source: PackSource): PinState {
  const pin = pinOf(files);
  if (!pin) return files.size > 0 ? 'modified' : 'missing';
  if (!isEqual(pin.source, packSourceSchema.parse(source))) return 'outdated';
  return pin.hash === hashOfTree(files) ? 'pinned' : 'modified';
}
