import type { FieldPath } from '../../problem';
import type { Section } from '../../settings/types';
import { valueAt } from '../../syntax/data';
import { splitOutsideBrackets } from '../../syntax/lists';
import { collect, type Data, isData, own } from '../../values';
import { exactly, nearMatch, summarize } from '../../words';
import type { Check, Mend, Setting, Trap } from '../traps';
import type { Shape } from './shapes';

export interface Found {
  at: FieldPath;
  value: unknown;
}

/** A trap, but for its place. */
export type Verdict = Omit<Trap, 'at'> | false | undefined;

function membersOf({ at, value }: Found): Found[] {
  if (Array.isArray(value)) return value.map((member: unknown, index) => ({ at: at.concat(index), value: member }));
  return isData(value) ? Object.keys(value).map((key) => ({ at: at.concat(key), value: value[key] })) : [];
}

function memberOf({ at, value }: Found, key: string): Found[] {
  return isData(value) && Object.hasOwn(value, key) ? [{ at: [...at, key], value: value[key] }] : [];
}

/** The values at a path such as `servers.*.args`, where `*` is any key or index. An empty value counts as none. */
export function valuesAt(data: unknown, path: string): Found[] {
  if (path !== '' && path !== '*' && !path.includes('.')) {
    const value = isData(data) ? own(data, path) : undefined;
    return value === undefined || value === null ? [] : [{ at: [path], value }];
  }
  let found: Found[] = [{ at: [], value: data }];
  for (const step of path === '' ? [] : path.split('.')) {
    found = collect(found, (each) => (step === '*' ? membersOf(each) : memberOf(each, step)));
  }
  return found.filter(({ value }) => value !== undefined && value !== null);
}

/** The key that a map must have for there to be any value at a path. */
function firstKeyOf(path: string): string | undefined {
  const [key] = path.split('.', 1);
  return key === '' || key === '*' ? undefined : key;
}

/** Judges the values at each path of a table. */
function byPath<T>(
  table: Readonly<Record<string, T>>,
  judge: (found: Found, row: T, data: Data, setting: Setting) => Trap | undefined,
): Check {
  const rows = Object.entries(table).map(([path, row]) => ({ path, row, key: firstKeyOf(path) }));
  // A table has many rows, and most files have no key for any of them.
  const firstKeys = rows.some(({ key }) => key === undefined) ? undefined : new Set(rows.map(({ key }) => key));
  return (data, setting) => {
    const traps: Trap[] = [];
    if (firstKeys && !hasAnyKey(data, firstKeys)) return traps;
    for (const { path, row, key } of rows) {
      if (key !== undefined && !Object.hasOwn(data, key)) continue;
      for (const found of valuesAt(data, path)) {
        const trap = judge(found, row, data, setting);
        if (trap) traps.push(trap);
      }
    }
    return traps;
  };
}

function hasAnyKey(data: Data, wanted: ReadonlySet<string | undefined>): boolean {
  for (const key in data) if (wanted.has(key)) return true;
  return false;
}

/** Every text in plain data, at any depth. */
export function textsIn(found: Found): (Found & { value: string })[] {
  return typeof found.value === 'string' ? [{ ...found, value: found.value }] : collect(membersOf(found), textsIn);
}

export function eachValue(path: string, judge: (value: unknown, setting: Setting, data: Data) => Verdict): Check {
  return byPath({ [path]: judge }, ({ at, value }, _row, data, setting) => {
    const verdict = judge(value, setting, data);
    return verdict ? { ...verdict, at } : undefined;
  });
}

function atPath(path: string, judge: (found: Found, setting: Setting) => Trap[]): Check {
  const key = firstKeyOf(path);
  return (data, setting) =>
    key === undefined || Object.hasOwn(data, key)
      ? collect(valuesAt(data, path), (found) => judge(found, setting))
      : [];
}

/** Runs checks on each map at `path`. */
export function under(path: string, ...checks: Check[]): Check {
  return atPath(path, ({ at, value }, { label }) =>
    collect(checks, (check) => (isData(value) ? check(value, { label }) : undefined)).map((trap) => ({
      ...trap,
      at: [...at, ...trap.at],
    })),
  );
}

export function when(holds: (data: Data) => boolean, ...checks: Check[]): Check {
  return (data, setting) => (holds(data) ? collect(checks, (check) => check(data, setting)) : []);
}

export function knowing(check: Check): Check {
  return (data, setting) => check(data, setting).map((trap) => ({ ...trap, isKnowing: true }));
}

const LONGEST_SHOWN = 40;

/** `outcome` says what the tool does with any other value, and follows its name: "drops it". */
export function shapes(code: string, outcome: string, table: Readonly<Record<string, Shape>>): Check {
  return byPath(table, ({ at, value }, shape, _data, { label }) => {
    if (shape.fits(value)) return undefined;
    const key = at.findLast((step) => typeof step === 'string');
    const subject = typeof at.at(-1) === 'number' ? `An entry of "${key}"` : `"${key}"`;
    const shown = summarize(JSON.stringify(value), LONGEST_SHOWN);
    const message = `${subject} must be ${shape.words}. With ${shown}, ${label} ${outcome}.`;
    return { code, at, message, fix: shape.mend?.(value) };
  });
}

