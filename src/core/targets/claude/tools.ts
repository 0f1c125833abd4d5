import type { Agent, Command } from '../../model/items';
import {
  allows,
  allowsAll,
  CAPABILITIES,
  effectiveTools,
  isCapability,
  mcpTool,
  sameTools,
  type Tool,
  type ToolList,
} from '../../model/tools';
import { asList, splitOutsideBrackets } from '../../syntax/lists';
import { type Data, isEqual, unique, unlessEmpty } from '../../values';
import { listSome } from '../../words';
import { renaming } from '../shared/checks';
import { present } from '../shared/remarks';
import { fitTools, grantOf, ownerOf, readTools, toolResidue, type Vocabulary, writeTools } from '../shared/vocabulary';
import type { Trap } from '../traps';
import type { Context, Field, Remark } from '../types';
import { NAMES_BY_CAPABILITY } from './names';

const vocabulary: Vocabulary = {
  names: NAMES_BY_CAPABILITY,
  aliases: {
    read: ['NotebookRead'],
    search: ['LS'],
    edit: ['NotebookEdit', 'MultiEdit'],
    shell: ['PowerShell', 'Monitor'],
    delegate: ['Task'],
    todo: ['TaskCreate', 'TaskGet', 'TaskList', 'TaskUpdate'],
  },
  parts: { shell: ['BashOutput', 'KillShell', 'KillBash'], delegate: ['Workflow'] },
  wholes: { edit: [['Edit', 'Write']], web: [['WebFetch', 'WebSearch']] },
  bare: (entry) => entry.replace(/\(.*/s, ''),
  parseMcp(entry) {
    const [, server, name] = /^mcp__(.+?)(?:__(.+))?$/s.exec(entry) ?? [];
    return server === undefined ? undefined : mcpTool(server, name);
  },
  printMcp: (server, name) => `mcp__${server.replaceAll('.', '_')}${name === undefined ? '' : `__${name}`}`,
};

/** A deny list must name these too, or the capability is still there. */
const ALSO_DENIED: Record<string, string[]> = {
  edit: ['NotebookEdit', 'EnterWorktree'],
  shell: ['PowerShell', 'Monitor'],
  delegate: ['Workflow'],
};

const DELEGATION = ['Agent', 'Workflow'];

/** An empty value is an empty list; only a missing key means every tool. */
function entries(value: unknown): string[] | undefined {
  return value === undefined ? undefined : asList(value, /[,\s]/);
}

/** Puts Claude Code's names in the place of those that only `meaningOf` knows. */
export function withClaudeNames(list: readonly string[], meaningOf: (name: string) => ToolList): string[] {
  const translated = (entry: string): readonly string[] =>
    ownerOf(vocabulary, entry) === undefined ? writeTools(vocabulary, meaningOf(entry) ?? []) : [];
  return unique(list.flatMap((entry) => unlessEmpty(translated(entry)) ?? entry));
}

function isDelegation(entry: string): boolean {
  return grantOf(vocabulary, entry) === 'delegate';
}

/** What is left of every tool. The source cannot say "any MCP server", so it takes the stricter side and says none. */
function allBut(denied: readonly string[]): Tool[] | undefined {
  const left = CAPABILITIES.filter((capability) => !vocabulary.names[capability].some((name) => denied.includes(name)));
  return left.length < CAPABILITIES.length ? left : undefined;
}

function readAgentTools(head: Data, context: Context): Pick<Agent, 'tools' | 'subagents'> {
  const denied = entries(head.disallowedTools) ?? [];
  const listed = entries(head.tools)?.filter((entry) => !denied.includes(vocabulary.bare(entry)));
  const tools = readTools(vocabulary, listed);
  if (!tools) {
    const onlyDelegation = denied.some(isDelegation) && denied.every((entry) => /^(Agent|Task|Workflow)$/.test(entry));
    return onlyDelegation ? { tools: undefined, subagents: [] } : { tools: allBut(denied), subagents: undefined };
  }
  const lists = (listed ?? []).filter(isDelegation).map((entry) => /^[^(]*\((.*)\)/s.exec(entry)?.[1]);
  const isLimited = lists.length > 0 && lists.every((list) => list !== undefined);
  const named = lists.flatMap((list) => splitOutsideBrackets(list ?? '')).map((name) => context.agentId(name));
  return { tools, subagents: isLimited ? unique(named) : undefined };
}

/** Claude Code prints the dots in a server's name as underscores, so that is how they read back. */
function asPrinted(tools: ToolList): ToolList {
  return tools && readTools(vocabulary, writeTools(vocabulary, tools));
}

function agentToolsAgree(read: Partial<Agent>, agent: Agent): boolean {
  const tools = effectiveTools(agent);
  // With no list there is nowhere to name subagents; that gap has a note of its own.
  const limit = tools || agent.subagents?.length === 0 ? agent.subagents : undefined;
  return (
    sameTools(effectiveTools(read), asPrinted(tools)) && (!allows(tools, 'delegate') || isEqual(read.subagents, limit))
  );
}

function withSubagents(list: readonly string[], agent: Agent, context: Context): readonly string[] {
  const names = agent.subagents?.map((id) => context.agentName(id)).join(', ');
  const spelled = (entry: string): string => vocabulary.bare(entry) + (names ? `(${names})` : '');
  return unique(list.map((entry) => (isDelegation(entry) ? spelled(entry) : entry)));
}

function writeAgentTools(agent: Agent, context: Context): Data {
  const tools = effectiveTools(agent);
  if (!tools) return agent.subagents?.length === 0 ? { disallowedTools: DELEGATION } : {};
  const list = writeTools(vocabulary, tools);
  return { tools: agent.subagents?.length ? withSubagents(list, agent, context) : list };
}

function delegatesFurther(read: Partial<Agent>, { subagents }: Agent): boolean {
  if (!subagents || !allows(effectiveTools(read), 'delegate')) return false;
  return !read.subagents?.every((id) => subagents.includes(id));
}

function fitAgentTools(override: Data, agent: Agent, refines: boolean, context: Context): Data {
  const wanted = effectiveTools(agent);
  const own = entries(override.tools ?? undefined);
  const denied = entries(override.disallowedTools ?? undefined);
  const had = readAgentTools({ tools: own, disallowedTools: denied }, context);
  // With no list of tools, the deny list is all that keeps the agent from delegating.
  const closing = !wanted && agent.subagents?.length === 0 ? DELEGATION : [];
  const list = own && wanted && fitTools(vocabulary, own, asPrinted(wanted) ?? [], refines);

  if (!refines) {
    if (closing.length > 0 && delegatesFurther(had, agent)) {
      return { ...override, disallowedTools: unique([...(denied ?? []), ...closing]) };
    }
    return allowsAll(asPrinted(wanted), had.tools) ? override : { ...override, tools: list };
  }
  const before = had.tools ?? (had.subagents && allBut(DELEGATION));
  const isNewlyGranted = (tool: Tool | undefined): boolean => !!tool && allows(wanted, tool) && !allows(before, tool);
  const stillDenied = denied?.filter((entry) => !isNewlyGranted(ownerOf(vocabulary, entry)));
  return {
    tools: list && withSubagents(list, agent, context),
    disallowedTools: stillDenied?.length ? unique([...stillDenied, ...closing]) : undefined,
  };
}

/** Entries of a deny list that the source's list does not already account for. */
function denialResidue(denied: readonly string[], tools: ToolList, label: string): Remark[] {
  const unmatched = denied.filter((entry) => {
    const tool = grantOf(vocabulary, entry);
    return tool === undefined ? tools === undefined : allows(tools, tool);
  });
  if (unmatched.length === 0) return [];
  return [{ field: 'tools', fidelity: 'widened', message: `Only ${label} denies it ${listSome(unmatched)}.` }];
}

function shellPatternIn(tools: unknown): string | undefined {
  if (Array.isArray(tools) && !tools.some((entry) => typeof entry === 'string' && entry.includes('(')))
    return undefined;
  return entries(tools)?.find((entry) => /^Bash\((?!\*\))/.test(entry));
}

export const agentTools: Field<Agent> = {
  name: 'tools',
  keys: ['tools', 'disallowedTools'],
  widens: (read, agent) => !allowsAll(asPrinted(effectiveTools(agent)), read.tools) || delegatesFurther(read, agent),
  read: readAgentTools,
  write: writeAgentTools,
  agrees: agentToolsAgree,
  fit: fitAgentTools,
  residue: (override, agent, label) => [
    ...toolResidue(vocabulary, entries(override.tools) ?? [], agent.tools, label),
    ...denialResidue(entries(override.disallowedTools) ?? [], effectiveTools(agent), label),
  ],
  traps(head) {
    const pattern = shellPatternIn(head.tools);
    if (pattern === undefined && !('allowed-tools' in head) && !('disallowed-tools' in head)) return [];
    const message = `${pattern} grants all of Bash: a pattern in an agent's tools restricts nothing.`;
    return [
      ...present<Trap>(pattern !== undefined && { code: 'ineffective-setting', at: ['tools'], message }),
      ...Object.entries({ 'allowed-tools': 'tools', 'disallowed-tools': 'disallowedTools' })
        .filter(([key]) => key in head)
        .map(([key, meant]) => ({
          code: 'ineffective-setting',
          at: [key],
          message: `An agent ignores "${key}". It reads "tools" and "disallowedTools".`,
          fix: renaming(head, [key], meant, meant === 'tools'),
        })),
    ];
  },
};

function deniedFor(tools: readonly Tool[]): string[] {
  const denied = CAPABILITIES.filter((capability) => !tools.includes(capability));
  const names = denied.flatMap((capability) => [...vocabulary.names[capability], ...(ALSO_DENIED[capability] ?? [])]);
  return tools.every(isCapability) ? [...names, 'mcp__*'] : names;
}

/** `allowed-tools` only pre-approves, so a command is limited by denying everything else. */
export const commandTools: Field<Command> = {
  name: 'tools',
  keys: ['disallowed-tools'],
  widens: (read, { tools }) => !allowsAll(tools, read.tools),
  read: (head) => ({ tools: allBut(entries(head['disallowed-tools']) ?? []) }),
  write: ({ tools }) => ({ 'disallowed-tools': tools && deniedFor(tools) }),
  agrees: (read, { tools }) => sameTools(read.tools, tools && allBut(deniedFor(tools))),
  notes({ tools }, head) {
    if (!tools || !isEqual(head['disallowed-tools'], deniedFor(tools))) return [];
    const message = 'A command has no list of allowed tools, so the other capabilities are denied while it runs.';
    return tools.every(isCapability)
      ? [{ field: 'tools', fidelity: 'emulated', message }]
      : [{ field: 'tools', fidelity: 'widened', message: `${message} Every MCP server stays available.` }];
  },
  residue: (override, { tools }, label) => denialResidue(entries(override['disallowed-tools']) ?? [], tools, label),
};
