import type { Output } from '../compile/types';
import { decodeText, type FileData } from '../files';
import type { Doc } from '../syntax/document';
import { knownKeys } from '../targets/layout';
import type { Format } from '../targets/types';
import { memoize } from '../values';

type Leaving = ReadonlyMap<string, FileData>;

/** The first file of a format that has each text or description. */
const byMark = memoize((leaving: Leaving) =>
  memoize((format: Format) => {
    const files = new Map<unknown, FileData>();
    for (const [path, file] of [...leaving].reverse()) {
      const parsed = format.pattern.test(path) && format.syntax.parse(decodeText(file)?.text ?? '', knownKeys(format));
      if (parsed && 'head' in parsed) for (const mark of marksOf(parsed)) files.set(mark, file);
    }
    return files;
  }),
);

const marksOf = ({ body, head }: Doc): unknown[] => [body, head.description].filter(Boolean);

/**
 * Among files about to be deleted, the one that a new file replaces after a rename or a move: it is of the same
 * format, and has the same text or description. The new file is patched from it, so its comments live on.
 */
export function predecessorOf({ meaning, value }: Output, leaving: Leaving): FileData | undefined {
  if (leaving.size === 0 || !meaning || meaning.format.shared || value) return undefined;
  const files = byMark(leaving)(meaning.format);
  return marksOf(meaning.doc)
    .map((mark) => files.get(mark))
    .find(Boolean);
}