/** Renames the key at `at`, unless its map has the other too. */
export function renaming(data: Data, at: FieldPath, key: string | undefined, isGuess = true): Mend | undefined {
  return key === undefined || valueAt(data, [...at.slice(0, -1), key]) !== undefined ? undefined : { key, isGuess };
}

/** Keys that are a trap whatever they hold, each with its message and perhaps the key that was meant. */
export function keys(code: string, table: Readonly<Record<string, string | readonly [string, string]>>): Check {
  return byPath(table, ({ at }, row, data) => {
    const [message, meant] = typeof row === 'string' ? [row] : row;
    return { code, at, message, fix: renaming(data, at, meant) };
  });
}

/** Other tools' keys, each with what comes of its being ignored and perhaps the key that does its work here. */
export function foreignKeys(table: Readonly<Record<string, string | readonly [string, string]>>): Check {
  const check = keys('foreign-key', table);
  return (data, setting) =>
    check(data, setting).map((trap) => ({
      ...trap,
      message: `${setting.label} ignores "${trap.at.at(-1)}" here, so ${trap.message}.`,
    }));
}

/** For a tool that offers every skill to its model. */
export function ignoresUserOnly(outcome = 'the model can still start it'): Check {
  const key = 'disable-model-invocation';
  return when((head) => head[key] === true, knowing(foreignKeys({ [key]: outcome })));
}

/** Keys that still work, each with the key that replaces it. One in quotes takes the same value. */
export function olderKeys(table: Readonly<Record<string, string>>): Check {
  return byPath(table, ({ at }, newer, data, { label }) => ({
    code: 'legacy-form',
    at,
    message: `"${at.at(-1)}" is an older form. ${label} now has ${newer}.`,
    fix: renaming(data, at, /^"([\w-]+)"$/.exec(newer)?.[1], false),
  }));
}

/** Keys that look like a slip for one of `known`, in a map that may hold others too. */
export function slips(...known: string[]): Check {
  return (data, { label }) =>
    Object.keys(data).flatMap((key) => {
      const unused = known.filter((other) => own(data, other) === undefined);
      const meant = known.includes(key) ? undefined : nearMatch(key, unused);
      if (meant === undefined) return [];
      const message = `${label} ignores "${key}". Did you mean "${meant}"?`;
      // Under the other name, a number of milliseconds would be read as seconds.
      const fix = /(_ms|Ms)$/.test(key) ? undefined : { key: meant, isGuess: true };
      return { code: 'unknown-key', at: [key], message, fix };
    });
}

export function needs(code: string, outcome: string, ...required: string[]): Check {
  return (data, { label }) =>
    required
      .filter((path) => valuesAt(data, path).length === 0)
      .map((path) => ({ code, at: [], message: `This entry has no "${path}", so ${label} ${outcome}.` }));
}

export function needsBody(what: string): Check {
  return (_data, { label, body }) =>
    body === '' ? [{ code: 'will-not-load', at: [], message: `${label} skips a file that has no ${what}.` }] : [];
}

/** What a section says of Troupe's entries, said of all that it has. */
export function sectionTrap(section: Section): Check {
  return (data) => {
    const trap = section.trap?.(data, section.read(data));
    return trap ? [{ ...trap, code: 'ineffective-setting' }] : [];
  };
}

/** As `Verdict`, for one word of a list. `to` takes its place. */
export type WordVerdict = { code: string; message: string; to?: string; isGuess?: boolean } | false | undefined;

/** Judges each word of a value that is a list, or one text with `separator` between the words. */
export function eachWord(
  path: string,
  judge: (word: string, setting: Pick<Setting, 'label'>, all: readonly string[]) => WordVerdict,
  separator = /,/,
): Check {
  const trapsIn = (found: Found, setting: Setting): Trap[] => {
    const texts = isData(found.value) ? [] : textsIn(found);
    const words = collect(texts, (text) => splitOutsideBrackets(text.value, separator).map((word) => ({ text, word })));
    const all = words.map(({ word }) => word);
    return collect(words, ({ text, word }): Trap[] => {
      const verdict = judge(word, setting, all);
      if (!verdict) return [];
      const { code, message, to, isGuess = true } = verdict;
      const value = text.value.replace(new RegExp(`(?<![^,\\s])${exactly(word)}(?![^,\\s])`), () => to ?? '');
      const fix = to === undefined ? undefined : { value, label: `Change it to "${to}"`, isGuess };
      return [{ code, at: text.at, message, fix }];
    });
  };
  // Many agents share one list of tools.
  const sound = new WeakSet<object>();
  return atPath(path, (found, setting) => {
    const list = Array.isArray(found.value) ? found.value : undefined;
    const traps = list && sound.has(list) ? [] : trapsIn(found, setting);
    if (list && traps.length === 0) sound.add(list);
    return traps;
  });
}
