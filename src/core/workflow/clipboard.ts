import { decodeText, type FileTree } from '../files';
import { freeId, ID_PATTERN } from '../model/ids';
import { agentSchema } from '../model/schema';
import * as z from '../model/zod';
import type { Point, Positions } from '../source/layout';
import { duplicateItem } from '../source/lifecycle';
import { parseProject } from '../source/parse';
import { itemPath } from '../source/paths';
import { applyPlainEdits, type Edit } from '../source/plain-edits';
import { redirect } from '../source/redirect';
import { graphOf } from './graph';
import { teamOf } from './reach';
import { connect } from './relink';

const id = z.string().check(z.regex(ID_PATTERN));
const clipSchema = z.object({
  troupe: z.literal(1),
  agents: z.array(z.object({ id, text: z.string(), x: z.number(), y: z.number() })).check(z.minLength(1)),
  /** Other agents' links to these, which cutting them removed. */
  severed: z.array(
    z.object({ from: id, to: id, handoff: z.optional(agentSchema.shape.handoffs.def.innerType.def.element) }),
  ),
});
type Clip = z.output<typeof clipSchema>;

export interface Pasted {
  edits: Edit[];
  positions: Positions;
  /** Agents that the copies linked to, and that this project lacks. Those links are left out. */
  unknown: string[];
}

const keyOf = (name: string): { kind: 'agents'; id: string } => ({ kind: 'agents', id: name });

/** Agents as text for the system's clipboard, so that they can go to another project or tab. */
export function copyAgents(source: FileTree, positions: Positions, isCut = false): string | undefined {
  const agents = [...positions].flatMap(([name, { x, y }]) => {
    const file = source.get(itemPath(keyOf(name)));
    const text = file && decodeText(file)?.text;
    return text === undefined ? [] : { id: name, text, x, y };
  });
  const project = parseProject(source);
  const severed = graphOf(project)
    .links.filter(({ from, to }) => isCut && !positions.has(from) && agents.some((agent) => agent.id === to))
    .map(({ from, to, type, index }) => ({
      from,
      to,
      handoff: type === 'handoff' ? teamOf(project).get(from)?.handoffs?.[index] : undefined,
    }));
  return agents.length > 0 ? JSON.stringify({ troupe: 1, agents, severed }) : undefined;
}

function parseClip(text: string): Clip | undefined {
  try {
    return clipSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

function rejoined(source: FileTree, links: Clip['severed']): Edit[] {
  let current = source;
  return links.flatMap(({ from, to, handoff }) => {
    const owner = teamOf(parseProject(current)).get(from);
    const edits = owner ? connect(owner, handoff ? 'handoff' : 'subagent', to, handoff).edits : [];
    current = applyPlainEdits(current, edits);
    return edits;
  });
}

/** An id that is taken gets a free one, and links among the copies follow. Nothing, if the text holds no agents. */
export function pasteAgents(source: FileTree, text: string): Pasted | undefined {
  const clip = parseClip(text);
  if (!clip) return undefined;
  const files = new Map(clip.agents.map((agent) => [itemPath(keyOf(agent.id)), { content: agent.text }]));
  const isInProject = (name: string): boolean => source.has(itemPath(keyOf(name)));
  const positions = new Map<string, Point>();
  for (const { id: name, x, y } of clip.agents) {
    const free = isInProject(name)
      ? freeId(`${name}-copy`, (other) => isInProject(other) || files.has(itemPath(keyOf(other))))
      : name;
    positions.set(free, { x, y });
    if (free === name) continue;
    duplicateItem(files, keyOf(name), free);
    files.delete(itemPath(keyOf(name)));
    redirect(files, keyOf(name), free);
  }
  const named = graphOf(parseProject(files)).members;
  const unknown = named
    .filter((member) => member.status === 'missing' && !isInProject(member.id))
    .map((member) => member.id);
  for (const name of unknown) redirect(files, keyOf(name), undefined);
  const puts = [...files].map(([path, file]): Edit => ({ type: 'putFile', path, file }));
  return {
    edits: [
      ...puts,
      ...rejoined(
        source,
        clip.severed.filter(({ to }) => !isInProject(to)),
      ),
    ],
    positions,
    unknown,
  };
}
