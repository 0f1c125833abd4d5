import type { FileTree } from '../files';
import { freeId, slugify } from '../model/ids';
import {
  displayName,
  type Item,
  type ItemKey,
  idsOf,
  isAgent,
  isListKind,
  type Kind,
  type Project,
} from '../model/items';
import { applyEdits, type Edit, type RenameEdit } from './edits';
import { parseProject } from './parse';
import { itemAt } from './paths';
import { sourceValues } from './print';

export interface Rename {
  item: ItemKey;
  id: string;
}

/** A skill and a command are both started as `/<id>`, and an id that is only referred to must not gain an owner. */
function takenIds(project: Project, kind: Kind): string[] {
  const agents = project.items.filter(isAgent);
  if (kind === 'skills' || kind === 'commands') {
    return [...idsOf(project, 'skills'), ...idsOf(project, 'commands'), ...agents.flatMap(({ skills = [] }) => skills)];
  }
  if (kind !== 'agents') return idsOf(project, kind);
  // Some tools know an agent by its title.
  const named = agents.flatMap((agent) => [
    slugify(displayName(agent)),
    ...(agent.subagents ?? []),
    ...(agent.handoffs ?? []).map(({ to }) => to),
  ]);
  return [...idsOf(project, kind), ...named];
}

/** The items of `addition` whose ids are taken in `source`, each with a free one. */
export function renamesFor(source: FileTree, addition: FileTree): Rename[] {
  const [project, added] = [parseProject(source), parseProject(addition)];
  return added.items.flatMap(({ kind, id }) => {
    const taken = takenIds(project, kind);
    if (!taken.includes(id)) return [];
    const avoided = new Set([...taken, ...takenIds(added, kind)]);
    return [{ item: { kind, id }, id: freeId(id, (each) => avoided.has(each)) }];
  });
}

function wordingEdits(item: Item, renames: readonly Rename[]): Edit[] {
  if (isListKind(item.kind)) return [];
  const body = item.body.replace(/`([a-z0-9-]+)`/g, (mention, id: string) => {
    const rename = renames.find((each) => each.item.id === id);
    return rename ? `\`${rename.id}\`` : mention;
  });
  const own = renames.find((each) => each.item.kind === item.kind && each.item.id === item.id);
  const title = own && item.title && `${item.title} ${own.id.slice(item.id.length + 1)}`;
  return [
    ...(body === item.body ? [] : [{ type: 'setBody', item, body } as const]),
    ...(title ? [{ type: 'setFields', item, values: { title } } as const] : []),
  ];
}

/**
 * Adds the items of another source, and changes none that is there. References follow a new id, and so does a
 * mention of it in backticks.
 */
export function combineSources(source: FileTree, addition: FileTree): FileTree {
  const renames = renamesFor(source, addition);
  const renamed = applyEdits(addition, [
    ...parseProject(addition).items.flatMap((item) => wordingEdits(item, renames)),
    ...renames.map((rename): RenameEdit => ({ type: 'rename', ...rename })),
  ]);
  const files = [...renamed].filter(([path]) => itemAt(path));
  const entries = parseProject(renamed).items.filter(({ kind }) => isListKind(kind));
  return applyEdits(source, [
    ...files.map(([path, file]): Edit => ({ type: 'putFile', path, file })),
    ...entries.map((item): Edit => ({ type: 'create', item, values: sourceValues(item), body: '' })),
  ]);
}
