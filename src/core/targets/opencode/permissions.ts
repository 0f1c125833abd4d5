import { matchesWildcards } from '../../guard/patterns';
import { ACTIONS, type Action } from '../../model/list-schemas';
import { isCatchAll, isPathAction, isStricter, overlaps, type Permission } from '../../policy/permission';
import { entryPattern } from '../../settings/address';
import { ShapeError, tableSection, unkeyedSection, withValueAt } from '../../settings/sections';
import type { EntryChange, Section } from '../../settings/types';
import { type Data, filterData, isData, own, unique, unlessEmptyMap } from '../../values';
import { asDecision, atLeast, isOutsideProject, listIn, lost, permissions } from '../shared/permissions';
import type { PermissionList, WrittenPermission } from '../types';
import { CONFIG, CONFIG_FILES } from './names';
import { ALL, mapOfRules, mcpKey, mcpOfKey, type Rule, ruleOfEntry, rulesOfMap } from './rules';

const TOOLS = { shell: 'bash', read: 'read', edit: 'edit', web: 'webfetch' } as const;

/** In OpenCode `*` also matches a slash. */
function readPath(path: string): string {
  return path
    .replace(/\*+/g, '*')
    .replace(/(^|\/)\*(?=[^/])/g, '$1*/*')
    .replace(/(^|\/)\*(?=\/|$)/g, '$1**')
    .replace(/(\*\*\/)+/g, '**/');
}

/** `a/**` then `/b` needs a slash on each side there, so `a/b` is written too. */
function writePath(glob: string): string[] {
  const [first = '', ...rest] = glob.replace(/\*\*\/(?=\*)/g, '').split('**/');
  const forms = rest
    .slice(0, 4)
    .reduce((starts, part) => starts.flatMap((start) => [`${start}*/${part}`, start + part]), [first]);
  return unique(
    forms.map((form) =>
      [form, ...rest.slice(4)]
        .join('*')
        .replace(/\*+/g, '*')
        .replace(/\[[^[\]]*\]/g, '?'),
    ),
  );
}

function readRule({ tool, pattern, action: decision }: Rule): Permission[] {
  const action = ACTIONS.find((candidate) => own<string>(TOOLS, candidate) === tool);
  if (!action) return pattern === ALL ? permissions(decision, 'mcp', mcpOfKey(tool) ?? '') : [];
  if (pattern.includes('?') && action === 'shell') return [];
  if (!isPathAction(action)) return action === 'web' && pattern !== ALL ? [] : permissions(decision, action, pattern);
  return isOutsideProject(pattern) ? [] : permissions(decision, action, readPath(pattern));
}

function asRule(value: Data): Rule {
  return { tool: String(value.tool), pattern: String(value.pattern), action: asDecision(value.action) ?? 'ask' };
}

const read = (value: Data): Permission[] => readRule(asRule(value));

function write(permission: Permission): WrittenPermission {
  const { decision, action, pattern } = permission;
  const rule = (tool: string, text: string): Data => ({ tool, pattern: text, action: decision });
  if (action === 'mcp') return { values: [rule(mcpKey(pattern), ALL)] };
  if (isCatchAll(permission)) return { values: [rule(TOOLS[action], ALL)] };
  if (action === 'web') return lost(permission, 'OpenCode has one rule for all fetching, and none for a host.');
  const values = (action === 'shell' ? [pattern] : writePath(pattern)).map((text) => rule(TOOLS[action], text));
  return atLeast(permission, values, read, 'In OpenCode "*" also matches a slash, and "?" any character.');
}

