import type { FileTree } from '../files';
import { fieldsOf, type Item } from '../model/items';
import type { FieldPath, Fix, Problem } from '../problem';
import { mapAt } from '../settings/sections';
import { applyEdits, type Edit } from '../source/edits';
import { CONFIG_PATH, itemPath } from '../source/paths';
import { valueAt } from '../syntax/data';
import type { Trap } from '../targets/traps';
import { type Data, groupBy, isData, own, unique, unlessEmptyMap, withoutUndefined } from '../values';
import { summarize } from '../words';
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

function fileOfEdit(edit: Edit): string {
  if ('path' in edit) return edit.path;
  return 'item' in edit ? itemPath(edit.item) : CONFIG_PATH;
}

function oneForEachFile(problems: readonly Problem[]): Problem[] {
  const touched = new Set<string>();
  return problems.filter(({ fix }) => {
    const paths = fix?.edits.map(fileOfEdit) ?? [];
    if (paths.some((path) => touched.has(path))) return false;
    for (const path of paths) touched.add(path);
    return true;
  });
}

const nameOf = ({ code, file, message }: Problem): string => `${code} ${file} ${message}`;

/** Counts the errors in the files that a problem's fix changes. */
function errorCounter(problems: readonly Problem[]): (problem: Problem) => number {
  const errors = groupBy(
    problems.filter(({ severity }) => severity === 'error'),
    ({ file }) => file,
  );
  return ({ fix }) => unique(fix?.edits.map(fileOfEdit) ?? []).flatMap((path) => errors.get(path) ?? []).length;
}

/** A fix is made for a file as it is, so each round changes a file once and then looks again. */
const MOST_ROUNDS = 100;

/** Applies every wanted fix, and those that come up as a result, but none that leaves its file with more errors. */
export function fixAll(
  start: FileTree,
  problemsIn: (files: FileTree) => readonly Problem[],
  isWanted = isSafelyFixable,
): Fixed {
  let result: Fixed = { files: start, fixed: [], problems: problemsIn(start) };
  const harmful = new Set<string>();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const chosen = oneForEachFile(
      result.problems.filter((problem) => isWanted(problem) && !harmful.has(nameOf(problem))),
    );
    const files = applyEdits(
      result.files,
      chosen.flatMap(({ fix }) => fix?.edits ?? []),
    );
    if (files === result.files) break;
    const problems = problemsIn(files);
    const [errorsBefore, errorsAfter] = [errorCounter(result.problems), errorCounter(problems)];
    const worse = chosen.filter((problem) => errorsAfter(problem) > errorsBefore(problem));
    for (const problem of worse) harmful.add(nameOf(problem));
    if (worse.length === 0) result = { files, fixed: [...result.fixed, ...chosen], problems };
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
