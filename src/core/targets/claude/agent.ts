import { slugify } from '../../model/ids';
import { type Agent, overrideFor } from '../../model/items';
import { allows, effectiveTools } from '../../model/tools';
import { asList } from '../../syntax/lists';
import type { Data } from '../../values';
import { fixedInvocation, handoffsAsText } from '../shared/agents';
import { agentSkills, asText, idAsName, requiredDescription } from '../shared/fields';
import { model } from '../shared/model';
import { emulated, present } from '../shared/remarks';
import { delegationEmulation, examplesEmulation } from '../shared/sections';
import type { Context, Emulation, Field, Format } from '../types';
import { claudeMarkdown } from './syntax';
import { agentTools } from './tools';

const name: Field<Agent> = {
  ...(idAsName as Field<Agent>),
  read(head) {
    const text = asText(head.name);
    return text !== undefined && /[\sA-Z]/.test(text) ? { title: text } : {};
  },
  agrees: () => true,
  traps(head, context) {
    if (!/:|^-/.test(asText(head.name) ?? '')) return [];
    const message = 'Claude Code skips an agent whose name holds a colon or starts with a hyphen.';
    return [{ code: 'will-not-load', at: ['name'], message, fix: { value: slugify(context.stem), isGuess: true } }];
  },
};

/** Claude Code passes over it. It is there for the Markdown twin of a structured agent. */
const version: Field<Agent> = {
  name: 'version',
  keys: ['version'],
  read: (head) => ({ version: typeof head.version === 'string' ? asText(head.version) : undefined }),
  write: (item) => ({ version: asText(item.version) }),
};

function delegation(agent: Agent, head: Data, context: Context): Emulation[] {
  if (!agent.subagents?.length || !allows(effectiveTools(agent), 'delegate')) return [];
  const isListed = asList(head.tools, /[,\s]/).some((entry) => /^(Agent|Task)\(/.test(entry));
  const reason = isListed
    ? 'Claude Code keeps to the list only when this is the main agent. As a subagent it can call any agent.'
    : 'Claude Code can limit subagents only inside a list of tools, so it can call any agent.';
  return [delegationEmulation(agent, context, reason, isListed)];
}

export const agent: Format<Agent> = {
  kind: 'agents',
  pattern: /^\.claude\/agents\/(?<stem>.+?)(?:\.agent)?\.md$/,
  path: ({ id }) => `.claude/agents/${id}.md`,
  syntax: claudeMarkdown,
  fields: [name, requiredDescription, version, agentTools, model, agentSkills] as Field<Agent>[],
  ownKeys: [
    'permissionMode',
    'effort',
    'maxTurns',
    'mcpServers',
    'hooks',
    'memory',
    'background',
    'isolation',
    'color',
    'initialPrompt',
    'omitClaudeMd',
    'autoCompactWindow',
    'experimental',
  ],
  restrictions: { permissionMode: /^(plan|dontAsk)$/, maxTurns: /./, hooks: /./, isolation: /./ },
  requiredKeys: ['name', 'description'],
  listKeys: ['tools', 'disallowedTools', 'skills'],
  defaults: { model: 'inherit' },
  emulate: (item, head, context) => [
    ...examplesEmulation(item.examples),
    ...delegation(item, head, context),
    ...handoffsAsText(item, context),
  ],
  notes: (item, context) => [
    ...fixedInvocation(item, context),
    ...present(
      !!item.description?.includes('\\n') &&
        !overrideFor(item, 'claude').$imported &&
        emulated('description', 'Claude Code shows "\\n" in an agent\'s description as a line break.'),
    ),
  ],
};
