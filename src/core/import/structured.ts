import type { Names } from '../compile/context';
import type { FileTree, Skipped } from '../files';
import { freeId, slugify } from '../model/ids';
import { type Agent, type ItemKey, isAgent, type Project, refOf } from '../model/items';
import type { Problem } from '../problem';
import { readManifests } from '../structured/manifest';
import { coversAny, isAgentFile, isManifest, stemOfAgentFile } from '../structured/paths';
import { readAgentFile } from '../structured/read-file';
import { agentOf } from '../structured/to-agent';
import { trimBody } from '../syntax/text';
import { compareText } from '../values';
import { isStructuredPath } from './select';

/** Structured agents belong to no tool. They are read once, never enter the lock, and so are never written. */
export interface StructuredIntake {
  agents: { path: string; agent: Agent }[];
  repaired: Problem[];
  skipped: Skipped[];
  problems: Problem[];
}

/** Stands in `ImportedFile.target` for a file of no tool. */
export const STRUCTURED = '*.agent.yaml';

interface Ground {
  files: FileTree;
  project: Project;
  /** The items that are being imported from tools' and plugins' files. */
  rivals: readonly (ItemKey & { path: string })[];
  names: Names;
  /** Only some tools' files were asked for. */
  isLimited: boolean;
}

export function takeStructured({ files, project, rivals, names, isLimited }: Ground): StructuredIntake {
  const found = [...files.keys()].filter(isStructuredPath).toSorted(compareText);
  const paths = found.filter(isAgentFile);
  const result: StructuredIntake = { agents: [], repaired: [], skipped: [], problems: [] };
  if (isLimited) {
    const reason = 'A structured agent belongs to no tool. It is read by an import that names none.';
    return { ...result, skipped: paths.map((path) => ({ path, reason })) };
  }
  const manifests = found.filter((path) => isManifest(path) && coversAny(path, paths));
  const { listed, repaired, skipped } = readManifests(manifests, files);
  result.repaired.push(...repaired);
  result.skipped.push(...skipped);

  const known = new Set([...project.items, ...project.unreadable, ...rivals].map(refOf));
  const added = new Set<string>();
  const texts = new Set(project.items.filter(isAgent).map(textOf));
  for (const path of paths) {
    const read = readAgentFile(path, files.get(path) ?? { content: '' }, listed.get(path));
    if (!('values' in read)) {
      result.skipped.push({ path, line: read.line, reason: `${read.message}.`, unreadable: !read.isForeign });
      continue;
    }
    const stem = slugify(stemOfAgentFile(path));
    const wanted = slugify(read.values.name) || stem || 'agent';
    const isTaken = (id: string): boolean => known.has(refOf({ kind: 'agents', id })) || added.has(id);
    const agent = agentOf(freeId(wanted, isTaken), read, names);
    const isNew = !isTaken(wanted) && !isTaken(stem) && !texts.has(textOf(agent));
    const reason = isNew ? undefined : reasonToPass(agent, [wanted, stem], project, rivals, result.agents);
    if (reason !== undefined) {
      result.skipped.push({ path, reason });
      continue;
    }

    const about = { severity: 'warning', file: path, item: refOf(agent) } as const;
    result.agents.push({ path, agent });
    added.add(agent.id);
    result.repaired.push(
      ...read.faults.map(({ line, message }) => ({ ...about, code: 'repaired', line, message: `${message}.` })),
    );
    result.problems.push(...read.slips.map((slip) => ({ ...about, ...slip })));
    if (agent.id !== wanted) {
      const message = `Another file gives the id "${wanted}", so this one is "${agent.id}".`;
      result.problems.push({ ...about, code: 'id-taken', severity: 'info', line: 1, message });
    }
  }
  return result;
}

const textOf = ({ description, body }: Agent): string => JSON.stringify([description, trimBody(body)]);

/** An agent is known by its id or, since it may have been renamed, by its description and text. */
function reasonToPass(
  agent: Agent,
  ids: readonly string[],
  { items, unreadable }: Project,
  rivals: Ground['rivals'],
  earlier: StructuredIntake['agents'],
): string | undefined {
  const hasId = ({ kind, id }: ItemKey): boolean => kind === 'agents' && ids.includes(id);
  const isAlike = (other: Project['items'][number]): boolean =>
    other.kind === 'agents' && other.description === agent.description && trimBody(other.body) === trimBody(agent.body);

  const twin = rivals.find(hasId);
  if (twin) return `The same agent is in ${twin.path}, which a tool loads, so that file is imported.`;
  const same = items.find(isAlike);
  if (same) return `The project has it already, as ${refOf(same)}.`;
  const rival = [...items, ...unreadable].find(hasId);
  if (rival) return `The project has ${refOf(rival)} already, with another text. Delete that to import this file.`;
  const copy = earlier.find((other) => hasId(other.agent) && isAlike(other.agent));
  return copy && `It says the same as ${copy.path}.`;
}
