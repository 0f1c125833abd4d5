import { decodeText, type FileData, type FileTree, hashOf } from '../files';
import type { Item } from '../model/items';
import { FORMAT_VERSION } from '../model/schema';
import * as z from '../model/zod';
import { TroupeError } from '../problem';
import { hashOfValue } from '../settings/address';
import { sourceValues } from '../source/print';
import { toLf, trimBody, withoutBom } from '../syntax/text';
import { type Converter, RECORD_PATH } from './converters';

const moveSchema = z.object({
  /** A hash of the converter's files as they were read. */
  sources: z.string(),
  /** A hash of each item as it was stored, by reference. */
  items: z.record(z.string(), z.string()),
});
const recordSchema = z.object({ version: z.literal(FORMAT_VERSION), from: z.record(z.string(), moveSchema) });

export type Move = z.output<typeof moveSchema>;

/** The earlier moves, by converter. Throws for a record that cannot be read. */
export function parseRecord(file: FileData | undefined): Record<string, Move> {
  if (!file) return {};
  try {
    return recordSchema.parse(JSON.parse(withoutBom(decodeText(file)?.text ?? ''))).from;
  } catch {
    const message = 'It cannot be read. Restore it, or delete it together with the sources that were moved in.';
    throw new TroupeError('invalid-record', RECORD_PATH, message);
  }
}

export function printRecord(from: Record<string, Move>): FileData {
  return { content: `${JSON.stringify({ version: FORMAT_VERSION, from }, null, 2)}\n` };
}

function hashesOf(files: Iterable<[string, FileData]>): Record<string, string> {
  return Object.fromEntries([...files].map(([path, file]) => [path, hashOf(file)]));
}

export function hashOfSources({ sources }: Converter, files: FileTree): string {
  const isOwn = (path: string): boolean => sources.test(path) && !/^\.(?!promptscript|rulesync)/.test(path);
  return hashOfValue(hashesOf([...files].filter(([path]) => isOwn(path))));
}

export function hashOfItem(item: Item): string {
  return hashOfValue([sourceValues(item), trimBody(toLf(item.body)), item.kind === 'skills' && hashesOf(item.files)]);
}
