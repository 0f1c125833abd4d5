import { type Agent, isAgent, type Project } from '../model/items';
import { isBuiltInAgent } from '../targets/outline';
import { compareText } from '../values';

export type LinkType = 'handoff' | 'subagent';

export interface Link {
  /** `<from>.<type>.<index>` */
  id: string;
  type: LinkType;
  from: string;
  to: string;
  /** Its place in the agent's list of handoffs or subagents. */
  index: number;
  label?: string;
  send?: boolean;
}

/** An agent, or the place of one that is named but cannot be shown. */
export type Member =
  { id: string; status: 'agent'; agent: Agent } | { id: string; status: 'unreadable' | 'built-in' | 'missing' };

export interface Graph {
  members: Member[];
  links: Link[];
}

export function linkId(from: string, type: LinkType, index: number): string {
  return `${from}.${type}.${index}`;
}

export function graphOf({ items, unreadable }: Project): Graph {
  const agents = items.filter(isAgent);
  const links = agents.flatMap(({ id: from, handoffs = [], subagents = [] }) => [
    ...handoffs.map(
      ({ to, label, send }, index): Link => ({
        id: linkId(from, 'handoff', index),
        type: 'handoff',
        from,
        to,
        index,
        label,
        send,
      }),
    ),
    ...subagents.map((to, index): Link => ({ id: linkId(from, 'subagent', index), type: 'subagent', from, to, index })),
  ]);
  const members = new Map<string, Member>(agents.map((agent) => [agent.id, { id: agent.id, status: 'agent', agent }]));
  for (const { kind, id } of unreadable)
    if (kind === 'agents' && !members.has(id)) members.set(id, { id, status: 'unreadable' });
  for (const { to } of links)
    if (!members.has(to)) members.set(to, { id: to, status: isBuiltInAgent(to) ? 'built-in' : 'missing' });
  return { members: [...members.values()].toSorted((a, b) => compareText(a.id, b.id)), links };
}

/** An agent, those that it links to or that link to it, and its own links. */
export function neighbourhood({ members, links }: Graph, id: string): Graph {
  const own = links.filter(({ from, to }) => from === id || to === id);
  const near = new Set([id, ...own.flatMap(({ from, to }) => [from, to])]);
  return { members: members.filter((member) => near.has(member.id)), links: own };
}
