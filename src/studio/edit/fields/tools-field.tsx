import { Check } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Agent, Command } from '../../../core/model/items';
import { CAPABILITIES, type Capability, effectiveTools, isCapability, isTool } from '../../../core/model/tools';
import { setFields } from '../actions';
import { FieldGroup } from './field';
import { Select, TokenInput } from './inputs';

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

const SCOPES = [
  ['all', 'All tools'],
  ['some', 'Only these'],
] as const;

export function ToolsField({ item }: { item: Agent | Command }): ReactNode {
  const { tools } = item;
  const [lastList, setLastList] = useState(['read', 'search']);
  const granted = effectiveTools(item) ?? [];
  const servers = tools?.filter((tool) => !isCapability(tool)) ?? [];

  function toggle(capability: Capability): void {
    const others = tools?.filter((tool) => tool !== capability) ?? [];
    const values = { tools: granted.includes(capability) ? others : [...others, capability] };
    // A list of subagents decides on delegation by itself, so it goes when the user decides otherwise.
    setFields(item, capability === 'delegate' && item.kind === 'agents' ? { ...values, subagents: undefined } : values);
  }

  const scope = (
    <Select
      quiet
      aria-label="Which tools"
      value={tools ? 'some' : 'all'}
      options={SCOPES}
      onChange={(value) => {
        if (tools) setLastList(tools);
        setFields(item, { tools: value === 'all' ? undefined : lastList });
      }}
    />
  );
  return (
    <FieldGroup
      label="Tools"
      name="tools"
      action={scope}
      hint={!tools && 'It may use every tool, those that edit files and run commands included.'}
    >
      {tools && (
        <>
          <div className="chips">
            {CAPABILITIES.map((capability) => (
              <button
                key={capability}
                type="button"
                className="chip"
                title={MEANINGS[capability]}
                aria-pressed={granted.includes(capability)}
                onClick={() => toggle(capability)}
              >
                {granted.includes(capability) && <Check />}
                {capability}
              </button>
            ))}
          </div>
          <TokenInput
            aria-label="MCP tools"
            placeholder="MCP server, or server/tool…"
            values={servers.map((tool) => tool.slice('mcp:'.length))}
            check={(text) =>
              isTool(`mcp:${text}`)
                ? undefined
                : 'Write a server, as in github, or one of its tools, as in github/get_issue.'
            }
            onChange={(names) => {
              const wanted = names.map((name) => `mcp:${name}`);
              const kept = tools.filter((tool) => isCapability(tool) || wanted.includes(tool));
              setFields(item, { tools: [...kept, ...wanted.filter((tool) => !kept.includes(tool))] });
            }}
          />
        </>
      )}
    </FieldGroup>
  );
}
