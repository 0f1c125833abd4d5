import type { ReactNode } from 'react';
import { CAPABILITIES, type Capability, isTool, parseMcp, type Tool } from '../../../core/model/tools';
import { useBuild } from '../../state/use-build';
import { Chip } from '../../ui/chip';
import { serverNames } from '../kinds';
import { TokenInput } from './inputs';

const MEANINGS: Record<Capability, string> = {
  read: 'Read files',
  search: 'Search the code',
  edit: 'Create and change files',
  shell: 'Run commands',
  web: 'Search and fetch from the web',
  delegate: 'Call subagents',
  todo: 'Keep a to-do list',
  ask: 'Ask the user a question',
};

export function CapabilityChips({
  chosen,
  onToggle,
}: {
  chosen: readonly Tool[];
  onToggle: (capability: Capability) => void;
}): ReactNode {
  return CAPABILITIES.map((capability) => (
    <Chip
      key={capability}
      title={MEANINGS[capability]}
      pressed={chosen.includes(capability)}
      onClick={() => onToggle(capability)}
    >
      {capability}
    </Chip>
  ));
}

const checkMcp = (text: string): string | undefined =>
  isTool(`mcp:${text}`) ? undefined : 'Write a server, as in github, or one of its tools, as in github/get_issue.';

/** Edits the MCP servers and tools in a list, and leaves its other entries where they are. */
export function McpToolsInput({
  tools,
  onChange,
}: {
  tools: readonly Tool[];
  onChange: (tools: Tool[]) => void;
}): ReactNode {
  const servers = serverNames(useBuild().project);
  return (
    <TokenInput
      aria-label="MCP tools"
      placeholder="MCP server, or server/tool…"
      values={tools.filter(parseMcp).map((tool) => tool.slice('mcp:'.length))}
      suggestions={servers}
      check={checkMcp}
      onChange={(names) => {
        const wanted = names.map((name) => `mcp:${name}`);
        const kept = tools.filter((tool) => !parseMcp(tool) || wanted.includes(tool));
        onChange([...kept, ...wanted.filter((tool) => !kept.includes(tool))]);
      }}
    />
  );
}
