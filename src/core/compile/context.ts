import { slugify } from '../model/ids';
import { type Config, type Item, overrideFor, type Unreadable } from '../model/items';
import { formatAt, stemOf } from '../targets/layout';
import type { Context, Target } from '../targets/types';
import { own } from '../values';
import type { Placement } from './types';

/** The names that one tool knows the project's agents by, and its models. */
export interface Names {
  byId: ReadonlyMap<string, string>;
  byName: ReadonlyMap<string, string>;
  models: Config['models'];
}

export function namesFrom(byId: ReadonlyMap<string, string>, models: Config['models']): Names {
  return { byId, byName: new Map([...byId].map(([id, name]): [string, string] => [name, id]).toReversed()), models };
}

export function nameIn(target: Target, agent: Item | Unreadable): string {
  const { name, $path } = overrideFor(agent, target.id);
  if (typeof name === 'string' && name.trim()) return name.trim();
  const format = $path === undefined ? undefined : formatAt(target, $path);
  const stem = format && $path !== undefined ? stemOf(format, $path) : agent.id;
  return target.agentName(name === null ? { id: agent.id } : agent, stem);
}

export function namesIn(target: Target, items: readonly (Item | Unreadable)[], models: Config['models']): Names {
  const agents = items.filter((item) => item.kind === 'agents');
  return namesFrom(new Map(agents.map((agent) => [agent.id, nameIn(target, agent)])), models);
}

export function modelFor(target: Target, tier: string, models: Config['models']): string | undefined {
  return own(own(models, tier), target.id)?.trim() || own(target.models, tier);
}

export function contextFor({ target, format, path }: Placement, { byId, byName, models }: Names): Context {
  return {
    label: target.label,
    stem: stemOf(format, path),
    agentName: (id) => byId.get(id) ?? id,
    agentId(name) {
      const isSpellingOfId = !target.builtInAgents.includes(name) && byId.has(slugify(name));
      return byName.get(name) ?? (isSpellingOfId ? slugify(name) : name);
    },
    isAgent: (id) => byId.has(id),
    modelFor: (tier) => modelFor(target, tier, models),
  };
}
