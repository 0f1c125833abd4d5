import type { Output } from '../compile/types';
import type { FileData } from '../files';
import { settingsAt } from '../targets/layout';
import { unique } from '../values';
import { entriesIn } from './explode';

/** The lines, counted from one, that one item's entries take up in a settings file. */
export function linesOfEntries(path: string, file: FileData, output: Output, ref: string): number[] {
  const settings = settingsAt(path);
  const opened = settings && entriesIn(path, settings, file);
  if (!opened || !('data' in opened)) return [];
  const lines = (output.entries ?? [])
    .filter(({ items }) => items.includes(ref))
    .flatMap((entry) => opened.entries.get(entry.path) ?? [])
    .flatMap(({ at }) => opened.linesOf(at));
  return unique(lines).toSorted((a, b) => a - b);
}
