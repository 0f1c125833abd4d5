import { type Agent, overrideFor } from '../../model/items';
import { allows, CAPABILITIES, sameTools, type ToolList } from '../../model/tools';
import { frontmatterMarkdown } from '../../syntax/document';
import { fixedInvocation, handoffsAsText, skillsAsText, subagentsAsText, toolsAsText } from '../shared/agents';
import { asFlag, description, idAsName } from '../shared/fields';
import { model } from '../shared/model';
import { examplesEmulation } from '../shared/sections';
import type { Emulation, Field, Format } from '../types';

const READING = CAPABILITIES.filter((capability) => capability !== 'edit' && capability !== 'shell');

function isReadOnly(tools: ToolList): boolean {
  return !allows(tools, 'edit') && !allows(tools, 'shell');
}

const readonly: Field<Agent> = {
  name: 'tools',
  keys: ['readonly'],
  read: (head) => ({ tools: asFlag(head.readonly) ? READING : undefined }),
  write: ({ tools }) => ({ readonly: isReadOnly(tools) || undefined }),
  agrees: (read, { tools }) => isReadOnly(read.tools) === isReadOnly(tools),
  widens: (_read, { tools }) => isReadOnly(tools),
};

function toolLimit(item: Agent): readonly Emulation[] {
  // This list says no more than the file that it was read from.
  if (overrideFor(item, 'cursor').$imported && sameTools(item.tools, READING)) return [];
  const reason = isReadOnly(item.tools)
    ? 'Cursor keeps it from changing files, but has no list of tools: it gets the others, and every MCP server.'
    : 'Cursor has no list of tools, so it gets all of them.';
  return toolsAsText(item.tools, reason);
}

export const agent: Format<Agent> = {
  kind: 'agents',
  pattern: /^\.cursor\/agents\/(?<stem>.+)\.md$/,
  path: ({ id }) => `.cursor/agents/${id}.md`,
  syntax: frontmatterMarkdown,
  fields: [idAsName, description, model, readonly] as Field<Agent>[],
  ownKeys: ['is_background'],
  defaults: { model: 'inherit', readonly: false },
  emulate: (item, _head, context) => [
    ...examplesEmulation(item.examples),
    ...skillsAsText(item, context),
    ...toolLimit(item),
    ...subagentsAsText(item, context),
    ...handoffsAsText(item, context),
  ],
  notes: fixedInvocation,
};
