import { isAccepted } from '../model/acceptance';
import { type Item, isLeftOut, refOf } from '../model/items';
import { type Reference, referencesOf } from '../model/references';
import type { Problem } from '../problem';
import { pace } from '../progress';
import type { Target } from '../targets/types';
import { append, createCache } from '../values';
import type { Arranged } from './arrange';
import type { Governed } from './governance';
import type { CompiledItem } from './item';
import { describeLoading } from './loading';
import type { Policy } from './permissions';
import type { Double, Note, Part } from './types';

/** What there is to say of one item, once all the files are known. */
export interface Account {
  ref: string;
  /** By target, the files that it gets the item from. */
  sources: Map<string, string[]>;
  notes: Note[];
  problems: Problem[];
  doubles: Double[];
}

const accounts = createCache<readonly Part[], Account>();

export function accountsOfItems(
  results: readonly CompiledItem[],
  { amend, settings }: Governed,
  { units, readers, readsKey }: Arranged,
): Account[] {
  const withOverrides = results.filter(({ item }) => item.kind === 'agents' && item.targets);
  const agents = new Map(withOverrides.map(({ item }) => [item.id, item]));
  const common: readonly unknown[] = [readsKey, settings];

  return results.map(({ item, ref, parts, notes }, index) => {
    pace('Working out what each tool loads', index, results.length);
    const own: unknown[] = [];
    for (const { format, path } of parts) if (format.shared && !format.shared.pointer) own.push(units.get(path));
    const named = agents.size > 0 ? referencesOf(item) : [];
    for (const { id } of named) own.push(agents.get(id)?.targets);

    return accounts(parts, own.length > 0 ? common.concat(own) : common, () => {
      const account: Account = {
        ref,
        sources: new Map(),
        notes: amend(item, notes).slice(),
        problems: [],
        doubles: [],
      };
      for (const { target, reads } of readers) {
        const loading = describeLoading(item, parts, target, reads, units);
        account.sources.set(target.id, loading.paths);
        append(account.notes, loading.notes);
        if (named.length > 0) append(account.notes, absentAgentNotes(item, named, target, agents));
        append(account.problems, loading.problems);
        if (loading.doubles.length > 0) account.doubles.push({ target: target.id, paths: loading.doubles });
      }
      account.notes = withAcceptance(account.notes, item);
      return account;
    });
  });
}

/** `texts` are the files that state the rules to each tool. */
export function accountOfPolicy(
  item: Policy,
  { notes, files, governance }: Governed,
  targets: readonly Target[],
  texts: Account['sources'] | undefined,
): Account {
  const ref = refOf(item);
  const isStated = (id: string): boolean => item.kind === 'policies' && !!governance.layers.get(item.id)?.get(id)?.text;
  const filesFor = (id: string): string[] => [
    ...(files.get(`${ref} ${id}`) ?? []),
    ...((isStated(id) && texts?.get(id)) || []),
  ];
  const sources = new Map(targets.map(({ id }) => [id, filesFor(id)]));
  return { ref, sources, notes: withAcceptance(notes.get(ref) ?? [], item), problems: [], doubles: [] };
}

function withAcceptance(notes: readonly Note[], item: Item): Note[] {
  return notes.map((note) =>
    item.accepted && note.fidelity === 'widened' && isAccepted(item, note.target, note.field)
      ? { ...note, accepted: true }
      : note,
  );
}

function absentAgentNotes(
  item: Item,
  named: readonly Reference[],
  target: Target,
  agents: ReadonlyMap<string, Item>,
): Note[] {
  if (isLeftOut(item, target.id)) return [];
  return named
    .filter(({ kind, id }) => kind === 'agents' && isLeftOut(agents.get(id) ?? {}, target.id))
    .map(({ id, at }) => ({
      item: refOf(item),
      target: target.id,
      field: String(at[0]),
      about: id,
      fidelity: 'dropped',
      message: `"${id}" is left out of ${target.label}, so this leads nowhere there.`,
    }));
}
