import { explain } from '../guard/ruling';
import type { GuardRule } from '../guard/types';
import { type IgnoreList, type Item, isLeftOut, overrideFor, type PolicyRule, refOf } from '../model/items';
import { type Action, DECISIONS } from '../model/list-schemas';
import { deniedReads, linesOf } from '../policy/ignore';
import {
  everything,
  hasConditions,
  isCatchAll,
  isStricter,
  keyOf,
  overlaps,
  type Permission,
  permissionsOf,
} from '../policy/permission';
import { entryPath } from '../settings/address';
import { USUAL_NAME } from '../targets/layout';
import { IGNORED } from '../targets/shared/ignore-file';
import { lost } from '../targets/shared/permissions';
import type { PermissionList, Remark, Target, WrittenPermission } from '../targets/types';
import { type Data, groupBy, unique } from '../values';
import { listQuoted } from '../words';
import { entryOutput, switchOutput } from './entries';
import { wantsEmulation } from './render';
import type { Note, Output } from './types';

export type Policy = PolicyRule | IgnoreList;

export const isPolicy = (item: Item): item is Policy => item.kind === 'policies' || item.kind === 'ignore';

export interface CompiledPolicies {
  outputs: Output[];
  notes: Note[];
  /** What the tool's own permissions say, as far as they say it whole. */
  native: GuardRule[];
}

/** One permission that an item asks of a tool. */
interface Demand {
  item: Policy;
  permission: Permission;
  /** The field and the pattern, as the source has them. */
  field: string;
  written: string;
  /** Why no tool's permissions can say it, as the end of a sentence about them. */
  beyond?: string;
  /** Said in place of `native`. */
  remark?: WrittenPermission['remark'];
}

/** What else bears on a tool's permissions. */
export interface PolicyContext {
  agentName(id: string): string;
  /** Whether the guard enforces a field of a rule in this tool. */
  isGuarded(rule: PolicyRule, field: string): boolean;
}

interface Answer extends Demand, WrittenPermission {
  list?: PermissionList;
  path?: string;
}

const WHAT: Record<Action, string> = {
  shell: 'which commands run',
  read: 'which files are read',
  edit: 'which files are changed',
  web: 'which hosts are fetched',
  mcp: 'which MCP tools are called',
};

/** Rules are compiled together, as what one may grant depends on what the others are able to forbid. */
export function compilePolicies(all: readonly Policy[], target: Target, context: PolicyContext): CompiledPolicies {
  const items = all.filter((item) => !isLeftOut(item, target.id));
  const ignoreFile = target.ignoreFile;
  const demands = items.flatMap((item) => (item.kind === 'ignore' && ignoreFile ? [] : demandsOf(item, target)));
  const spellings = spellingsIn(demands, target);
  const direct = demands.map((demand) => narrowed(answer(demand, target, spellings), demands, target, context));
  const rivals = rivalsAmong(direct, context);
  const answers = direct.map((each) => withheld(each, rivals, target) ?? each);

  const outputs = answers.flatMap(({ item, field, written, values, list, path }): Output[] => {
    if (!list || path === undefined || values.length === 0) return [];
    const owner = { target: target.id, items: [refOf(item)] };
    const patterns = [{ item: refOf(item), field, pattern: written }];
    const needs = wantsEmulation(overrideFor(item, target.id), { supplement: true }) ? (list.needs ?? []) : [];
    return [
      ...values.map((value) => ({ ...entryOutput(path, value, owner), patterns, isDefault: field === 'default' })),
      ...needs.map((wanted) => switchOutput(wanted, target.id)),
    ];
  });
  const ignored = items.flatMap((item) =>
    item.kind === 'ignore' && ignoreFile ? ignoredLines(item, ignoreFile, target) : [],
  );
  return { outputs: [...outputs, ...ignored], notes: notesOf(answers, target), native: answers.flatMap(asRule) };
}

function asRule({ item, permission: { decision, action, pattern }, field, values, isPartial }: Answer): GuardRule[] {
  if (values.length === 0 || isPartial) return [];
  const agents = item.kind === 'policies' ? item.agents : undefined;
  return [
    { id: item.id, decision, agents, ...(field === 'default' ? { default: [action] } : { [action]: [pattern] }) },
  ];
}

function ignoredLines(item: IgnoreList, file: string, target: Target): Output[] {
  return linesOf(item.paths).map((line) => ({
    ...entryOutput(entryPath(file, IGNORED, USUAL_NAME), { line }, { target: target.id, items: [refOf(item)] }),
    patterns: [{ item: refOf(item), field: 'paths', pattern: line }],
  }));
}