/** A map with one key set. As the last match decides, a new key goes before the first stricter one that it meets. */
function inserted(
  map: Data,
  key: string,
  action: Rule['action'],
  kind: Action,
  isOurs: (key: string) => boolean,
): Data {
  if (Object.hasOwn(map, key)) return { ...map, [key]: action };
  const meets = (other: string): boolean =>
    overlaps({ decision: action, action: kind, pattern: key }, { decision: action, action: kind, pattern: other });
  const at = Object.keys(map).findIndex(
    // The user's own rule for everything is a default, which a narrower rule is meant to override.
    (other) =>
      isStricter(asDecision(map[other]) ?? 'allow', action) && meets(other) && (other !== ALL || isOurs(other)),
  );
  if (at < 0) return { ...map, [key]: action };
  return Object.fromEntries(Object.entries(map).toSpliced(at, 0, [key, action]));
}

function change(data: Data, { before, after, ours }: EntryChange): Data {
  const { tool, pattern, action } = asRule(after ?? before?.value ?? {});
  const asMap = (value: unknown, at: string[]): Data => {
    if (value !== undefined && !isData(value) && !asDecision(value)) throw new ShapeError(at, 'a rule');
    return isData(value) ? value : value === undefined ? {} : { [ALL]: value };
  };
  const all = asMap(data.permission, ['permission']);
  const current = own(all, tool);
  const patterns = asMap(current, ['permission', tool]);
  const isOurs = (other: string): boolean => ours.some((value) => value.tool === tool && value.pattern === other);
  const next = after
    ? inserted(patterns, pattern, action, 'shell', isOurs)
    : filterData(patterns, (other) => other !== pattern);
  if (current === undefined && pattern === ALL)
    return { ...data, permission: inserted(all, tool, action, 'shell', () => false) };
  const value = isData(current) ? unlessEmptyMap(next) : mapOfRules(rulesOfMap({ [tool]: next }))[tool];
  return withValueAt({ ...data, permission: all }, ['permission', tool], value);
}

/** A default must stand before every rule that is to override it. */
function withDefaultFirst(data: Data, { tool }: Rule): Data {
  const first = (map: Data, key: string): Data => (Object.hasOwn(map, key) ? { [key]: map[key], ...map } : map);
  const all = data.permission;
  if (!isData(all)) return data;
  const patterns = own(all, tool);
  if (isData(patterns)) return { ...data, permission: { ...all, [tool]: first(patterns, ALL) } };
  // The user's own rule for every tool stays in front.
  return tool.includes(ALL) ? { ...data, permission: first(first(all, tool), ALL) } : data;
}

export const permissionMap: Section = {
  ...unkeyedSection(
    (data) =>
      rulesOfMap(data.permission).map((rule) => {
        const value = isData(data.permission) ? own(data.permission, rule.tool) : undefined;
        return {
          value: { ...rule },
          at: ['permission', ...(value ? [rule.tool] : []), ...(isData(value) ? [rule.pattern] : [])],
        };
      }),
    change,
    ({ tool, pattern }) => [tool, pattern],
  ),
  arrange: (data, _ours, defaults) => defaults.map(asRule).reduce(withDefaultFirst, data),
  trap(data, ours) {
    const rules = rulesOfMap(data.permission);
    for (const { value, at } of ours) {
      const { tool, pattern, action } = asRule(value);
      const later = rules.slice(rules.findIndex((rule) => rule.tool === tool && rule.pattern === pattern) + 1);
      const winner = later.findLast(
        (rule) => matchesWildcards(rule.tool, tool) && matchesWildcards(rule.pattern, pattern),
      );
      if (winner && isStricter(action, winner.action))
        return {
          at,
          message: `The last rule that matches decides, and a later "${winner.action}" overrides this "${action}". Move it up.`,
        };
    }
    return undefined;
  },
};

export const permissionArray = tableSection(['permissions']);

export const permissionLists: PermissionList[] = [
  {
    ...listIn(CONFIG, 'permission', CONFIG_FILES),
    actions: ACTIONS,
    read,
    write,
    asDefault: (value) => value,
    rank: () => 0,
  },
  {
    pattern: entryPattern(CONFIG_FILES, 'permissions'),
    actions: ACTIONS,
    read: (value) => ruleOfEntry(value).flatMap(readRule),
    rank: () => 0,
  },
];
