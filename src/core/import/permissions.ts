import type { Skipped } from '../files';
import { freeId } from '../model/ids';
import { type Item, isLeftOut, type Override, overrideFor, type PolicyRule } from '../model/items';
import { hasConditions, isStricter, keyOf, overlaps, type Permission, permissionsOf } from '../policy/permission';
import { entryPath, hashOfValue } from '../settings/address';
import { entryValue } from '../settings/document';
import { type Exploded, secretsIn } from '../settings/explode';
import { addressOf, fileOf, USUAL_NAME } from '../targets/layout';
import { asText } from '../targets/shared/fields';
import type { PermissionList, Target } from '../targets/types';
import { type Data, groupBy, isEqual, unique, unlessEmpty, withoutUndefined } from '../values';

/** One entry of a tool's list of permissions. */
interface Found {
  target: Target;
  list: PermissionList;
  path: string;
  value: Data;
  said: Permission[];
  reason: string | undefined;
}

/** An entry, and one permission that it stands for. */
interface Origin extends Found {
  permission: Permission;
  /** Writing the permission afresh gives this entry back. */
  isExact: boolean;
}

/** What the settings files add to the source's rules or ignore lists. */
export interface PolicyIntake {
  items: Item[];
  entries: { path: string; item: string; target: string }[];
  skipped: Skipped[];
}

export interface PolicyGround {
  repo: Exploded;
  tools: readonly Target[];
  existing: readonly Item[];
  /** Whether an entry is neither ours nor what the source gives. */
  isFresh(path: string): boolean;
  isTaken(ref: string): boolean;
}

/** Each list in each file, in the file's order. */
function listsIn({ files }: Exploded, tools: readonly Target[]): Found[][] {
  const entries = [...files].filter(([path]) => addressOf(path));
  return tools.flatMap((target) =>
    (target.permissions ?? []).flatMap((list) => {
      const found = entries
        .filter(([path]) => list.pattern.test(path))
        .map(([path, file]): Found => {
          const value = entryValue(file);
          const said = list.reach?.(value) ?? list.read(value);
          return { target, list, path, value, said, reason: asText(value[list.reasonKey ?? '']) };
        });
      return [...groupBy(found, ({ path }) => fileOf(path)).values()];
    }),
  );
}

/** Where order or rank decides, a lenient entry can cut a hole in a stricter one. In the source it never does. */
function isException(entry: Found, all: readonly Found[]): boolean {
  const { list } = entry;
  if (!list.rank) return false;
  const lead = (other: Found): number =>
    (list.rank?.(entry.value) ?? 0) - (list.rank?.(other.value) ?? 0) || all.indexOf(entry) - all.indexOf(other);
  const isCut = (other: Permission): boolean =>
    entry.said.some((own) => isStricter(other.decision, own.decision) && overlaps(own, other));
  return all.some((other) => other.said.some(isCut) && lead(other) > 0);
}

function reasonToStay(entry: Found, all: readonly Found[], { files }: Exploded): string | undefined {
  const stays = `so it stays with ${entry.target.label}`;
  if (secretsIn(entry.path, files.get(entry.path) ?? { content: '{}' }).length > 0)
    return `This rule seems to hold a secret, ${stays}.`;
  const text = Object.values(entry.value)
    .flat()
    .filter((part) => typeof part === 'string')
    .join(' ');
  if (entry.said.length === 0) return `policies.yaml cannot express the rule "${text}", ${stays}.`;
  return isException(entry, all)
    ? `"${text}" is an exception to a stricter rule. In policies.yaml the strictest wins, ${stays}, and other tools get the stricter rule without it.`
    : undefined;
}

/** Some permissions take several entries to write. Those are read as the one permission. */
function originsOf(entries: readonly Found[]): Origin[] {
  const byContent = new Map(entries.map((entry) => [hashOfValue(entry.value), entry]));
  const spelling = ({ list, said, reason }: Found): (Found | undefined)[] =>
    said
      .flatMap((permission) => list.write?.(permission, reason).values ?? [])
      .map((value) => byContent.get(hashOfValue(value)));
  const exact = new Map(
    entries
      .map((entry) => [entry, spelling(entry)] as const)
      .filter(([entry, all]) => all.includes(entry) && !all.includes(undefined)),
  );
  const leaders = new Map(
    [...exact].flatMap(([leader, all]) =>
      all.filter((other) => other !== leader).map((other) => [other, leader] as const),
    ),
  );
  return entries.flatMap((entry) => {
    const leader = leaders.get(entry) ?? entry;
    return leader.said.map((permission) => ({
      ...entry,
      permission,
      reason: leader.reason,
      isExact: exact.has(leader),
    }));
  });
}