function demandsOfRule(item: PolicyRule): Demand[] {
  const { decision } = item;
  const forAll = (action: Action): Permission => ({ decision, action, pattern: everything(action) });
  return [
    ...(decision === 'allow' ? [] : (item.default ?? [])).map(
      (action): Demand => ({ item, permission: forAll(action), field: 'default', written: action }),
    ),
    ...permissionsOf(item).map(({ written, ...permission }): Demand => {
      const beyond = permission.action === 'mcp' && hasConditions(item) ? "do not go by a call's arguments" : undefined;
      return { item, permission, field: permission.action, written, beyond };
    }),
    ...(item.shellRegex ?? []).map((written): Demand => {
      const beyond = 'take no such regular expression';
      return { item, permission: forAll('shell'), field: 'shellRegex', written, beyond };
    }),
  ];
}

function demandsOf(item: Policy, { label }: Target): Demand[] {
  if (item.kind === 'policies') return item.agents?.length === 0 ? [] : demandsOfRule(item);
  return deniedReads(linesOf(item.paths)).flatMap(({ line, denied, exceptions }) => {
    const remark: Demand['remark'] =
      exceptions.length > 0
        ? {
            fidelity: 'dropped',
            message: `${label} has no ignore file, and denies these reads without the exception ${listQuoted(exceptions)}.`,
          }
        : { fidelity: 'emulated', message: `${label} has no ignore file, so reading them is denied.` };
    return denied.map((permission) => ({ item, permission, field: 'paths', written: line, remark }));
  });
}

/** The list that a rule was imported from, if `isFit` takes it, and otherwise the one that new entries go to. */
function listFor(
  item: Policy,
  action: Action,
  target: Target,
  isFit: (list: PermissionList) => boolean = () => true,
): Pick<Answer, 'list' | 'path'> {
  const { $path } = overrideFor(item, target.id);
  const lists = (target.permissions ?? []).filter((list) => list.actions.includes(action) && isFit(list));
  const pinned = lists.find(({ pattern }) => $path !== undefined && pattern.test($path));
  const list = pinned ?? lists.find(({ path }) => path !== undefined);
  return { list, path: pinned ? $path : list?.path };
}

/** Whether it is a plain pattern, for every agent. */
function isGeneral({ item, field, beyond }: Demand): boolean {
  return item.kind === 'ignore' || (!item.agents && field !== 'default' && beyond === undefined);
}

type Spellings = ReadonlyMap<string, Pick<Answer, 'list' | 'path' | 'values'>>;

/** Imported entries, by the permission that they spell. One lapses as soon as it says more than the rules do. */
function spellingsIn(demands: readonly Demand[], target: Target): Spellings {
  const general = demands.filter(isGeneral);
  const asked = new Set(general.map(({ permission }) => keyOf(permission)));
  const spellings = new Map<string, Pick<Answer, 'list' | 'path' | 'values'>>();
  for (const { item, permission } of general) {
    const { list, path } = listFor(item, permission.action, target);
    const values = (overrideFor(item, target.id).$spelled ?? []).filter((value: Data) => {
      const readings = [list?.read(value), list?.reach?.(value)].map((each = []) => each.map(keyOf));
      return readings.some((said) => said.includes(keyOf(permission)) && said.every((key) => asked.has(key)));
    });
    if (values.length > 0) spellings.set(keyOf(permission), { list, path, values });
  }
  return spellings;
}

function answer(demand: Demand, target: Target, spellings: Spellings): Answer {
  const { item, permission } = demand;
  const { label } = target;
  const isUnwritten = target.isUnverified === true;
  if (demand.beyond && !isUnwritten)
    return { ...demand, ...lost(permission, `${label}'s own permissions ${demand.beyond}.`) };
  // `*` and then `!src/` hides all but one folder. Without its exceptions, it would hide the whole project.
  if (demand.remark?.fidelity === 'dropped' && isCatchAll(permission) && !isUnwritten) {
    return { ...demand, ...lost(permission, `${label} has no ignore file, and cannot deny all files but some.`) };
  }
  const spelled = isGeneral(demand) ? spellings.get(keyOf(permission)) : undefined;
  const { list, path } = spelled ?? listFor(item, permission.action, target, ({ path: home }) => home !== undefined);
  if (!list) {
    const subject = isUnwritten ? 'Troupe writes no setting that' : 'No file in a repository';
    return { ...demand, ...lost(permission, `${subject} tells ${label} ${WHAT[permission.action]}.`) };
  }

  const idle = spelled?.values.map((value) => list.unenforced?.(value)) ?? [];
  if (idle[0] !== undefined && !idle.includes(undefined))
    return { ...demand, ...lost(permission, idle[0]), ...spelled };
  if (!list.write) return { ...demand, values: [], ...spelled, remark: undefined };
  const written = list.write(permission, item.kind === 'policies' ? explain('', item) || undefined : undefined);
  const isLoud = written.remark && written.remark.fidelity !== 'native';
  const remark = isLoud ? written.remark : (demand.remark ?? written.remark);
  if (!spelled) return { ...demand, ...written, remark, list, path };
  return { ...demand, ...spelled, remark: written.values.length > 0 ? remark : undefined };
}

