import { parse, TomlError } from 'smol-toml';
import type { FieldPath } from '../problem';
import { type Data, isData, isEqual, keysOf, once, own } from '../values';
import {
  align,
  applySplices,
  type DataSyntax,
  dataSyntax,
  excessIn,
  type Reading,
  type Splice,
  TOO_DEEP,
} from './data';
import { isTableList, needsHeader, printDocument, printKey, printTable, printValue } from './toml-print';
import { type Outline, outlineOf, statementsOf } from './toml-statements';
import type { Fault } from './yaml';

/** The library would make a table for each part. */
const ENDLESS_KEY = /^[ \t[]*(?:[\w-]+\.){1000}/m;

const namesIn = (path: FieldPath): string[] => path.filter((step) => typeof step === 'string');

/** Dates and very large numbers become text. They are only compared, as an unchanged line is never printed again. */
function plainData(table: unknown): Data {
  return JSON.parse(
    JSON.stringify(table, (_key, value: unknown) => (typeof value === 'bigint' ? String(value) : value)),
  ) as Data;
}

function read(original: string): Reading | Fault {
  if (ENDLESS_KEY.test(original)) return TOO_DEEP;
  let table: unknown;
  try {
    table = parse(original, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = (error.message.split('\n')[0] ?? '').replace(/^Invalid TOML document: /, '');
    return { line: error.line, message: `This is not valid TOML: ${cause}` };
  }
  const excess = excessIn(table);
  if (excess) return excess;
  const data = plainData(table);
  const text = original === '' || original.endsWith('\n') ? original : `${original}\n`;
  const outline = once(() => outlineOf(statementsOf(text)));
  return {
    data,
    spansOf(at) {
      const above = at.flatMap((_step, depth) => outline().pairAt(at.slice(0, depth)) ?? []);
      return [...above, ...outline().under(at)];
    },
    rewrite(next) {
      if (isEqual(data, next)) return original;
      const result = applySplices(text, changes(text, outline(), data, next));
      return text.startsWith('\n') ? result : result.replace(/^\n+/, '');
    },
  };
}

/** The least changes to the lines of a text that says `before`. Lines that are only comments stay. */
function changes(text: string, { under, pairAt, lastOf }: Outline, before: Data, after: Data): Splice[] {
  // New keys must come before new tables at the same place, or they would fall into them.
  const lines: Splice[] = [];
  const tables: Splice[] = [];
  const [first] = under([]);
  const insert = (into: Splice[], at: number, added: string): void =>
    void into.push({ start: at, end: at, text: added });

  /** The end of the last section that holds anything of a table. */
  function endOf(path: FieldPath): number {
    const last = under(path).at(-1);
    if (!last || path.length === 0) return text.length;
    return lastOf(last.table)?.end ?? text.length;
  }

  function remove(path: FieldPath): void {
    for (const { start, end, value } of under(path)) {
      const followsBlankLine = !value && text.startsWith('\n\n', start - 2);
      lines.push({ start: followsBlankLine ? start - 1 : start, end, text: '' });
    }
  }

  function add(path: FieldPath, entries: readonly [string, unknown][]): void {
    // The table's own keys, be they under its header or dotted under another.
    const last = under(path).findLast(({ table }) => table.length <= path.length);
    const pairs = entries.filter(([, value]) => !needsHeader(value));
    const prefix = namesIn(path.slice(last?.table.length ?? path.length));
    const printed = pairs.map(([key, value]) => `${printKey([...prefix, key])} = ${printValue(value)}\n`).join('');
    if (last) insert(lines, last.end, printed);
    else if (path.length > 0 && printed) insert(tables, endOf(path), `\n[${printKey(namesIn(path))}]\n${printed}`);
    else if (printed) insert(lines, first?.start ?? text.length, first ? `${printed}\n` : printed);
    for (const [key, value] of entries) {
      if (needsHeader(value)) insert(tables, endOf(path), printTable([...namesIn(path), key], value));
    }
  }

  /** Returns false where the value cannot be changed in place. */
  function update(path: FieldPath, old: unknown, next: unknown): boolean {
    if (isEqual(old, next)) return true;
    const pair = pairAt(path);
    if (next !== undefined && pair?.value) lines.push({ ...pair.value, text: printValue(next) });
    else if (isData(old) && isData(next)) {
      const unplaced = keysOf(old, next).filter((key) => !update([...path, key], own(old, key), own(next, key)));
      for (const key of unplaced) remove([...path, key]);
      add(
        path,
        unplaced.flatMap((key): [string, unknown][] => (own(next, key) === undefined ? [] : [[key, next[key]]])),
      );
    } else if (isTableList(old) && isTableList(next)) updateList(path, old, next);
    else return false;
    return true;
  }

  function updateList(path: FieldPath, old: readonly Data[], next: readonly Data[]): void {
    const sources = align(old, next);
    const kept = new Set(sources);
    for (const index of old.keys()) if (!kept.has(index)) remove([...path, index]);
    let at = under(path)[0]?.start ?? text.length;
    for (const [position, table] of next.entries()) {
      const index = sources[position];
      if (index === undefined) insert(tables, at, printTable(namesIn(path), [table]));
      else {
        update([...path, index], old[index], table);
        at = endOf([...path, index]);
      }
    }
  }

  update([], before, after);
  return [...lines, ...tables];
}

export const toml: DataSyntax = dataSyntax(printDocument, read);
