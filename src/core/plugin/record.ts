import { decodeText, type FileData } from '../files';
import type { Item, Kind } from '../model/items';
import * as z from '../model/zod';
import { sourceValues } from '../source/print';
import { json } from '../syntax/json';
import { type Data, filterData } from '../values';

const data = z.record(z.string(), z.unknown());

const recordSchema = z.object({
  version: z.literal(1),
  /** The hash of each file that the export wrote, by its path from the marketplace's root. */
  files: z.record(z.string(), z.string()),
  /** By an item's reference. */
  items: z.record(
    z.string(),
    z.object({
      fields: data,
      /** For an instruction, the file that holds its text. For a hook, what tells it from the others. */
      at: z.optional(z.string()),
      isImported: z.optional(z.boolean()),
      /** For an agent: its list of tools leaves it to `subagents` to say that it delegates. */
      impliesDelegation: z.optional(z.boolean()),
    }),
  ),
  /** The keys of `troupe.yaml` and `policies.yaml` that shaped the plugin. */
  examples: z.optional(z.unknown()),
  policy: z.optional(data),
});

export type PluginRecord = z.output<typeof recordSchema>;

/** Fields that a plugin's files do not hold, or hold only as prose. What an item may run is never among them. */
const UNSAID: Partial<Record<Kind, readonly string[]>> = {
  agents: ['title', 'invocation', 'subagents', 'handoffs', 'examples'],
  skills: ['title', 'examples'],
  commands: ['title', 'arguments', 'hint'],
  hooks: ['writtenFor'],
  mcp: [],
};
const PER_TOOL = ['id', 'targets', 'accepted', 'suppress', 'unset'];

/** Instructions, rules and ignore lists have no file of their kind in a plugin, so all their fields count. */
export function isUnsaid(kind: Kind, field: string): boolean {
  return UNSAID[kind]?.includes(field) ?? !PER_TOOL.includes(field);
}

export function unsaidFields(item: Item): Data {
  return filterData(sourceValues(item), (key, value) => value !== undefined && isUnsaid(item.kind, key));
}

/** Nothing, for a file that is missing or is no record. */
export function parseRecord(file: FileData | undefined): PluginRecord | undefined {
  const parsed = json().parse((file && decodeText(file)?.text) ?? '');
  return 'data' in parsed ? recordSchema.safeParse(parsed.data).data : undefined;
}

export function jsonFile(value: Data): FileData {
  return { content: `${JSON.stringify(value, null, 2)}\n` };
}
