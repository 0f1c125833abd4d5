import { slugify } from '../model/ids';
import { type Config, type Item, overrideFor, type Project, type Unreadable } from '../model/items';
import { type Permission, permissionsFor } from '../policy/permission';
import { formatAt, nestedStemOf, stemOf, USUAL_NAME } from '../targets/layout';
import type { Context, Target } from '../targets/types';
import { createCache, memoize, own } from '../values';
import type { Placement } from './types';

/** The names that one tool knows the project's agents by, its models, and the rules that it gets. */
export interface Names {
  byId: ReadonlyMap<string, string>;
  models: Config['models'];
  permissions: readonly Permission[];
}

export function namesFrom(
  byId: ReadonlyMap<string, string>,
  models: Config['models'],
  permissions: readonly Permission[] = [],
): Names {
  return { byId, models, permissions };
}

const idsByName = memoize(
  (byId: Names['byId']) => new Map([...byId].map(([id, name]): [string, string] => [name, id]).toReversed()),
);

/** The name of the agent at a path, if its file declares none. */
export function nameAt(agent: Pick<Unreadable, 'id' | 'title'>, { target, format, path }: Placement): string {
  const stem = stemOf(format, path);
  if (stem === USUAL_NAME) return target.agentName(agent, agent.id, agent.id);
  return target.agentName(agent, stem, nestedStemOf(format, path) ?? stem);
}

export function nameIn(target: Target, agent: Item | Unreadable): string {
  const { name, $path } = overrideFor(agent, target.id);
  if (typeof name === 'string' && name.trim()) return name.trim();
  const format = $path === undefined ? undefined : formatAt(target, $path);
  const subject = name === null ? { id: agent.id } : agent;
  return format && $path !== undefined
    ? nameAt(subject, { target, format, path: $path })
    : target.agentName(subject, agent.id, agent.id);
}

export function namesIn(target: Target, items: readonly (Item | Unreadable)[], models: Config['models']): Names {
  const byId = new Map<string, string>();
  for (const item of items) if (item.kind === 'agents') byId.set(item.id, nameIn(target, item));
  return namesFrom(byId, models, permissionsFor(items, target.id));
}

/** All that an agent's names depend on. */
export const namingOf: (agent: Item | Unreadable) => string = (agent) =>
  agent.title === undefined && agent.targets === undefined ? agent.id : fullNamingOf(agent);

const fullNamingOf = memoize(({ id, title, targets }: Item | Unreadable) => JSON.stringify([id, title, targets]));

const named = createCache<Target, Names>();

/** Gives each tool's names. They stay the same objects for as long as no agent's name and no rule changes. */
export const namesByTarget: (project: Project) => (target: Target) => Names = memoize(
  ({ items, unreadable, config }) => {
    const agents = [...items, ...unreadable].filter(({ kind }) => kind === 'agents');
    const rules = items.filter(({ kind }) => kind === 'policies');
    const inputs = [config, ...agents.map(namingOf), ...rules];
    return memoize((target) => named(target, inputs, () => namesIn(target, [...agents, ...rules], config?.models)));
  },
);

export function modelFor(target: Target, tier: string, models: Config['models']): string | undefined {
  return own(own(models, tier), target.id)?.trim() || own(target.models, tier);
}

/** A class, because one is made for every file, and most are never asked anything. */
class FileContext implements Context {
  readonly targetId: string;
  readonly label: string;
  readonly permissions: readonly Permission[];
  private readonly placement: Placement;
  private readonly names: Names;

  constructor(placement: Placement, names: Names) {
    this.targetId = placement.target.id;
    this.label = placement.target.label;
    this.permissions = names.permissions;
    this.placement = placement;
    this.names = names;
  }

  get stem(): string {
    return stemOf(this.placement.format, this.placement.path);
  }

  agentName(id: string): string {
    return this.names.byId.get(id) ?? id;
  }

  agentId(name: string): string {
    const isSpellingOfId = !this.placement.target.builtInAgents.includes(name) && this.isAgent(slugify(name));
    return idsByName(this.names.byId).get(name) ?? (isSpellingOfId ? slugify(name) : name);
  }

  isAgent(id: string): boolean {
    return this.names.byId.has(id);
  }

  modelFor(tier: string): string | undefined {
    return modelFor(this.placement.target, tier, this.names.models);
  }
}

export function contextFor(placement: Placement, names: Names): Context {
  return new FileContext(placement, names);
}
