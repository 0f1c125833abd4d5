import { type FileData, type FileTree, isIdentical } from '../files';
import type { Argument } from '../model/items';
import { allows, commonTools, effectiveTools, type ToolList } from '../model/tools';
import { VARIANTS_FOLDER } from '../source/paths';
import { type Data, groupBy } from '../values';

/** Values as a format's table read them. */
interface Values extends Data {
  tools?: ToolList;
  subagents?: string[];
  arguments?: Argument[];
}

/**
 * The shared values of an item that several tools have. The first tool to set a field decides it, but restrictions
 * take the stricter side, so that a tool which gets the item later gets no more than any of the copies had.
 */
export function mergeValues(copies: readonly Values[]): Data {
  const [first] = copies;
  if (!first || copies.length === 1) return { ...first };
  const merged: Values = Object.assign({}, ...copies.toReversed());

  const tools = copies.map((copy) => copy.tools).reduce(commonTools);
  const cannotDelegate = (copy: Values): boolean =>
    copy.subagents?.length === 0 || !allows(effectiveTools(copy), 'delegate');
  const named = allows(tools, 'delegate') ? copies.find((copy) => copy.subagents?.length)?.subagents : undefined;
  const byName = groupBy(
    copies.flatMap((copy) => copy.arguments ?? []),
    ({ name }) => name,
  );
  return {
    ...merged,
    tools,
    subagents: named ?? (merged.subagents?.length === 0 && copies.every(cannotDelegate) ? [] : undefined),
    invocation: copies.find((copy) => copy.invocation !== undefined && copy.invocation !== 'both')?.invocation,
    arguments:
      merged.arguments && [...byName.values()].map((same) => same.find((argument) => argument.description) ?? same[0]),
    activation: first.activation,
    globs: first.globs,
  };
}

/** Adds one tool's bundled files to a skill's. A file that differs from the shared one is kept for that tool. */
export function mergeBundle(shared: FileTree, bundle: FileTree, targetId: string): Map<string, FileData> {
  const merged = new Map(shared);
  for (const [path, file] of bundle) {
    const other = shared.get(path);
    if (!other || !isIdentical(other, file)) merged.set(other ? `${VARIANTS_FOLDER}/${targetId}/${path}` : path, file);
  }
  return merged;
}
