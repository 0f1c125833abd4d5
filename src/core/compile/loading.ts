import { bytesOf } from '../files';
import { type Item, isLeftOut, refOf } from '../model/items';
import type { Problem } from '../problem';
import { itemPath } from '../source/paths';
import type { ForeignRead, Target } from '../targets/types';
import { listWords } from '../words';
import { byPrecedence, distinctFor } from './place';
import type { Note, Output, Part } from './types';

export interface Loading {
  /** The files that the tool gets the item from, its own first. */
  paths: string[];
  notes: Note[];
  problems: Problem[];
}

/** The other tools' files that a tool reads, given all the files there are. */
export function foreignReads(target: Target, paths: readonly string[]): ForeignRead[] {
  return target.alsoReads.filter(({ unless }) => !unless || !paths.some((path) => unless.test(path)));
}

/** How one item reaches one tool: from its own file, from another tool's, twice, or against the user's wish. */
export function describeLoading(
  item: Item,
  parts: readonly Part[],
  target: Target,
  reads: readonly ForeignRead[],
  outputs: ReadonlyMap<string, Output>,
): Loading {
  const readOf = (path: string): ForeignRead | undefined => reads.find(({ pattern }) => pattern.test(path));
  const own = parts.filter((part) => part.target === target);
  const foreign = byPrecedence(target, parts).filter(
    (part) => part.target !== target && !part.format.shared?.pointer && readOf(part.path),
  );
  const loading: Loading = {
    paths: (own.length > 0 ? own : distinctFor(target, foreign)).map(({ path }) => path),
    notes: [],
    problems: [],
  };
  const [first] = foreign;
  if (!first) return loading;

  const say = (fidelity: Note['fidelity'], message: string): void => {
    loading.notes.push({ item: refOf(item), target: target.id, field: 'loading', fidelity, message });
  };
  if (isLeftOut(item, target.id)) {
    // Whether the tool reads it hangs on a file that may exist unknown to us, and it did so before the import.
    const wasSoAlready = first.imported && readOf(first.path)?.unless !== undefined;
    if (!wasSoAlready) say('widened', `It is left out of ${target.label}, which still loads it from ${first.path}.`);
  } else if (own.length === 0) {
    const caveat = readOf(first.path)?.caveat;
    say(
      'native',
      `${target.label} reads this from ${first.path}, so it gets no copy of its own.${caveat ? ` ${caveat}` : ''}`,
    );
  }

  // A command is loaded by name when a user types it, so two files cost nothing.
  const files = [...own, ...foreign].map(({ path }) => ({ path, text: outputs.get(path)?.meaning?.doc.body }));
  if (item.kind !== 'commands' && distinctFor(target, files).length > 1) {
    const message = `${target.label} loads this more than once, from ${listWords(files.map(({ path }) => path))}.`;
    say('emulated', message);
    loading.problems.push({
      code: 'loaded-twice',
      severity: 'warning',
      file: itemPath(item),
      line: 1,
      message,
      item: refOf(item),
    });
  }
  return loading;
}

/** Warns of a shared file that is cut off, at the line where that happens. */
export function sizeProblems(target: Target, outputs: readonly Output[]): Problem[] {
  const cap = target.sharedFileCap;
  return outputs.flatMap(({ target: owner, path, file }): Problem[] => {
    const bytes = cap && owner === target.id ? bytesOf(file) : undefined;
    if (!cap || !bytes || bytes.length <= cap.bytes) return [];
    const line = bytes.subarray(0, cap.bytes).filter((byte) => byte === 0x0a).length + 1;
    const message = `It is ${Math.ceil(bytes.length / 1024)} KiB, and ${cap.consequence}, so the text from this line on is lost there. Leave some items out of ${target.label}.`;
    return [{ code: 'too-long', severity: 'warning', file: path, line, message }];
  });
}
