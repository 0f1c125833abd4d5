/** A YAML or JSON map, such as a file's frontmatter. */
export type Data = Record<string, unknown>;

export function isData(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Deep equality of plain data. Key order does not count, and an undefined key is a missing one. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index]));
  }
  if (!isData(a) || !isData(b)) return false;
  for (const key of Object.keys(a)) if (!isEqual(a[key], own(b, key))) return false;
  for (const key of Object.keys(b)) if (b[key] !== undefined && !Object.hasOwn(a, key)) return false;
  return true;
}

/** The same text for equal data, so that it can be a key. */
export function sortedJson(value: unknown): string {
  return JSON.stringify(value, (_key, child: unknown) =>
    isData(child) ? Object.fromEntries(Object.entries(child).toSorted(([a], [b]) => compareText(a, b))) : child,
  );
}

/** Reads a key that came from a user's file, where `constructor` is a name like any other. */
export function own<T>(data: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return data && Object.hasOwn(data, key) ? data[key] : undefined;
}

export function keysOf(...maps: Data[]): string[] {
  return unique(collect(maps, Object.keys));
}

export function filterData(data: Data, keep: (key: string, value: unknown) => boolean): Data {
  let kept: Data = {};
  for (const key of Object.keys(data)) {
    const value = data[key];
    if (!keep(key, value)) continue;
    // Assigned, this key would set the prototype.
    if (key === '__proto__') kept = { ...kept, [key]: value };
    else kept[key] = value;
  }
  return kept;
}

export function withoutUndefined(data: Data): Data {
  return filterData(data, (_key, value) => value !== undefined);
}

/** An empty map is left out of the source, where that means the same. */
export function unlessEmptyMap<T extends Data>(data: T): T | undefined {
  return Object.keys(data).length > 0 ? data : undefined;
}

/** An empty list for all to share, in code that runs for every item or file. */
export const NONE: readonly never[] = [];

/** As `push(...more)`, which is slow for few and overflows the stack for many. */
export function append<T>(list: T[], more: readonly T[] | undefined): void {
  if (more) for (let index = 0; index < more.length; index++) list.push(more[index] as T);
}

/** As `flatMap`, which V8 runs several times slower than a loop. For code that runs for every item or file. */
export function collect<T, R>(items: Iterable<T>, each: (item: T) => readonly R[] | undefined): R[] {
  const all: R[] = [];
  for (const item of items) append(all, each(item));
  return all;
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Orders text the same way on every machine, unlike `localeCompare`. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** How many items two lists share at their start, and how many of the rest at their end. */
export function commonEnds<A, B>(
  a: ArrayLike<A>,
  b: ArrayLike<B>,
  same: (a: A, b: B) => boolean,
): { start: number; end: number } {
  const shortest = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < shortest && same(a[start] as A, b[start] as B)) start++;
  while (end < shortest - start && same(a[a.length - 1 - end] as A, b[b.length - 1 - end] as B)) end++;
  return { start, end };
}

/** Whether two lists hold the very same values. */
export function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** Remembers the result for each object, for as long as the object lives. */
export function memoize<K extends object, V extends NonNullable<unknown>>(compute: (key: K) => V): (key: K) => V {
  const values = new WeakMap<K, V>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) {
      value = compute(key);
      values.set(key, value);
    }
    return value;
  };
}

/** Computes a value when it is first asked for. If that throws, the next call tries again. */
export function once<V extends NonNullable<unknown>>(compute: () => V): () => V {
  let value: V | undefined;
  return () => (value ??= compute());
}

/** Remembers only the latest call, for a value that is asked for several times in a row and is then of no more use. */
export function memoizeLatest<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  let latest: { key: K; value: V } | undefined;
  return (key) => {
    if (latest?.key !== key) latest = { key, value: compute(key) };
    return latest.value;
  };
}

/** Remembers the last result for each object, for as long as the object lives and its inputs are the same. */
export function createCache<K extends object, V>(): (key: K, inputs: readonly unknown[], compute: () => V) => V {
  const entries = new WeakMap<K, { inputs: readonly unknown[]; value: V }>();
  return (key, inputs, compute) => {
    const entry = entries.get(key);
    if (entry && isSameList(entry.inputs, inputs)) return entry.value;
    const value = compute();
    entries.set(key, { inputs, value });
    return value;
  };
}

export function mapValues<A, B>(
  data: Readonly<Record<string, A>>,
  change: (value: A, key: string) => B,
): Record<string, B> {
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, change(value, key)]));
}

/** Rewrites every text in plain data, at any depth. Keys stay as they are. */
export function mapStrings<T>(data: T, change: (text: string) => string): T {
  if (typeof data === 'string') return change(data) as T;
  if (Array.isArray(data)) return data.map((value: unknown) => mapStrings(value, change)) as T;
  return isData(data) ? (mapValues(data, (value) => mapStrings(value, change)) as T) : data;
}

/** An empty list is left out, where that means the same. */
export function unlessEmpty<T extends readonly unknown[]>(list: T | undefined): T | undefined {
  return list?.length ? list : undefined;
}

/**
 * V8 keeps a joined string as references to its pieces, until reading it makes a copy that stays. Reading this in its
 * place lets every tool's file go on sharing one prompt.
 */
export function scratchCopy(text: string): string {
  return `${text}\n`.slice(0, -1);
}
