import type { FileTree } from '../files';
import { isListKind, parseRef, refOf } from '../model/items';
import type { Problem } from '../problem';
import type { Edit } from '../source/edits';
import { CONFIG_PATH, itemPath } from '../source/paths';
import { applySplices, type Splice } from '../syntax/data';
import { splitLines } from '../syntax/text';
import { groupBy, unique } from '../values';

/** Fixes that are applied as one. No two batches change the same file. */
export interface Batch {
  mended: [Problem, ...Problem[]];
  edits: readonly Edit[];
}

function fileOfEdit(edit: Edit): string {
  if ('path' in edit) return edit.path;
  return 'item' in edit ? itemPath(edit.item) : CONFIG_PATH;
}

export function filesOfFix({ fix }: Problem): string[] {
  return unique(fix?.edits.map(fileOfEdit) ?? []);
}

/** The one edit of a fix to an entry of a list. */
function editOfEntry({ item, file, fix }: Problem): Edit | undefined {
  const key = parseRef(item ?? '');
  if (!key || !isListKind(key.kind) || itemPath(key) !== file) return undefined;
  const [edit, other] = fix?.edits ?? [];
  return edit && !other && fileOfEdit(edit) === file ? edit : undefined;
}

function setsOwnFields(problem: Problem): boolean {
  const edit = editOfEntry(problem);
  return edit?.type === 'setFields' && refOf(edit.item) === problem.item;
}

/** Gives the change that a fix makes to `text`, if that stays within the problem's line. */
function lineSplicer(text: string): (problem: Problem) => Splice | undefined {
  const starts = [0];
  for (const { length } of splitLines(text)) starts.push((starts.at(-1) ?? 0) + length);
  return (problem) => {
    const edit = editOfEntry(problem);
    const [start, end] = [starts[problem.line - 1], starts[problem.line]];
    const next = edit?.type === 'putFile' ? edit.file.content : undefined;
    if (typeof next !== 'string' || start === undefined || end === undefined) return undefined;
    const nextEnd = end + next.length - text.length;
    const keepsRest = nextEnd >= start && next.startsWith(text.slice(0, start)) && next.endsWith(text.slice(end));
    return keepsRest ? { start, end, text: next.slice(start, nextEnd) } : undefined;
  };
}

function firstOfEach<T>(all: readonly T[], keyOf: (each: T) => unknown): T[] {
  return [...groupBy(all, keyOf).values()].flatMap((same) => same.slice(0, 1));
}

/** The fix of `first`, with a like fix for each other entry of its list. */
function withOtherEntries(files: FileTree, first: Problem, inFile: readonly Problem[]): Batch | undefined {
  const others = firstOfEach(inFile, ({ item }) => item).filter(({ item }) => item !== first.item);
  if (setsOwnFields(first)) {
    const mended: Batch['mended'] = [first, ...others.filter(setsOwnFields)];
    return { mended, edits: mended.flatMap(({ fix }) => fix?.edits ?? []) };
  }
  const text = files.get(first.file)?.content;
  if (typeof text !== 'string') return undefined;
  const spliceOf = lineSplicer(text);
  if (!spliceOf(first)) return undefined;
  const onOtherLines = firstOfEach(others, ({ line }) => line).filter((each) => each.line !== first.line);
  const mended: Batch['mended'] = [first, ...onOtherLines.filter(spliceOf)];
  const content = applySplices(
    text,
    mended.flatMap((each) => spliceOf(each) ?? []),
  );
  return { mended, edits: [{ type: 'putFile', path: first.file, file: { content } }] };
}

/** As many of the problems' fixes as can be applied together. A file in `singly` gets only one. */
export function batchesOf(files: FileTree, problems: readonly Problem[], singly: ReadonlySet<string>): Batch[] {
  const byFile = groupBy(problems, ({ file }) => file);
  const touched = new Set<string>();
  return problems.flatMap((problem): Batch[] => {
    const { file, fix } = problem;
    // Reading a fix's edits may be what works them out.
    const paths = touched.has(file) ? [] : filesOfFix(problem);
    if (!fix || paths.length === 0 || paths.some((path) => touched.has(path))) return [];
    for (const path of paths) touched.add(path);
    const mayShare = editOfEntry(problem) !== undefined && !singly.has(file);
    const shared = mayShare ? withOtherEntries(files, problem, byFile.get(file) ?? []) : undefined;
    return [shared ?? { mended: [problem], edits: fix.edits }];
  });
}
