import type { Agent } from '../../model/items';
import { allowsAll, effectiveTools, isCapability, sameTools, type Tool, type ToolList } from '../../model/tools';
import { asList } from '../../syntax/lists';
import { type Data, filterData, unique } from '../../values';
import { listQuoted } from '../../words';
import type { Trap } from '../traps';
import type { Field } from '../types';
import { meantTool } from './counterparts';
import { dropped, present } from './remarks';
import { guess } from './shapes';
import { fitTools, readTools, toolResidue, type Vocabulary, writeTools } from './vocabulary';

/** How a tool keeps an agent's list of allowed tools. */
export interface ToolListDialect {
  vocabulary: Vocabulary;
  keys: readonly string[];
  /** The list as the vocabulary spells it. Nothing, for every tool. */
  unpack(head: Data): string[] | undefined;
  pack(entries: string[], agent: Agent): Data;
  /** Matches the names that the tool has, where they are all known. */
  known?: RegExp;
  /** What an unknown name does. */
  ifUnknown?: string;
}

export function toolListField(dialect: ToolListDialect): Field<Agent> {
  const { vocabulary } = dialect;
  const read = (head: Data): Tool[] | undefined => readTools(vocabulary, dialect.unpack(head));
  const write = (agent: Agent): Data => {
    const tools = effectiveTools(agent);
    return tools ? dialect.pack([...writeTools(vocabulary, tools)], agent) : {};
  };
  const asWritten = (agent: Agent): ToolList => read(write(agent));
  return {
    name: 'tools',
    keys: dialect.keys,
    read: (head) => ({ tools: read(head) }),
    write,
    agrees: ({ tools }, agent) => sameTools(tools, asWritten(agent)),
    widens: ({ tools }, agent) => !allowsAll(asWritten(agent), tools),
    fit(override, agent, refines) {
      const set = filterData(override, (_key, value) => value !== null);
      const [own, wanted] = [dialect.unpack(set), asWritten(agent)];
      if (!refines && allowsAll(wanted, read(set))) return override;
      if (!wanted) return {};
      return own ? dialect.pack(fitTools(vocabulary, own, wanted, refines), agent) : {};
    },
    notes({ tools = [] }, _head, { label }) {
      const missing = tools.filter((tool) => isCapability(tool) && vocabulary.names[tool].length === 0);
      return present(
        missing.length > 0 && dropped('tools', `An agent in ${label} cannot have ${listQuoted(missing)}.`),
      );
    },
    residue: (override, agent, label) => toolResidue(vocabulary, dialect.unpack(override) ?? [], agent.tools, label),
    traps(head, { label }) {
      const unknown = dialect.unpack(head)?.filter((entry) => dialect.known?.test(entry) === false) ?? [];
      const message = `${label} has no tool called ${listQuoted(unknown)}, and ${dialect.ifUnknown}.`;
      const names = Object.values(vocabulary.names).flat();
      const meant = asList(head.tools).map((entry) => (unknown.includes(entry) ? meantTool(entry, names) : entry));
      const fix = meant.includes(undefined) ? undefined : guess(unique(meant));
      return present<Trap>(unknown.length > 0 && { code: 'will-not-load', at: ['tools'], message, fix });
    },
  };
}
