import type { Output } from '../compile/types';
import { addressOf } from '../targets/layout';
import { type Data, groupBy } from '../values';
import type { Section, SettingsFile } from './types';

/** An entry's path and its new value, or nothing to remove it. */
export type EntryWrite = readonly [path: string, value: Data | undefined];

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
  // Reading a section takes long, so that is not done again for each one that is new to it.
  const names = new Map<Section, Set<string>>();
  const changed = writes.reduce((current, [path, after]) => {
    const address = addressOf(path);
    if (!address) return current;
    const { entries, name, section } = address;
    const known = names.get(entries) ?? new Set(entries.read(current).map((entry) => entry.name));
    const before = known.has(name) ? entries.read(current).find((entry) => entry.name === name) : undefined;
    names.set(entries, known.add(name));
    return before || after ? entries.write(current, { name, before, after, ours: wanted.get(section) ?? [] }) : current;
  }, data);
  return Object.entries(settings.sections).reduce(
    (current, [key, section]) => section.arrange?.(current, valuesIn(key), valuesIn(key, true)) ?? current,
    changed,
  );
}