function pinOf({ path }: Found): string {
  return entryPath(fileOf(path), addressOf(path)?.section ?? '', USUAL_NAME);
}

function overrideOf(origins: readonly Origin[]): Override {
  const byPermission = [...groupBy(origins, ({ permission }) => keyOf(permission)).values()];
  const spelled = byPermission.filter((same) => same.some(({ isExact }) => !isExact)).flat();
  const [first] = origins;
  return withoutUndefined({
    $imported: true,
    $path: first && pinOf(first) !== first.list.path ? pinOf(first) : undefined,
    $spelled: unlessEmpty(unique(spelled.map(({ value }) => value))),
  });
}

/** By a permission's key, the rules that have it for every agent and every argument. */
type Holders = ReadonlyMap<string, readonly { rule: PolicyRule }[]>;

function holdersAmong(items: readonly Item[]): Holders {
  const rules = items.filter((item) => item.kind === 'policies').filter((rule) => !rule.agents && !hasConditions(rule));
  return groupBy(
    rules.flatMap((rule) => permissionsOf(rule).map((permission) => ({ rule, key: keyOf(permission) }))),
    ({ key }) => key,
  );
}

/** Whether the project has the permission, in a way that gives this entry back or that came from this tool. */
function isKnown(origin: Origin, holders: Holders): boolean {
  const { target, permission, isExact, list, reason } = origin;
  return (holders.get(keyOf(permission)) ?? []).some(
    ({ rule }) =>
      !isLeftOut(rule, target.id) &&
      (overrideFor(rule, target.id).$imported ||
        (isExact && pinOf(origin) === list.path && (!list.reasonKey || isEqual(rule.reason, reason)))),
  );
}

/** Reads the tools' permissions as rules: one for each decision, kind of action and set of tools that have them. */
export function takePermissions(ground: PolicyGround): PolicyIntake {
  const { repo, tools, existing } = ground;
  const result: PolicyIntake = { items: [], entries: [], skipped: [] };
  const holders = holdersAmong(existing);
  const origins = listsIn(repo, tools).flatMap((all) => {
    const taken = all.filter((entry) => {
      if (!ground.isFresh(entry.path)) return false;
      const reason = reasonToStay(entry, all, repo);
      if (reason) result.skipped.push({ path: entry.path, reason });
      return !reason;
    });
    return originsOf(taken).filter((origin) => !isKnown(origin, holders));
  });

  // A tool that has a permission in two lists keeps the second to itself.
  const byPermission = [...groupBy(origins, ({ permission }) => keyOf(permission)).values()].map((same) =>
    same.filter((origin) => pinOf(origin) === pinOf(same.find(({ target }) => target === origin.target) ?? origin)),
  );
  const reasonOf = (same: readonly Origin[]): string | undefined => same.map(({ reason }) => reason).find(Boolean);
  const sortOf = (same: readonly Origin[]): string =>
    JSON.stringify([same[0]?.permission.decision, same[0]?.permission.action, unique(same.map(pinOf)), reasonOf(same)]);

  for (const members of groupBy(byPermission, sortOf).values()) {
    const all = members.flat();
    const { decision, action } = all[0]?.permission ?? {};
    if (!decision || !action) continue;
    const id = freeId(
      `${decision}-${action}`,
      (other) => ground.isTaken(`policies/${other}`) || result.items.some((item) => item.id === other),
    );
    const reason = reasonOf(all);
    // An entry with another reason than the rule's is not what the rule would write.
    const judged = all.map((origin) => ({
      ...origin,
      isExact: origin.isExact && (!origin.list.reasonKey || origin.reason === reason),
    }));
    const targets = [...groupBy(judged, ({ target }) => target.id)].map(
      ([targetId, own]) => [targetId, overrideOf(own)] as const,
    );
    const patterns = unique(all.map(({ permission }) => permission.pattern));
    result.items.push({
      kind: 'policies',
      id,
      body: '',
      decision,
      [action]: patterns,
      reason,
      targets: Object.fromEntries(targets),
    });
    result.entries.push(...all.map(({ path, target }) => ({ path, item: `policies/${id}`, target: target.id })));
  }
  return result;
}

/** Importing must not let a tool that the user has set up do more than it did. */
export function withAllowsKeptHome(item: Item, enabled: readonly string[]): Item {
  if (item.kind !== 'policies' || item.decision !== 'allow') return item;
  const others = enabled.filter((id) => !overrideFor(item, id).$imported).map((id) => [id, false] as const);
  return { ...item, targets: { ...item.targets, ...Object.fromEntries(others) } };
}
