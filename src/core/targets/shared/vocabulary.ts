import {
  allows,
  CAPABILITIES,
  type Capability,
  isCapability,
  parseMcp,
  type Tool,
  type ToolList,
} from '../../model/tools';
import { collect, memoize, unique } from '../../values';
import { listSome } from '../../words';
import type { Remark } from '../types';

type Names = Partial<Record<Capability, readonly string[]>>;

/** A tool's names for what an agent can do. */
export interface Vocabulary {
  /** What is written for each capability. */
  names: Record<Capability, readonly string[]>;
  /** Other names that grant it. */
  aliases: Names;
  /** Names that belong to a capability, and go when it goes, but are too weak to grant it. */
  parts: Names;
  /** Sets of names that each give all of a capability. With less, a list is finer than the source can say. */
  wholes: Partial<Record<Capability, readonly (readonly string[])[]>>;
  /** A list's entry as the tables above would spell it, letter case aside. */
  bare(entry: string): string;
  /** The entry for the group that an entry is a member of. A member that no table names goes when its group goes. */
  groupOf?(entry: string): string | undefined;
  parseMcp(entry: string): Tool | undefined;
  printMcp(server: string, name: string | undefined): string;
}

/** By a name in small letters. Of two capabilities that have a name, the first counts. */
const capabilitiesByName = memoize(
  (table: Names) =>
    new Map(
      CAPABILITIES.toReversed().flatMap((capability) =>
        (table[capability] ?? []).map((name): [string, Capability] => [name.toLowerCase(), capability]),
      ),
    ),
);

function capabilityIn(table: Names, bare: string): Capability | undefined {
  return capabilitiesByName(table).get(bare.toLowerCase());
}

export function grantOf(vocabulary: Vocabulary, entry: string): Tool | undefined {
  const bare = vocabulary.bare(entry);
  return capabilityIn(vocabulary.names, bare) ?? capabilityIn(vocabulary.aliases, bare) ?? vocabulary.parseMcp(entry);
}

/** The tool that an entry grants, or else the one that it is a part of. */
export function ownerOf(vocabulary: Vocabulary, entry: string): Tool | undefined {
  const group = vocabulary.groupOf?.(entry);
  const named = grantOf(vocabulary, entry) ?? capabilityIn(vocabulary.parts, vocabulary.bare(entry));
  return named ?? (group === undefined ? undefined : ownerOf(vocabulary, group));
}

export function readTools(vocabulary: Vocabulary, entries: readonly string[] | undefined): Tool[] | undefined {
  if (!entries || entries.includes('*')) return undefined;
  return unique(entries.map((entry) => grantOf(vocabulary, entry)).filter((tool) => tool !== undefined));
}

const writerOf = memoize((vocabulary: Vocabulary) =>
  memoize((tools: readonly Tool[]): readonly string[] =>
    unique(
      collect(tools, (tool) => {
        if (isCapability(tool)) return vocabulary.names[tool];
        const mcp = parseMcp(tool);
        return mcp && [vocabulary.printMcp(mcp.server, mcp.name)];
      }),
    ),
  ),
);

export function writeTools(vocabulary: Vocabulary, tools: readonly Tool[]): readonly string[] {
  return writerOf(vocabulary)(tools);
}

/**
 * Fits a tool's own list to the source's: entries for what was taken away go, and with `grow`, entries for what was
 * added come. Entries that the source has no word for stay.
 */
export function fitTools(
  vocabulary: Vocabulary,
  own: readonly string[],
  wanted: readonly Tool[],
  grow: boolean,
): string[] {
  const granted = readTools(vocabulary, own);
  if (!granted) return [...writeTools(vocabulary, wanted)];
  const removed = granted.filter((tool) => !allows(wanted, tool));
  const kept = own.filter((entry) => {
    const tool = ownerOf(vocabulary, entry);
    return tool === undefined || !removed.includes(tool);
  });
  const has = readTools(vocabulary, kept);
  const missing = wanted.filter((tool) => !allows(has, tool) && (grow || allows(granted, tool)));
  return [...kept, ...writeTools(vocabulary, missing)];
}

/** What other tools miss when they get the source's list in place of this tool's own. */
export function toolResidue(vocabulary: Vocabulary, own: readonly string[], tools: ToolList, label: string): Remark[] {
  const remarks: Remark[] = [];
  const untranslated = own.filter((entry) => entry !== '*' && grantOf(vocabulary, entry) === undefined);
  if (untranslated.length > 0) {
    const message = `Only ${label} knows ${listSome(untranslated)}.`;
    remarks.push({ field: 'tools', fidelity: 'dropped', message });
  }
  for (const capability of CAPABILITIES) {
    const entries = own.filter((entry) => grantOf(vocabulary, entry) === capability);
    const has = entries.map((entry) => vocabulary.bare(entry).toLowerCase());
    const isWhole = vocabulary.wholes[capability]?.some((set) => set.every((name) => has.includes(name.toLowerCase())));
    if (entries.length > 0 && isWhole === false && allows(tools, capability)) {
      const message = `In ${label} it has only ${listSome(entries)}. Here it gets all of "${capability}".`;
      remarks.push({ field: 'tools', fidelity: 'widened', message });
    }
  }
  return remarks;
}
