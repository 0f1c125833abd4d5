import { type FileTree, hashOf } from '../files';
import { type Item, type PolicyRule, type Project, refOf } from '../model/items';
import { ACTIONS } from '../model/list-schemas';
import { loosenings } from '../model/loosening';
import { linesOf, mayUncover } from '../policy/ignore';
import type { FieldPath } from '../problem';
import { parseLists } from '../source/lists';
import { POLICIES_PATH, SOURCE_FOLDER } from '../source/paths';
import { isEqual, memoize } from '../values';
import { listQuoted, listWords } from '../words';

export interface Loosening {
  /** The entry at fault. Absent for a setting. */
  item?: Item;
  at: FieldPath;
  message: string;
}

function policiesOf(files: FileTree): Pick<Project, 'items' | 'unreadable'> & Partial<Pick<Project, 'policy'>> {
  const file = files.get(POLICIES_PATH);
  return (file && parseLists(new Map([[POLICIES_PATH, file]]))[0]) ?? { items: [], unreadable: [] };
}

export function deniesIn(files: FileTree): Item[] {
  return policiesOf(files).items.filter(
    (item) => item.kind === 'ignore' || (item.kind === 'policies' && item.decision === 'deny'),
  );
}

/** Whether a `!` line is new, or has moved behind a line that it came before. */
function hasNewException(before: Item, after: Item): boolean {
  if (before.kind !== 'ignore' || after.kind !== 'ignore') return false;
  const [was, is] = [linesOf(before.paths), linesOf(after.paths)];
  const overtakes = (line: string, index: number): boolean =>
    was.slice(was.indexOf(line) + 1).some((later) => !later.startsWith('!') && is.indexOf(later) < index);
  return is.some((line, index) => line.startsWith('!') && (!was.includes(line) || overtakes(line, index)));
}

/** How a change to a rule or an ignore list that restricts lets more through. */
export function restrictionLoosened(before: Item, after: Item): string[] {
  const differs = (key: keyof PolicyRule): boolean =>
    before.kind === 'policies' && after.kind === 'policies' && !isEqual(before[key], after[key]);
  return [
    ...loosenings(before, after),
    ...(isEqual(before.targets, after.targets) ? [] : ['changes what single tools get']),
    ...(differs('attempts') ? ['changes how often its check is tried'] : []),
    ...(hasNewException(before, after) ? ['adds an exception'] : []),
  ];
}

/** A tool has one ignore file for all lists, so a `!` line in one list acts on the others. */
function uncovering(deny: Item, list: Item, inherited: Item | undefined): FieldPath | undefined {
  if (deny.kind !== 'ignore' || list.kind !== 'ignore' || list.id === deny.id) return undefined;
  const known = inherited?.kind === 'ignore' ? linesOf(inherited.paths) : [];
  const hidden = linesOf(deny.paths).filter((line) => !line.startsWith('!'));
  const isHole = (line: string): boolean =>
    line.startsWith('!') && !known.includes(line) && hidden.some((other) => mayUncover(line, other));
  const index = list.paths?.findIndex((path) => linesOf([path]).some(isHole)) ?? -1;
  return index < 0 ? undefined : ['paths', index];
}

/** A default decides only where no other rule matches, so any milder rule for the same agents is a hole in it. */
function exceptionTo(deny: Item, rule: Item, inherited: Item | undefined): FieldPath | undefined {
  if (deny.kind !== 'policies' || rule.kind !== 'policies' || rule.decision === 'deny') return undefined;
  const binds = ({ agents }: PolicyRule): boolean =>
    !agents || !deny.agents || agents.some((id) => deny.agents?.includes(id));
  const earlier =
    inherited?.kind === 'policies' &&
    inherited.decision !== 'deny' &&
    binds(inherited) &&
    isEqual([inherited.agents, inherited.when, inherited.unless], [rule.agents, rule.when, rule.unless])
      ? inherited
      : undefined;
  const fields = ACTIONS.filter((action) => deny.default?.includes(action)).flatMap((action) =>
    action === 'shell' ? ([action, 'shellRegex'] as const) : action,
  );
  const field = fields.find((name) => rule[name]?.some((pattern) => !earlier?.[name]?.includes(pattern)));
  return field && binds(rule) ? [field] : undefined;
}

/** The rules and lists of `after` that make a new hole in a deny of `before`. */
export function exceptionsIn(before: FileTree, after: FileTree): { item: Item; at: FieldPath; deny: Item }[] {
  const [was, is] = [policiesOf(before), policiesOf(after)];
  const mayHaveHoles = deniesIn(before).filter((deny) => deny.kind !== 'policies' || deny.default);
  return mayHaveHoles.flatMap((deny) =>
    is.items.flatMap((item) => {
      const inherited = same(was.items, item);
      const at = exceptionTo(deny, item, inherited) ?? uncovering(deny, item, inherited);
      return at ? { item, at, deny } : [];
    }),
  );
}

const byRef = memoize((items: readonly Item[]) => new Map(items.map((item) => [refOf(item), item])));

function same(items: readonly Item[], item: Item): Item | undefined {
  return byRef(items).get(refOf(item));
}

/** Two packs that extend a third each have a copy of its scripts, so a check is known by what its script holds. */
function byScript(item: Item, stored: FileTree): Item {
  if (item.kind !== 'policies' || item.check === undefined) return item;
  const check = item.check.replace(/\.troupe\/packs\/[\w./-]*\w/g, (path) => {
    const file = stored.get(path);
    return file ? `${path.replace(/^\.troupe(\/packs\/[^/]+)+/, SOURCE_FOLDER)} (${hashOf(file).slice(0, 8)})` : path;
  });
  return { ...item, check };
}

/** How `after`, which was laid over `before`, lets through what a rule of `before` denies. */
export function loosenedDenies(before: FileTree, after: FileTree, stored: FileTree): Loosening[] {
  const [was, is] = [policiesOf(before), policiesOf(after)];
  const denies = deniesIn(before);
  const unread = denies.filter((deny) => !same(is.items, deny)).map(({ id }) => id);
  const found: Loosening[] = [
    ...denies.flatMap((deny) => {
      const item = same(is.items, deny);
      const ways = item ? restrictionLoosened(byScript(deny, stored), byScript(item, stored)) : [];
      const message = `The override of the inherited deny "${deny.id}" ${listWords(ways)}.`;
      return ways.length > 0 ? { item, at: [], message } : [];
    }),
    ...exceptionsIn(before, after).map(({ item, at, deny }) => ({
      item,
      at,
      message: `"${item.id}" makes an exception to the inherited deny "${deny.id}".`,
    })),
  ];
  if (unread.length > 0)
    found.push({ at: [], message: `Until the error in this file is mended, it takes away ${listQuoted(unread)}.` });
  const dropsGuard = denies.length > 0 && is.policy?.guard === false && was.policy?.guard !== false;
  return dropsGuard
    ? [...found, { at: ['guard'], message: 'Without the guard, inherited denies are not held to in full.' }]
    : found;
}
