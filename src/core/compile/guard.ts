import GUARD_CODE from 'virtual:guard';
import { CHECK_DEFAULTS, GUARD_PATH } from '../guard/constants';
import type { AgentLimits, GuardedTool, GuardPolicy, GuardRule, Moment } from '../guard/types';
import { type Agent, type Hook, overrideFor, type Project } from '../model/items';
import { effectiveTools, type Tool } from '../model/tools';
import { takesAdditions } from '../policy/guard-rules';
import { POLICIES_REF } from '../source/paths';
import { fileOf, formatsOf } from '../targets/layout';
import type { GuardSupport, Target } from '../targets/types';
import { collect, createCache, type Data, isData, memoize, unlessEmpty } from '../values';
import { entryOutput } from './entries';
import { variantOf } from './render';
import type { Output } from './types';

/** Owns the script, which belongs to no one target. */
const GUARD_OWNER = 'guard';

const SECONDS = 30;
const WIDTH = 120;
const SOME_HOOK: Hook = { kind: 'hooks', id: 'guard', body: '', event: 'before-tool', command: GUARD_PATH };

const HEADER = `// The guard: it enforces .troupe/policies.yaml from inside each coding tool's hooks, and writes the audit log.
// "troupe build" generates this file. Change the policies, not the file.
//
// Usage: node guard.cjs <tool> <tool|prompt|stop|review>, with the hook's JSON on standard input. It needs only Node 18.
// It is no sandbox: it judges what a call says, and cannot see what a program does once it runs.
'use strict';`;

/** Where a tool's wiring goes. */
function wiringPath(target: Target, { wiring }: GuardSupport): string {
  return 'path' in wiring ? wiring.path : (formatsOf(target, 'hooks')[0]?.path(SOME_HOOK) ?? '');
}

/** The agents whose lists of tools or subagents the guard keeps to in a tool. */
export function limitedAgents({ items, policy }: Project, { id, guard }: Target): Agent[] {
  if (!guard?.limitsAgents || policy.guard === false) return [];
  return collect(items, (item) => {
    if (item.kind !== 'agents' || !(item.tools ?? item.subagents) || !takesAdditions(item, id)) return [];
    const { $extraTools } = overrideFor(item, id);
    const agent = $extraTools ? (variantOf(item, { $extraTools }) as Agent) : item;
    return (agent.tools ?? agent.subagents) ? [agent] : [];
  });
}

/** Many agents share one list of tools, so their limits are one object, which is printed once. */
const limitedTo = memoize((tools: readonly Tool[]): AgentLimits => ({ tools }));

export function guardedTool(
  target: Target,
  guard: GuardSupport,
  native: readonly GuardRule[],
  agents: readonly Agent[],
  nameOf: (id: string) => string,
): GuardedTool {
  const limits = agents.map((agent): [string, AgentLimits] => [
    nameOf(agent.id),
    agent.tools && !agent.subagents
      ? limitedTo(agent.tools)
      : { tools: effectiveTools(agent), subagents: agent.subagents?.map(nameOf) },
  ]);
  const general = native.filter((rule) => !rule.agents);
  const hasDefault = general.some((rule) => rule.default);
  const asking = general.filter(({ decision }) => decision === 'ask' || (decision === 'allow' && hasDefault));
  return {
    label: target.label,
    wiring: fileOf(wiringPath(target, guard)),
    ...guard.dialect,
    native: guard.dialect.replies.tool?.ask ? undefined : unlessEmpty(asking),
    agents: limits.length > 0 ? Object.fromEntries(limits) : undefined,
  };
}

export function wiringOutputs(
  target: Target,
  moments: Moment[],
  rules: readonly GuardRule[],
  items: readonly string[],
): Output[] {
  if (!target.guard || moments.length === 0) return [];
  const { wiring } = target.guard;
  const path = wiringPath(target, target.guard);
  const owner = { target: target.id, items };
  if ('path' in wiring) return [{ ...owner, path, file: { content: wiring.text(moments) }, isProgram: true }];
  const forChecks = rules.reduce((sum, { check, timeout = CHECK_DEFAULTS.timeout }) => sum + (check ? timeout : 0), 0);
  return moments
    .flatMap((moment) => wiring.entries(moment, SECONDS + (moment === 'stop' ? Math.ceil(forChecks) : 0)))
    .map((value) => entryOutput(path, value, owner));
}

/** Wires the guard in after calls too, where the tool's own permissions would deny some before it could log them. */
export function reviewOutputs(target: Target, native: readonly GuardRule[], items: readonly string[]): Output[] {
  const isEarly = (rule: GuardRule): boolean =>
    rule.decision === 'deny' && Boolean(rule.read ?? rule.edit ?? rule.mcp ?? rule.default);
  if (!target.guard?.review || !native.some(isEarly)) return [];
  return [entryOutput(wiringPath(target, target.guard), target.guard.review(SECONDS), { target: target.id, items })];
}

/** JSON with each value on one line where it fits. Users' text stands in the script in no other form. */
function printData(value: unknown, indent = ''): string {
  if (!Array.isArray(value) && !isData(value)) return JSON.stringify(value);
  return printed(value, [indent], () => printMembers(value, indent));
}

const printed = createCache<object, string>();

function printMembers(value: Data | readonly unknown[], indent: string): string {
  const isList = Array.isArray(value);
  const inner = `${indent}\t`;
  const members: string[] = [];
  for (const [key, member] of Object.entries(value)) {
    if (member !== undefined) members.push((isList ? '' : `${JSON.stringify(key)}: `) + printData(member, inner));
  }
  if (members.length === 0) return isList ? '[]' : '{}';
  const line = isList ? `[${members.join(', ')}]` : `{ ${members.join(', ')} }`;
  if (line.length + indent.length * 4 <= WIDTH && !line.includes('\n')) return line;
  return `${isList ? '[' : '{'}\n${members.map((member) => `${inner}${member},\n`).join('')}${indent}${isList ? ']' : '}'}`;
}

export function guardScript(policy: GuardPolicy, agents: readonly string[]): Output {
  const content = `${HEADER}\n\nconst POLICY = ${printData(policy)};\n\n${GUARD_CODE}`;
  return {
    path: GUARD_PATH,
    target: GUARD_OWNER,
    items: [POLICIES_REF, ...agents],
    file: { content },
    isProgram: true,
  };
}
