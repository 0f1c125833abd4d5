import { excessOf, LIMITS } from '../limits';
import type { FieldPath } from '../problem';
import { type Data, filterData, groupBy, isData, isEqual, mapValues, own, sortedJson } from '../values';
import { keepLineEnds, lineFinder, toLf, withoutBom } from './text';
import { type Fault } from './yaml';

export interface ParsedData {
  data: Data;
  /** What the file's own tool rejects, although the meaning is clear. */
  faults: Fault[];
  /** Parts of the text that `data` does not hold, each with the reason. */
  passedOver: Fault[];
  /** The lines that hold a value, counted from one. */
  linesOf(at: FieldPath): number[];
  /** The text made to say `data`, with all else as it was. Nothing, where that cannot be done safely. */
  patch(data: Data): string | undefined;
}

/** Of the parts of one file that are passed over. */
export const MOST_TOLD = 20;

/** A way of writing plain data in a file. */
export interface DataSyntax {
  print(data: Data): string;
  parse(text: string): ParsedData | Fault;
}

/** From `start` up to `end`, as offsets in a text. */
export interface Span {
  start: number;
  end: number;
}

export interface Splice extends Span {
  text: string;
}

/** A text with LF line ends, as one syntax reads it. */
export interface Reading {
  data: Data;
  faults?: Fault[];
  passedOver?: Fault[];
  spansOf(at: FieldPath): Span[];
  rewrite(data: Data): string;
}

/** Adds what every syntax needs: line ends and the byte-order mark are kept, and a patch is read back before use. */
export function dataSyntax(print: DataSyntax['print'], read: (text: string) => Reading | Fault): DataSyntax {
  const readWithinLimits = (text: string): Reading | Fault => {
    try {
      const reading = read(text);
      return ('data' in reading && excessIn(reading.data)) || reading;
    } catch (error) {
      if (error instanceof RangeError) return TOO_DEEP;
      throw error;
    }
  };
  return {
    print,
    parse(original) {
      const text = toLf(withoutBom(original));
      const reading = readWithinLimits(text);
      if (!('data' in reading)) return reading;
      const lineOf = lineFinder(text);
      return {
        data: reading.data,
        faults: reading.faults ?? [],
        passedOver: reading.passedOver ?? [],
        linesOf: (at) =>
          reading.spansOf(at).flatMap(({ start, end }) => {
            const first = lineOf(start);
            return text
              .slice(start, end)
              .trimEnd()
              .split('\n')
              .map((_line, index) => first + index);
          }),
        patch(data) {
          const next = reading.rewrite(data);
          const check = readWithinLimits(next);
          const isFaithful = 'data' in check && isEqual(withoutEmptyMaps(check.data), withoutEmptyMaps(data));
          return isFaithful ? keepLineEnds(original, next) : undefined;
        },
      };
    },
  };
}

export const TOO_DEEP: Fault = { line: 1, message: `It is nested deeper than the limit of ${LIMITS.yamlDepth}` };

/** The first limit that plain data is past. */
export function excessIn(value: unknown, depth = 0): Fault | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (depth === LIMITS.yamlDepth) return TOO_DEEP;
  const excess = excessOf(Array.isArray(value) ? 'list' : 'map', Object.keys(value).length);
  if (excess) return { line: 1, message: `It ${excess}` };
  for (const child of Object.values(value)) {
    const fault = excessIn(child, depth + 1);
    if (fault) return fault;
  }
  return undefined;
}

/** TOML has no line for a table that only holds others, so an empty one may come or go. */
function withoutEmptyMaps(data: Data): Data {
  const pruned = mapValues(data, (value) => (isData(value) ? withoutEmptyMaps(value) : value));
  return filterData(pruned, (_key, value) => !isEqual(value, {}));
}

/** Insertions at one place keep their order. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  let result = '';
  let offset = 0;
  for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(offset, Math.max(offset, splice.start)) + splice.text;
    offset = Math.max(offset, splice.end);
  }
  return result + text.slice(offset);
}

/** For each new value, the index of the old one that it keeps or replaces. Nothing, for one that is added. */
export function align(before: readonly unknown[], after: readonly unknown[]): (number | undefined)[] {
  const places = groupBy(before.keys(), (index) => sortedJson(before[index]));
  let cursor = 0;
  const kept = after.map((value) => {
    const index = places.get(sortedJson(value))?.find((at) => at >= cursor);
    if (index !== undefined) cursor = index + 1;
    return index;
  });
  /** The last is the next old value that is kept. */
  const ahead = kept.filter((index) => index !== undefined).reverse();
  let next = 0;
  return kept.map((index) => {
    if (index !== undefined) ahead.pop();
    const source = index ?? (next < (ahead.at(-1) ?? before.length) ? next : undefined);
    if (source !== undefined) next = source + 1;
    return source;
  });
}

export function valueAt(data: unknown, at: FieldPath): unknown {
  return at.reduce((value, step) => {
    if (Array.isArray(value)) return typeof step === 'number' ? value[step] : undefined;
    return isData(value) ? own(value, String(step)) : undefined;
  }, data);
}
