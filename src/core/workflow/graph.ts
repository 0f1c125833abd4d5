import { type Agent, isAgent, type Project } from '../model/items';
import { allows } from '../model/tools';
import type { Edit } from '../source/edits';
import { isBuiltInAgent } from '../targets';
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

/** The edit that draws a link, and the link's id. A subagent that is listed already needs no edit. */
export function connect(agent: Agent, type: LinkType, to: string): { edits: Edit[]; id: string } {
  const { handoffs = [], subagents = [] } = agent;
  if (type === 'subagent' && subagents.includes(to))
    return { edits: [], id: linkId(agent.id, type, subagents.indexOf(to)) };
  const values = type === 'handoff' ? { handoffs: [...handoffs, { to }] } : { subagents: [...subagents, to] };
  return {
    edits: [{ type: 'setFields', item: agent, values }],
    id: linkId(agent.id, type, (type === 'handoff' ? handoffs : subagents).length),
  };
}

/** An agent that could call any other keeps an emptied list, which means none. For the rest, no list says that. */
export function subagentsValue({ tools }: Agent, subagents: string[]): string[] | undefined {
  return subagents.length > 0 || allows(tools, 'delegate') ? subagents : undefined;
}

export function disconnect(agent: Agent, { type, index }: Link): Edit {
  const handoffs = agent.handoffs?.toSpliced(index, 1);
  const values =
    type === 'handoff'
      ? { handoffs: handoffs?.length ? handoffs : undefined }
      : { subagents: subagentsValue(agent, agent.subagents?.toSpliced(index, 1) ?? []) };
  return { type: 'setFields', item: agent, values };
}
