import type { Agent } from '../../model/items';
import { allows, effectiveTools, type Tool, type ToolList } from '../../model/tools';
import { memoize } from '../../values';
import { listWords } from '../../words';
import type { Context, Emulation, Remark } from '../types';
import { describe } from './fields';
import { dropped, emulated, present, widened } from './remarks';
import { delegationEmulation, nextStepSection } from './sections';

export function handoffsAsText(agent: Agent, context: Context): Emulation[] {
  if (!agent.handoffs?.length) return [];
  const reason = `${context.label} has no handoffs`;
  return [
    {
      text: nextStepSection(agent.handoffs, context),
      withText: emulated('handoffs', `${reason}, so the next step is written as an instruction.`),
      withoutText: dropped(
        'handoffs',
        `${reason}. Troupe can add the next step to the prompt, but leaves this file as it is.`,
      ),
    },
  ];
}

export function skillsAsText({ skills }: Agent, { label }: Context): Emulation[] {
  if (!skills?.length) return [];
  const reason = `${label} loads no skills in advance`;
  return [
    {
      text: `## Skills\n\nBefore you start, load ${listWords(skills.map((id) => `\`${id}\``))}.`,
      withText: emulated('skills', `${reason}, so the agent is told to load them.`),
      withoutText: dropped('skills', `${reason}. Troupe can name them in the prompt, but leaves this file as it is.`),
    },
  ];
}

/** For a tool that offers every agent to any agent that can delegate. `canWithhold`: its list of tools is kept to. */
export function subagentsAsText(agent: Agent, context: Context, canWithhold = false): Emulation[] {
  if (!agent.subagents || (canWithhold && !allows(effectiveTools(agent), 'delegate'))) return [];
  return [delegationEmulation(agent, context, `${context.label} cannot limit which agents it calls.`, true)];
}

const toolTexts = memoize((_tools: readonly Tool[]) => new Map<string, readonly Emulation[]>());

/** Asks for what the tool will not enforce. `reason` says why not. */
export function toolsAsText(tools: ToolList, reason: string): readonly Emulation[] {
  if (!tools) return [];
  const byReason = toolTexts(tools);
  const emulations = byReason.get(reason) ?? [toolEmulation(tools, reason)];
  byReason.set(reason, emulations);
  return emulations;
}

function toolEmulation(tools: readonly Tool[], reason: string): Emulation {
  const rule = tools.length > 0 ? `Use only these kinds of tool: ${tools.join(', ')}.` : 'Use no tools.';
  return {
    text: `## Tools\n\n${rule}${allows(tools, 'edit') || allows(tools, 'shell') ? '' : ' Change no files.'}`,
    supplement: true,
    withText: widened('tools', `${reason} The limit is added as an instruction, which nothing enforces.`),
    withoutText: widened('tools', reason),
  };
}

/** For a tool that refuses an agent with no prompt. */
export function promptIfEmpty(agent: Agent, { label }: Context): Emulation[] {
  if (agent.body.trim() !== '') return [];
  const reason = `${label} needs a prompt`;
  return [
    {
      text: describe(agent),
      supplement: true,
      withText: emulated('body', `${reason}, so it gets the description as one.`),
      withoutText: dropped('body', `${reason}, and this agent has none.`),
    },
  ];
}

/** For a tool in which every agent is a subagent that a user can ask for. */
export function fixedInvocation({ invocation }: Agent, { label }: Context): Remark[] {
  return present(
    invocation === 'user' && widened('invocation', `${label} can start any agent as a subagent.`),
    invocation === 'model' && dropped('invocation', `${label} cannot hide an agent from its user.`),
  );
}

/** For a tool in which only the main agent delegates. */
export function noDelegation({ subagents }: Agent, { label }: Context): Remark[] {
  return present(!!subagents?.length && dropped('subagents', `In ${label} one agent cannot call another.`));
}