/** Turns the entries for everyone into those of a default, or of some agents, where the tool has such. */
function narrowed(own: Answer, all: readonly Demand[], { label }: Target, context: PolicyContext): Answer {
  const { item, permission, list } = own;
  let { values } = own;
  if (values.length === 0 || item.kind !== 'policies') return own;
  if (own.field === 'default') {
    // An exception that the tool cannot hold costs a question under `ask`, and would be refused under `deny`.
    if (!list?.asDefault || permission.decision !== 'ask')
      return { ...own, ...lost(permission, `${label}'s own permissions get no default that other rules override.`) };
    const isMoot = all.some(
      (other) => isGeneral(other) && other.permission.action === permission.action && isCatchAll(other.permission),
    );
    values = isMoot ? [] : values.map((value) => list.asDefault?.(value) ?? value);
  }
  if (!item.agents) return { ...own, values };
  if (!list?.forAgent) return { ...own, ...lost(permission, `${label}'s own permissions hold for every agent alike.`) };
  const names = item.agents.map((id) => context.agentName(id));
  return { ...own, values: names.flatMap((name) => values.map((value) => list.forAgent?.(value, name) ?? value)) };
}

/** What a lenient entry may have to give way to. */
interface Rivals {
  /** The key of each permission that the tool has for every agent. */
  written: ReadonlySet<string>;
  /** Restrictions that neither the tool nor the guard keeps whole, by decision. */
  unheld: readonly Answer[];
}

function rivalsAmong(answers: readonly Answer[], context: PolicyContext): Rivals {
  const isHeld = ({ item, field, values, isPartial }: Answer): boolean =>
    (values.length > 0 && !isPartial) || (item.kind === 'policies' && context.isGuarded(item, field));
  const byDecision = groupBy(
    answers.filter(({ field, permission }) => field !== 'default' && permission.decision !== 'allow'),
    ({ permission }) => permission.decision,
  );
  const restrictions = [...byDecision.values()].flat();
  const written = restrictions.filter((each) => isGeneral(each) && each.values.length > 0);
  return {
    written: new Set(written.map(({ permission }) => keyOf(permission))),
    unheld: restrictions.filter((each) => !isHeld(each)),
  };
}

/** Allowing `npm *` where `npm publish` cannot be denied would run it without so much as a question. */
function withheld(own: Answer, rivals: Rivals, { id, label }: Target): Answer | undefined {
  const { permission } = own;
  const isImported = overrideFor(own.item, id).$imported;
  // Where the strictest wins anyway, an imported entry can stay beside a stricter one.
  if (own.values.length === 0 || (isImported && !own.list?.rank)) return undefined;
  const stricter = DECISIONS.filter((decision) => isStricter(decision, permission.decision));
  if (stricter.some((decision) => rivals.written.has(keyOf({ ...permission, decision }))))
    return { ...own, values: [], remark: undefined };
  if (isImported || permission.decision !== 'allow') return undefined;
  const unheld = rivals.unheld.find((other) => overlaps(other.permission, permission));
  if (!unheld) return undefined;
  return {
    ...own,
    ...lost(
      permission,
      `It is not allowed in advance, as ${label} cannot keep the stricter rule for "${unheld.written}".`,
    ),
  };
}

function notesOf(answers: readonly Answer[], target: Target): Note[] {
  const byItem = groupBy(answers, ({ item }) => item);
  const remarked = answers.filter(({ remark }) => remark);
  return [
    ...groupBy(remarked, ({ item, field, remark }) => `${refOf(item)} ${field} ${remark?.message}`).values(),
  ].flatMap((same) => {
    const [first] = same;
    if (!first?.remark) return [];
    const remark: Remark = { ...first.remark, field: first.field };
    const isWhole = byItem.get(first.item)?.filter(({ field }) => field === first.field).length === same.length;
    const message = isWhole
      ? remark.message
      : `${listQuoted(unique(same.map(({ written }) => written)))}: ${remark.message}`;
    return { ...remark, message, item: refOf(first.item), target: target.id };
  });
}
