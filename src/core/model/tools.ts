import { memoize, unique } from '../values';

export const CAPABILITIES = ['read', 'search', 'edit', 'shell', 'web', 'delegate', 'todo', 'ask'] as const;
export type Capability = (typeof CAPABILITIES)[number];

/** A capability, `mcp:<server>` or `mcp:<server>/<tool>`. */
export type Tool = string;

/** Absent means every tool. */
export type ToolList = readonly Tool[] | undefined;

const MCP_PATTERN = /^mcp:([\w.@-]+)(?:\/([\w.-]+))?$/;

export function isCapability(tool: Tool): tool is Capability {
  return (CAPABILITIES as readonly string[]).includes(tool);
}

export function isTool(text: string): boolean {
  return isCapability(text) || MCP_PATTERN.test(text);
}

export function parseMcp(tool: Tool): { server: string; name: string | undefined } | undefined {
  const [, server, name] = MCP_PATTERN.exec(tool) ?? [];
  return server === undefined ? undefined : { server, name };
}

export function mcpTool(server: string, name: string | undefined): Tool | undefined {
  const tool = name === undefined || name === '*' ? `mcp:${server}` : `mcp:${server}/${name}`;
  return MCP_PATTERN.test(tool) ? tool : undefined;
}

/** A whole MCP server covers each of its tools. */
export function allows(list: ToolList, tool: Tool): boolean {
  if (list === undefined || list.includes(tool)) return true;
  return tool.includes('/') && list.some((entry) => tool.startsWith(`${entry}/`));
}

export function allowsAll(list: ToolList, tools: ToolList): boolean {
  return tools === undefined ? list === undefined : tools.every((tool) => allows(list, tool));
}

export function sameTools(a: ToolList, b: ToolList): boolean {
  return allowsAll(a, b) && allowsAll(b, a);
}

export function commonTools(a: ToolList, b: ToolList): Tool[] | undefined {
  if (!a && !b) return undefined;
  return unique([...(a ?? []), ...(b ?? [])]).filter((tool) => allows(a, tool) && allows(b, tool));
}

const MOST_SHARED_LISTS = 500;
const sharedLists = new Map<string, readonly Tool[]>();

/** Gives equal lists as one object. A team has few lists between its agents, so what follows from one is worked out once. */
export function sharedToolList(tools: readonly Tool[]): readonly Tool[] {
  const key = tools.join(' ');
  const known = sharedLists.get(key);
  if (known) return known;
  if (sharedLists.size >= MOST_SHARED_LISTS) sharedLists.clear();
  // The constants take one byte a letter in V8, and so does each file that names them. Their copies may take two.
  const list = tools.map((tool) => CAPABILITIES.find((capability) => capability === tool) ?? tool);
  sharedLists.set(key, list);
  return list;
}

const withDelegation = memoize((tools: readonly Tool[]) => unique([...tools, 'delegate']));
const withoutDelegation = memoize((tools: readonly Tool[]) => tools.filter((tool) => tool !== 'delegate'));

/** Named subagents imply `delegate`, and an empty list of them takes it away. */
export function effectiveTools({ tools, subagents }: { tools?: ToolList; subagents?: readonly string[] }): ToolList {
  if (!tools || !subagents) return tools;
  return subagents.length > 0 ? withDelegation(tools) : withoutDelegation(tools);
}
