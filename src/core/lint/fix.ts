import type { FileTree } from '../files';
import { fieldsOf, type Item } from '../model/items';
import type { FieldPath, Fix, Problem } from '../problem';
import { mapAt } from '../settings/sections';
import { applyEdits, type Edit } from '../source/edits';
import { valueAt } from '../syntax/data';
import type { Trap } from '../targets/traps';
import { type Data, groupBy, isData, own, unlessEmptyMap, withoutUndefined } from '../values';
import { summarize } from '../words';
import { batchesOf, filesOfFix } from './batches';
import type { FileReport } from './rule';

export interface Fixed {
  files: FileTree;
  /** The problems whose fixes were applied. */
  fixed: Problem[];
  /** The problems that are left. */
  problems: readonly Problem[];
}

export function isSafelyFixable({ fix }: Problem): boolean {
  return fix !== undefined && !fix.isGuess;
}

const nameOf = ({ code, file, message }: Problem): string => `${code} ${file} ${message}`;

/** Counts the errors in the files that a problem's fix changes, and those in its item. */
function errorCounter(problems: readonly Problem[]): (problem: Problem) => { inFiles: number; inItem: number } {
  const errors = problems.filter(({ severity }) => severity === 'error');
  const [byFile, byItem] = [groupBy(errors, ({ file }) => file), groupBy(errors, ({ item }) => item)];
  return (problem) => ({
    inFiles: filesOfFix(problem).reduce((sum, path) => sum + (byFile.get(path)?.length ?? 0), 0),
    inItem: byItem.get(problem.item)?.length ?? 0,
  });
}

/** A fix is made for a file as it is, so each round changes a file, or an entry of a list, once and then looks again. */
const MOST_ROUNDS = 100;

/** Applies every wanted fix, and those that come up as a result, but none that leaves its file with more errors. */
export function fixAll(
  start: FileTree,
  problemsIn: (files: FileTree) => readonly Problem[],
  isWanted = isSafelyFixable,
): Fixed {
  let result: Fixed = { files: start, fixed: [], problems: problemsIn(start) };
  const [harmful, singly] = [new Set<string>(), new Set<string>()];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const wanted = result.problems.filter((problem) => isWanted(problem) && !harmful.has(nameOf(problem)));
    const batches = batchesOf(result.files, wanted, singly);
    const files = applyEdits(
      result.files,
      batches.flatMap(({ edits }) => edits),
    );
    if (files === result.files) break;
    const problems = problemsIn(files);
    const [before, after] = [errorCounter(result.problems), errorCounter(problems)];
    const worse = batches.filter(({ mended }) =>
      mended.some(
        (each) =>
          after(each).inFiles > before(each).inFiles || (mended.length > 1 && after(each).inItem > before(each).inItem),
      ),
    );
    for (const {
      mended: [first, second],
    } of worse) {
      // Only trying them one at a time shows which of several did the harm.
      if (second) singly.add(first.file);
      else harmful.add(nameOf(first));
    }
    if (worse.length === 0)
      result = { files, fixed: [...result.fixed, ...batches.flatMap(({ mended }) => mended)], problems };
  }
  return result;
}

/** `data` with the value at `at` replaced. Undefined removes it, and any map that this leaves empty. */
export function withValueAt(data: unknown, [step, ...rest]: FieldPath, value: unknown): unknown {
  if (step === undefined) return value;
  if (Array.isArray(data)) {
    const entry = withValueAt(data[Number(step)], rest, value);
    return entry === undefined ? data.toSpliced(Number(step), 1) : data.with(Number(step), entry);
  }
  const map = isData(data) ? data : {};
  return unlessEmptyMap(withoutUndefined({ ...map, [step]: withValueAt(own(map, String(step)), rest, value) }));
}

/** The edit that sets or removes one value of an item. */
export function settingAt(item: Item, [field = '', ...rest]: FieldPath, value: unknown): Edit[] {
  const values = { [field]: withValueAt(own(fieldsOf(item), String(field)), rest, value) };
  return [{ type: 'setFields', item: { kind: item.kind, id: item.id }, values }];
}

/** The fix for a name that `match`, if there is one, is a guess at. */
export function correction(item: Item, at: FieldPath, match: string | undefined): Fix | undefined {
  const lettersOf = (name: unknown): string => String(name).replace(/\d/g, '');
  // A name with another number is more likely a sibling than what was meant.
  return match === undefined || lettersOf(match) === lettersOf(valueAt(fieldsOf(item), at))
    ? undefined
    : { label: `Change it to "${match}"`, edits: settingAt(item, at, match), isGuess: true };
}

/** A header with one key renamed, in its place. */
export function withKeyRenamed(head: Data, from: string, to: string): Data {
  return Object.fromEntries(Object.entries(head).map(([key, value]) => [key === from ? to : key, value]));
}

const LONGEST_LABELLED = 60;

/** The data that holds a trap, after the trap's fix. */
export function mendOf(data: Data, { at, fix }: Pick<Trap, 'at' | 'fix'>): FileReport['fix'] {
  if (!fix) return undefined;
  const above = at.slice(0, -1);
  const setting = (label: string, place: FieldPath, value: unknown): FileReport['fix'] => ({
    label,
    isGuess: fix.isGuess,
    head: mapAt(withValueAt(data, place, value), []),
  });
  if ('key' in fix)
    return setting(`Rename it to "${fix.key}"`, above, withKeyRenamed(mapAt(data, above), String(at.at(-1)), fix.key));
  if ('parent' in fix) return setting(fix.label, above, fix.parent);
  const usual =
    fix.value === undefined ? 'Remove it' : `Change it to ${summarize(JSON.stringify(fix.value), LONGEST_LABELLED)}`;
  return setting(fix.label ?? usual, at, fix.value);
}
