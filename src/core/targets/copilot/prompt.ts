import type { Argument, Command } from '../../model/items';
import { escapePlaceholders, fillPlaceholders } from '../../model/placeholders';
import { frontmatterMarkdown } from '../../syntax/document';
import type { Data } from '../../values';
import { argumentHint, asText, description } from '../shared/fields';
import { model } from '../shared/model';
import { commandAsSkill } from '../shared/skills';
import type { BodyCodec, Field, Format, Remark } from '../types';
import { tools } from './tools';

export const SKILLS = '.github/skills';
export const LOCAL_AGENTS = ['agent', 'ask', 'edit', 'plan'];

const INPUT = /\$\{input:([A-Za-z_][\w-]*)(?::([^{}\n]+))?\}/g;

const body: BodyCodec<Command> = {
  read(text) {
    const declared: Argument[] = [];
    for (const [, name = '', hint] of text.matchAll(INPUT)) {
      if (name !== 'args' && !declared.some((argument) => argument.name === name))
        declared.push({ name, description: hint });
    }
    const source = escapePlaceholders(text, declared).replace(INPUT, (whole: string, name: string, hint?: string) => {
      const argument = declared.find((candidate) => candidate.name === name);
      if (!argument) return hint === undefined ? '{{args}}' : whole;
      return hint === argument.description ? `{{${name}}}` : `{{${name}:${hint ?? ''}}}`;
    });
    return { body: source, arguments: declared.length > 0 ? declared : undefined };
  },
  write: ({ body: text, arguments: declared = [] }) =>
    fillPlaceholders(text, declared, (placeholder) => {
      if (placeholder.type === 'all') return '${input:args}';
      if (placeholder.type === 'position')
        return `\${input:${declared[placeholder.index]?.name ?? `arg${placeholder.index + 1}`}}`;
      const hint = placeholder.hint?.replace(/[{}]/g, '').replaceAll('\n', ' ');
      return `\${input:${placeholder.name}${hint ? `:${hint}` : ''}}`;
    }),
};

function agentIn(head: Data): string | undefined {
  return asText(head.agent ?? head.mode);
}

const agent: Field<Command> = {
  name: 'agent',
  keys: ['agent', 'mode'],
  read(head, context) {
    const name = agentIn(head);
    if (name === undefined) return { agent: undefined };
    const id = context.agentId(name);
    return { agent: LOCAL_AGENTS.includes(name) && !context.isAgent(id) ? undefined : id };
  },
  write: (command, context) => ({ agent: command.agent && context.agentName(command.agent) }),
  residue(override, command, label) {
    const name = agentIn(override);
    if (command.agent || (name !== 'ask' && name !== 'plan')) return [];
    return [
      { field: 'agent', fidelity: 'widened', message: `Only ${label} runs it in its read-only "${name}" agent.` },
    ];
  },
};

const LOCAL_ONLY = "Prompt files load in VS Code's Local runtime only";

function skillLosses(command: Command): Remark[] {
  const remarks: Remark[] = [];
  if (command.tools) {
    remarks.push({
      field: 'tools',
      fidelity: 'widened',
      message: 'Outside the Local runtime nothing enforces the list of tools.',
    });
  }
  if (command.model !== undefined) {
    remarks.push({
      field: 'model',
      fidelity: 'dropped',
      message: 'Outside the Local runtime it runs on the model in use.',
    });
  }
  return remarks;
}

export const prompt: Format<Command> = {
  kind: 'commands',
  pattern: /^\.github\/prompts\/(?<stem>.+)\.prompt\.md$/,
  path: ({ id }) => `.github/prompts/${id}.prompt.md`,
  syntax: frontmatterMarkdown,
  fields: [description, argumentHint, agent, model, tools] as Field<Command>[],
  body,
  ownKeys: ['name'],
  listKeys: ['tools'],
  companion: {
    format: commandAsSkill(SKILLS, skillLosses),
    withFile: {
      field: 'command',
      fidelity: 'emulated',
      message: `${LOCAL_ONLY}, so the others get a skill that only a user can start.`,
    },
    withOther: { field: 'command', fidelity: 'emulated', message: `${LOCAL_ONLY}. The others load it as a skill from` },
    withoutFile: {
      field: 'command',
      fidelity: 'dropped',
      message: `${LOCAL_ONLY}. For the others Troupe can add a skill, but does not do so unasked for an imported prompt.`,
    },
  },
};
