import type * as z from 'zod/mini';
import type { FileTree } from '../files';
import type { Problem } from '../problem';
import { type Data, own, unique } from '../values';
import { hookSchema, ignoreSchema, serverSchema } from './list-schemas';
import { type PolicySettings, ruleSchema } from './policy-schemas';
import {
  type ACTIVATIONS,
  agentSchema,
  commandSchema,
  type configSchema,
  DEFAULT_TIERS,
  type INVOCATIONS,
  instructionSchema,
  type overrideSchema,
  skillSchema,
} from './schema';

/** Each of these is a Markdown file of its own. */
const TEXT_KINDS = ['agents', 'skills', 'instructions', 'commands'] as const;
/** Each of these is an entry of a list in a YAML file, and has no text. */
export const LIST_KINDS = ['mcp', 'hooks', 'policies', 'ignore'] as const;
export const KINDS = [...TEXT_KINDS, ...LIST_KINDS] as const;
export type ListKind = (typeof LIST_KINDS)[number];
export type Kind = (typeof KINDS)[number];

export const ITEM_SCHEMAS = {
  agents: agentSchema,
  skills: skillSchema,
  instructions: instructionSchema,
  commands: commandSchema,
  mcp: serverSchema,
  hooks: hookSchema,
  policies: ruleSchema,
  ignore: ignoreSchema,
} as const;

export const KIND_NOUNS: Record<Kind, string> = {
  agents: 'agent',
  skills: 'skill',
  instructions: 'instruction',
  commands: 'command',
  mcp: 'MCP server',
  hooks: 'hook',
  policies: 'policy rule',
  ignore: 'ignore list',
};

export interface ItemKey {
  kind: Kind;
  id: string;
}

interface Identity<K extends Kind> extends ItemKey {
  kind: K;
  body: string;
  /** The pack's file that has the body, where the project's own has none. */
  bodyPath?: string;
}

interface Listed<K extends ListKind> extends Identity<K> {
  title?: undefined;
  description?: undefined;
}

export type Invocation = (typeof INVOCATIONS)[number];
export type Activation = (typeof ACTIVATIONS)[number];
export type Override = z.output<typeof overrideSchema>;
export type Config = z.output<typeof configSchema>;

export type Agent = z.output<typeof agentSchema> & Identity<'agents'>;
/** `files` are the bundled files, by their path from the skill's folder. */
export type Skill = z.output<typeof skillSchema> & Identity<'skills'> & { files: FileTree };
export type Instruction = z.output<typeof instructionSchema> & Identity<'instructions'> & { activation: Activation };
export type Command = z.output<typeof commandSchema> & Identity<'commands'>;
export type Server = z.output<typeof serverSchema> & Listed<'mcp'>;
export type Hook = z.output<typeof hookSchema> & Listed<'hooks'>;
export type PolicyRule = z.output<typeof ruleSchema> & Listed<'policies'>;
export type IgnoreList = z.output<typeof ignoreSchema> & Listed<'ignore'>;
export type Item = Agent | Skill | Instruction | Command | Server | Hook | PolicyRule | IgnoreList;

export type Handoff = NonNullable<Agent['handoffs']>[number];
export type Example = NonNullable<Agent['examples']>[number];
export type Argument = NonNullable<Command['arguments']>[number];

/** A source file that does not parse. What it built earlier is kept. */
export interface Unreadable extends ItemKey {
  /** The title and overrides that could be made out, so that references to the item still print right. */
  title?: string;
  targets?: Item['targets'];
}

export interface Project {
  /** Absent while `troupe.yaml` is missing or unreadable. */
  config: Config | undefined;
  policy: PolicySettings;
  items: readonly Item[];
  unreadable: readonly Unreadable[];
  problems: readonly Problem[];
}

export function isKind(text: string): text is Kind {
  return (KINDS as readonly string[]).includes(text);
}

export function isListKind(kind: Kind): kind is ListKind {
  return (LIST_KINDS as readonly string[]).includes(kind);
}

/** `agents/planner`: how notes, problems and the lock name an item. */
export function refOf({ kind, id }: ItemKey): string {
  return `${kind}/${id}`;
}

export function parseRef(ref: string): ItemKey | undefined {
  const [kind = '', id] = ref.split('/');
  return isKind(kind) && id ? { kind, id } : undefined;
}

export function isAgent(item: Item): item is Agent {
  return item.kind === 'agents';
}

/** Whether the item is a hook that can stop what sets it off. */
export function mayBlock(item: Item): boolean {
  return item.kind === 'hooks' && (item.event === 'before-tool' || item.event === 'prompt-submit');
}

export function displayName({ title, id }: { title?: string; id: string }): string {
  return title?.trim() || id;
}

export function findItem({ items }: Pick<Project, 'items'>, { kind, id }: ItemKey): Item | undefined {
  return items.find((item) => item.kind === kind && item.id === id);
}

/** The ids of one kind, those of unreadable files included. */
export function idsOf({ items, unreadable }: Project, kind: Kind): string[] {
  return [...items, ...unreadable].filter((item) => item.kind === kind).map((item) => item.id);
}

export function isLeftOut(item: Pick<Item, 'targets'>, target: string): boolean {
  const override = own(item.targets, target);
  return override === false || override?.$leftOut === true;
}

const NO_OVERRIDE: Override = {};

export function overrideFor(item: Pick<Item, 'targets'>, target: string): Override {
  return own(item.targets, target) || NO_OVERRIDE;
}

/** An item's fields by name, for code that is driven by a table of them. */
export function fieldsOf(item: Item): Data {
  return { ...item };
}

export function tiersOf(config: Config | undefined): string[] {
  return unique([...DEFAULT_TIERS, ...Object.keys(config?.models ?? {})]);
}
