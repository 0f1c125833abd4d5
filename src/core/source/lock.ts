import { decodeText, type FileData } from '../files';
import { FORMAT_VERSION } from '../model/schema';
import * as z from '../model/zod';
import { messageOf, TroupeError } from '../problem';
import { lineAt, withoutBom } from '../syntax/text';
import { createCache } from '../values';
import { LOCK_PATH } from './paths';

const entrySchema = z.looseObject({
  target: z.string(),
  /** The items that the file is made from. */
  items: z.readonly(z.array(z.string())),
  /** The file as we last wrote or imported it. */
  hash: z.string(),
  /** What the source gave for it at that time, where that differs: it tells whether the source has moved on. */
  basis: z.optional(z.string()),
  /** The base folder that it was written under. */
  base: z.optional(z.string()),
  /** It is a main file that an option put at this path. */
  main: z.optional(z.boolean()),
  /** It has the header as comments, which go when the option does. */
  header: z.optional(z.boolean()),
  /** Another converter generated the file, so it is written afresh and not patched. */
  takenOver: z.optional(z.boolean()),
});

const lockSchema = z.object({ version: z.literal(FORMAT_VERSION), files: z.record(z.string(), entrySchema) });

export type LockEntry = z.output<typeof entrySchema>;

/** The files that are ours to replace or delete, by path. */
export type Lock = ReadonlyMap<string, LockEntry>;

const EMPTY: Lock = new Map();
const parsed = createCache<FileData, Lock>();

/** Only a missing lock counts as empty. Throws for one that cannot be read. */
export function parseLock(file: FileData | undefined): Lock {
  if (!file) return EMPTY;
  return parsed(file, [], () => {
    const text = withoutBom(decodeText(file)?.text ?? '');
    try {
      return new Map(Object.entries(lockSchema.parse(JSON.parse(text)).files));
    } catch (error) {
      const mergeMark = text.search(/^<{7}/m);
      const position = mergeMark >= 0 ? mergeMark : Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? 0);
      let cause = error instanceof SyntaxError ? 'is not valid JSON' : `is not a version ${FORMAT_VERSION} lock`;
      if (mergeMark >= 0) cause = 'holds a merge conflict';
      const message = `The lock ${cause}. Restore it, or delete it: a build takes up every file that still matches the source.`;
      throw new TroupeError('invalid-lock', LOCK_PATH, message, lineAt(text, position));
    }
  });
}

/** A line is many small strings until it is joined, which would outlive a collection of the young ones. */
const LINES_JOINED_AT_ONCE = 100;

/** One line a file, sorted, so that two branches seldom touch the same line. */
export function printLock(lock: Lock, onProgress?: (done: number) => void): FileData {
  const paths = [...lock.keys()].sort();
  const lineFor = (path: string): string => `\n    ${JSON.stringify(path)}: ${JSON.stringify(lock.get(path))}`;
  const blocks: string[] = [];
  for (let done = 0; done < paths.length; done += LINES_JOINED_AT_ONCE) {
    onProgress?.(done);
    const some = paths.slice(done, done + LINES_JOINED_AT_ONCE);
    blocks.push(some.map(lineFor).join(','));
  }
  return { content: `{\n  "version": ${FORMAT_VERSION},\n  "files": {${blocks.join(',')}\n  }\n}\n` };
}
