import { type Agent, isLeftOut, type PolicyRule, refOf } from '../model/items';
import type { PolicySettings, RuleField } from '../model/policy-schemas';
import { allows, type Tool } from '../model/tools';
import { obstacleTo, takesAdditions } from '../policy/guard-rules';
import { fieldsInUse } from '../policy/permission';
import { native as asNative, dropped, emulated, present, widened } from '../targets/shared/remarks';
import type { GuardSupport, Remark, Target } from '../targets/types';
import { createCache, memoize, NONE } from '../values';
import type { Note } from './types';

/** The kinds of call that a field is about. */
function actionsOf(rule: PolicyRule, field: RuleField): readonly RuleField[] {
  return field === 'default' ? (rule.default ?? []) : [field === 'shellRegex' ? 'shell' : field];
}

/** Whether the guard denies what a field of a rule only asks about, because the tool's hooks cannot ask. */
export function deniesForWantOfAsking(rule: PolicyRule, field: RuleField, { dialect }: GuardSupport): boolean {
  const { replies, events } = dialect;
  const canAsk = (action: RuleField): boolean =>
    action !== 'prompt' && !!replies.tool?.ask && (!events || Object.values(events).some((kind) => kind === action));
  return rule.decision === 'ask' && field !== 'check' && !actionsOf(rule, field).every(canAsk);
}

/** What there is to say where the guard makes up for a tool's own permissions. `hasEntries`: they hold a part. */
function guardRemarks(rule: PolicyRule, field: RuleField, { label, guard }: Target, hasEntries: boolean): Remark[] {
  if (!guard) return [];
  const actions = actionsOf(rule, field);
  const refuses = deniesForWantOfAsking(rule, field, guard);
  const how = hasEntries ? `The guard catches what ${label}'s own permissions miss.` : 'The guard enforces it.';
  const refused = `It cannot make ${label} ask, so it denies ${hasEntries ? 'those calls' : 'every such call'} and says why.`;
  return [
    emulated(field, refuses ? `${how} ${refused}` : how),
    ...actions.flatMap((action) => (guard.gaps?.[action] ? widened(field, guard.gaps[action]) : [])),
  ];
}

/** What the audit log lacks of a rule that the tool's own permissions hold, in the fields `held`. */
function logRemarks(rule: PolicyRule, held: readonly RuleField[], { id, label, guard }: Target): Remark[] {
  if (!guard || held.length === 0 || !takesAdditions(rule, id)) return [];
  if (rule.agents && !guard.names) {
    const message = `${label} does not tell a hook which agent is calling, so only its own permissions enforce this rule. The audit log has "allow" for the calls that they stop.`;
    return [dropped('audit', message)];
  }
  const isHidden = guard.hidesDeniedMcp === true && rule.decision === 'deny' && held.includes('mcp');
  return present(
    isHidden &&
      asNative('audit', `${label} hides a denied MCP tool from the model, so the audit log has no denial for it.`),
  );
}

/** A rule's notes in one tool, given what its own permissions lose and whether they have any entry for a field. */
export function notesOnRule(
  rule: PolicyRule,
  target: Target,
  settings: PolicySettings,
  native: { notes: readonly Note[]; has(field: RuleField): boolean },
  agents: readonly Agent[],
): Note[] {
  if (rule.decision === 'allow' || rule.agents?.length === 0 || isLeftOut(rule, target.id)) return [...native.notes];
  const remarks = fieldsInUse(rule).flatMap((field): Remark[] => {
    const own = native.notes.filter((note) => note.field === field);
    const isNative = field !== 'prompt' && field !== 'check' && own.every(({ fidelity }) => fidelity !== 'widened');
    if (isNative) return own;
    const obstacle = obstacleTo(rule, field, target, settings);
    if (obstacle) {
      if (own.length === 0) return [{ ...obstacle, field, fidelity: 'widened' }];
      const explained = (note: Note): Remark => ({
        ...note,
        ...obstacle,
        message: `${note.message} ${obstacle.message}`,
      });
      return own.map((note) => (note.fidelity === 'widened' && target.guard ? explained(note) : note));
    }
    const canBeChosen = agents.some(({ id, invocation }) => rule.agents?.includes(id) && invocation !== 'model');
    const unnamed = `${target.label} names only a subagent to a hook, so the rule is not enforced while a user talks to the agent.`;
    return [
      ...guardRemarks(rule, field, target, native.has(field)),
      ...present(target.guard?.names === 'subagents' && canBeChosen && widened(field, unnamed)),
    ];
  });
  const isLogging = settings.guard !== false && settings.audit !== false;
  const held = fieldsInUse(rule).filter((field) => isLogging && native.has(field));
  return [...remarks, ...logRemarks(rule, held, target)].map((remark) => ({
    ...remark,
    item: refOf(rule),
    target: target.id,
  }));
}

const remarksByTools = memoize((_tools: readonly Tool[]) => createCache<Target, Remark[]>());

function remarksOnTools(tools: readonly Tool[], target: Target): Remark[] {
  return remarksByTools(tools)(target, NONE, () => {
    const { label, guard } = target;
    const { unseen = 'web', why = '' } = guard?.limitsAgents ?? {};
    const looks = !allows(tools, 'shell') && (allows(tools, 'read') || allows(tools, 'search'));
    const reading = looks ? ` ${label} reads through its shell, so commands that only look at files pass.` : '';
    return present(
      emulated('tools', `${label} keeps no list of an agent's tools, so the guard does.${reading}`),
      !allows(tools, unseen) && widened('tools', `It still has "${unseen}". ${why}`),
    );
  });
}

/** An agent's notes, where the guard keeps it to its lists. */
export function notesOnLimitedAgent(agent: Agent, target: Target, notes: readonly Note[]): Note[] {
  const { id, label } = target;
  // These say that the tool has no such list. Any other note is about an override.
  const replaced = ['tools', 'subagents'].map((field) =>
    notes.findLast((note) => note.target === id && note.field === field && note.message.startsWith(label)),
  );
  const kept = notes.filter((note) => !replaced.includes(note));
  const item = refOf(agent);
  for (const remark of agent.tools ? remarksOnTools(agent.tools, target) : NONE)
    kept.push({ item, target: id, ...remark });
  if (agent.subagents)
    kept.push({ item, target: id, ...emulated('subagents', 'The guard refuses to start any other agent.') });
  return kept;
}
