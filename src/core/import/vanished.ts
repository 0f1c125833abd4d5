import type { Analysis } from '../build';
import type { Output } from '../compile/types';
import { fieldsOf, type Item } from '../model/items';
import { targetsLeaving } from '../model/overrides';
import { saysTheSame } from '../plan/reconcile';
import { type Exploded, hashAt } from '../settings/explode';
import type { Lock } from '../source/lock';
import { fileOf } from '../targets/layout';
import type { Target } from '../targets/types';
import { type Data, groupBy, unlessEmpty } from '../values';
import type { NativeFile } from './scan';

/** Entries that we wrote and the source still gives, and that someone has taken out of their file. */
export function vanishedEntries(
  repo: Exploded,
  { compiled }: Analysis,
  lock: Lock,
  tools: readonly Target[],
): Output[] {
  return [...lock].flatMap(([path, { target, items, hash }]) => {
    const [unit, file] = [compiled.units.get(path), repo.files.get(path)];
    if (
      !unit?.value ||
      items.length === 0 ||
      !repo.settings.has(fileOf(path)) ||
      !tools.some(({ id }) => id === target)
    )
      return [];
    // A permission with another decision is another permission.
    return !file || (unit.patterns && hashAt(path, file) !== hash && !saysTheSame(unit, file)) ? unit : [];
  });
}

/** A hook is known by its command and its trigger, so an edit to one of them looks like a removal and an addition. */
export function earlierSelves(vanished: readonly Output[], strangers: readonly NativeFile[]): Map<NativeFile, Output> {
  const pairs = new Map<NativeFile, Output>();
  const hooks = strangers.filter(({ format }) => format.kind === 'hooks');
  for (const key of ['command', 'event']) {
    const paired = new Set(pairs.values());
    const markOf = (path: string, values: Data | undefined): string => JSON.stringify([fileOf(path), values?.[key]]);
    const units = groupBy(
      vanished.filter((unit) => unit.meaning?.format.kind === 'hooks' && !paired.has(unit)),
      ({ path, value }) => markOf(path, value),
    );
    const open = hooks.filter((native) => !pairs.has(native) && native.doc.head[key] !== undefined);
    for (const [mark, [native, rival]] of groupBy(open, ({ path, doc }) => markOf(path, doc.head))) {
      const [unit, other] = units.get(mark) ?? [];
      if (native && unit && !rival && !other) pairs.set(native, unit);
    }
  }
  return pairs;
}

/** A rule or an ignore list loses the pattern. Any other item is left out of the tools that got it from that file. */
export function withoutEntry(item: Item, ref: string, { path, patterns }: Output, { compiled }: Analysis): Item {
  if (patterns) {
    return patterns
      .filter((each) => each.item === ref)
      .reduce((current, { field, pattern }): Item => {
        const rest = (fieldsOf(current)[field] as string[] | undefined)?.filter(
          (other) => other.trim() !== pattern.trim(),
        );
        return { ...current, [field]: unlessEmpty(rest) };
      }, item);
  }
  const readers = [...(compiled.sources.get(ref) ?? [])].filter(([, files]) => files.includes(fileOf(path)));
  return readers.reduce((current, [id]): Item => ({ ...current, targets: targetsLeaving(current, id, true) }), item);
}
