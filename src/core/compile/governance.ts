import { GUARD_PATH } from '../guard/constants';
import type { GuardedTool, GuardPolicy, Moment } from '../guard/types';
import { type Item, isAgent, type PolicyRule, type Project, refOf } from '../model/items';
import type { Action } from '../model/list-schemas';
import { asGuardRule, guardedFields, momentOf, obstacleTo, SELF_PROTECTION } from '../policy/guard-rules';
import { POLICIES_REF } from '../source/paths';
import { TARGETS } from '../targets';
import { fileOf } from '../targets/layout';
import { serverName } from '../targets/shared/servers';
import type { Target } from '../targets/types';
import { collect, createCache, groupBy, memoize, unique } from '../values';
import { nameIn, namingOf } from './context';
import { guardedTool, guardScript, limitedAgents, reviewOutputs, wiringOutputs } from './guard';
import { deniesForWantOfAsking, notesOnLimitedAgent, notesOnRule } from './guard-notes';
import { type CompiledPolicies, compilePolicies, isPolicy } from './permissions';
import { isStatedIn } from './stated-rules';
import type { Enforcement, Governance, Note, Output } from './types';

/** All that follows from `policies.yaml`, but for the text. */
export interface Governed {
  outputs: Output[];
  /** By the reference of a rule or an ignore list. */
  notes: ReadonlyMap<string, Note[]>;
  /** The files that enforce an item in a tool, by `<reference> <target>`. */
  files: ReadonlyMap<string, string[]>;
  governance: Governance;
  /** All that `amend` goes by, but for the item and the targets. */
  settings: Project['policy'];
  /** An item's notes, less the losses that the guard makes up for. */
  amend: (item: Item, notes: Note[]) => Note[];
}

const latest = {};
const governed = createCache<object, Governed>();

/** Works again only when something that the guard or a permission says has changed, and not at each edit of a prompt. */
export function govern(project: Project, targets: readonly Target[]): Governed {
  const facts = collect(project.items, (item): unknown[] | undefined => {
    // Equal lists of tools are one object.
    if (isAgent(item)) return [namingOf(item), item.tools, item.subagents?.join(), item.invocation];
    return item.kind === 'mcp' || isPolicy(item) ? [item] : undefined;
  });
  return governed(latest, [project.policy, ...targets, ...facts], () => governAfresh(project, targets));
}

function momentsIn(target: Target, rules: readonly PolicyRule[], project: Project): Moment[] {
  const { policy } = project;
  if (!target.guard || policy.guard === false) return [];
  const needed = rules
    .filter(({ decision }) => decision !== 'allow')
    .flatMap((rule) => guardedFields(rule, target, policy).map(momentOf));
  const isNeeded = needed.length > 0 || policy.audit === true || limitedAgents(project, target).length > 0;
  // Whatever else it does, it protects itself.
  return isNeeded
    ? (['tool', 'prompt', 'stop'] as const).filter((each) => each === 'tool' || needed.includes(each))
    : [];
}

