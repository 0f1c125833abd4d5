import type { Output } from '../compile/types';
import { valueAt } from '../syntax/data';
import { addressOf } from '../targets/layout';
import { type Data, groupBy, memoize } from '../values';
import type { Entry, Section, SettingsFile } from './types';

/** An entry's path and its new value, or nothing to remove it. */
export type EntryWrite = readonly [path: string, value: Data | undefined];

/** Finds a section's entries while they are being changed. Reading them takes long, so it does that only when one has moved. */
class EntryFinder {
  private readonly section: Section;
  private data: Data;
  private found: Map<string, { entry: Entry; place: number }>;
  private readonly taken = new Set<string>();

  constructor(section: Section, data: Data) {
    this.section = section;
    this.data = data;
    this.found = this.read();
  }

  /** Counted from one. */
  placeOf(name: string): number {
    return this.found.get(name)?.place ?? 0;
  }

  /** The entry as `current` has it, which the caller is about to change. */
  take(name: string, current: Data): Entry | undefined {
    const at = this.found.get(name)?.entry.at;
    if (this.taken.has(name) || (at && valueAt(current, at) !== valueAt(this.data, at))) {
      this.data = current;
      this.found = this.read();
    }
    this.taken.add(name);
    return this.found.get(name)?.entry;
  }

  /** Of two with one name, the first counts. */
  private read(): EntryFinder['found'] {
    const entries = this.section.read(this.data);
    return new Map(entries.map((entry, index) => [entry.name, { entry, place: index + 1 }] as const).reverse());
  }
}

/** A settings file's data after some changes. `ours` are all the entries that the source gives for the file. */
export function applyEntries(
  settings: SettingsFile,
  data: Data,
  writes: readonly EntryWrite[],
  ours: readonly Output[],
): Data {
  const bySection = groupBy(ours, ({ path }) => addressOf(path)?.section);
  const valuesIn = (section: string, onlyDefaults = false): Data[] =>
    (bySection.get(section) ?? []).flatMap(({ value, isDefault }) =>
      value && (isDefault || !onlyDefaults) ? [value] : [],
    );
  const wanted = new Map(Object.keys(settings.sections).map((section) => [section, valuesIn(section)]));
  const finder = memoize((section: Section) => new EntryFinder(section, data));
  const changes = writes.flatMap(([path, after]) => {
    const address = addressOf(path);
    return address ? { address, after, rank: after ? 0 : finder(address.entries).placeOf(address.name) } : [];
  });
  // Removals go from the end, so that the entries before them stay where they were found.
  const changed = changes
    .toSorted((a, b) => b.rank - a.rank)
    .reduce((current, { address: { entries, name, section }, after }) => {
      const before = finder(entries).take(name, current);
      const change = { name, before, after, ours: wanted.get(section) ?? [] };
      return before || after ? entries.write(current, change) : current;
    }, data);
  return Object.entries(settings.sections).reduce(
    (current, [key, section]) => section.arrange?.(current, valuesIn(key), valuesIn(key, true)) ?? current,
    changed,
  );
}