function governAfresh(project: Project, enabled: readonly Target[]): Governed {
  const { items, policy: settings } = project;
  const rules = items.filter((item) => item.kind === 'policies');
  const agents = new Map(items.filter(isAgent).map((agent) => [agent.id, agent]));
  const nameFor = (target: Target, id: string): string => nameIn(target, agents.get(id) ?? { kind: 'agents', id });

  // The script knows every tool, so that a build for some of them leaves it whole for the rest.
  const known = TARGETS.flatMap((each) => enabled.find(({ id }) => id === each.id) ?? (each.guard ? each : []));
  const all = known.map((target) => ({
    target,
    limited: limitedAgents(project, target),
    native: compilePolicies(items.filter(isPolicy), target, {
      agentName: (id) => nameFor(target, id),
      isGuarded: (rule, field) => !obstacleTo(rule, field, target, settings),
    }),
  }));
  const namesOf = (id: string): string[] =>
    unique([id, ...TARGETS.flatMap((target) => (target.guard?.names ? nameFor(target, id) : []))]);
  const policy: GuardPolicy = {
    audit: settings.audit,
    servers: items.flatMap((item) => (item.kind === 'mcp' ? serverName(item) : [])),
    rules: [...rules.map((rule) => asGuardRule(rule, namesOf)), SELF_PROTECTION],
    tools: Object.fromEntries(
      all.flatMap(({ target, limited, native }): [string, GuardedTool][] =>
        target.guard
          ? [[target.id, guardedTool(target, target.guard, native.native, limited, (id) => nameFor(target, id))]]
          : [],
      ),
    ),
  };

  const tools = all
    .filter(({ target }) => enabled.includes(target))
    .map((tool) => {
      const moments = momentsIn(tool.target, rules, project);
      const owners = [POLICIES_REF, ...tool.limited.map(refOf)];
      const isLogging = moments.length > 0 && settings.audit !== false;
      const wiring = [
        ...wiringOutputs(tool.target, moments, policy.rules, owners),
        ...(isLogging ? reviewOutputs(tool.target, tool.native.native, owners) : []),
      ];
      return { ...tool, moments, wiring };
    });
  const wired = tools.filter(({ moments }) => moments.length > 0);
  const defaults = unique(collect(rules, (rule) => (rule.decision === 'allow' ? undefined : rule.default)));
  const layersOf = (rule: PolicyRule, { target, native, moments }: (typeof tools)[number]): Enforcement => {
    const { id, guard } = target;
    const fields = moments.length > 0 && isOfUse(rule, defaults) ? guardedFields(rule, target, settings) : [];
    const held = fieldsHeld(rule, native);
    return {
      text: isStatedIn(rule, id, settings),
      native: held.length > 0,
      guard: fields.length > 0,
      denies: fields.some((field) => guard && !held.includes(field) && deniesForWantOfAsking(rule, field, guard)),
    };
  };

  const accounts = tools.flatMap((tool) => {
    const { target, native, wiring } = tool;
    const notesByItem = groupBy(native.notes, ({ item }) => item);
    return items.filter(isPolicy).map((item) => {
      const [entries, notes] = [entriesFor(item, native), notesByItem.get(refOf(item)) ?? []];
      const has = (field: string): boolean => fieldsHeld(item, native).includes(field);
      const isGuarded = item.kind === 'policies' && layersOf(item, tool).guard;
      return {
        key: `${refOf(item)} ${target.id}`,
        notes:
          item.kind === 'policies' ? notesOnRule(item, target, settings, { notes, has }, [...agents.values()]) : notes,
        files: unique(
          [...entries, ...(isGuarded ? [...wiring, { path: GUARD_PATH }] : [])].map(({ path }) => fileOf(path)),
        ),
      };
    });
  });

  const limiting = tools.map(({ target, limited }) => ({
    target,
    byId: new Map(limited.map((each) => [each.id, each])),
  }));
  return {
    outputs: [
      ...tools.flatMap(({ native, wiring }) => [...native.outputs, ...wiring]),
      ...(wired.length > 0 ? [guardScript(policy, unique(all.flatMap(({ limited }) => limited.map(refOf))))] : []),
    ],
    notes: groupBy(
      accounts.flatMap(({ notes }) => notes),
      ({ item }) => item,
    ),
    files: new Map(accounts.map(({ key, files }) => [key, files])),
    governance: {
      policy,
      moments: new Map(wired.map(({ target, moments }) => [target.id, moments])),
      native: new Map(tools.map(({ target, native }) => [target.id, native.native])),
      layers: new Map(
        rules.map((rule) => [rule.id, new Map(tools.map((tool) => [tool.target.id, layersOf(rule, tool)]))]),
      ),
    },
    settings,
    amend: (item, notes) =>
      limiting.reduce((current, { target, byId }) => {
        const agent = isAgent(item) ? byId.get(item.id) : undefined;
        return agent ? notesOnLimitedAgent(agent, target, current) : current;
      }, notes),
  };
}

const entriesByItem = memoize(({ outputs }: CompiledPolicies) =>
  groupBy(
    outputs.flatMap((output) => unique(output.items).map((ref) => ({ ref, output }))),
    ({ ref }) => ref,
  ),
);

function entriesFor(item: Item, native: CompiledPolicies): Output[] {
  return (entriesByItem(native).get(refOf(item)) ?? []).map(({ output }) => output);
}

/** The fields of an item for which a tool's own permissions have an entry. */
function fieldsHeld(item: Item, native: CompiledPolicies): string[] {
  return entriesFor(item, native).flatMap(({ patterns = [] }) => patterns.map(({ field }) => field));
}

/** The guard grants nothing, so to it a rule that allows is only an exception to a default. */
function isOfUse(rule: PolicyRule, defaults: readonly Action[]): boolean {
  const isExcepted = (action: Action): boolean =>
    Boolean(rule[action]?.length || (action === 'shell' && rule.shellRegex?.length));
  return rule.decision !== 'allow' || defaults.some(isExcepted);
}
