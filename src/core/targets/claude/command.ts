import type { Command } from '../../model/items';
import { isEqual } from '../../values';
import { argumentHint, asText, description, keyOfNewFiles } from '../shared/fields';
import { model } from '../shared/model';
import type { Field, Format } from '../types';
import { commandBody, declaredArguments, mayCountFromOne } from './arguments';
import { claudeMarkdown } from './syntax';
import { commandTools } from './tools';

export const BUILT_IN_AGENTS = ['general-purpose', 'Explore', 'Plan', 'claude', 'statusline-setup'];

/** Keys that commands and skills share. */
export const SKILL_KEYS = ['when_to_use', 'allowed-tools', 'effort', 'background', 'paths', 'hooks', 'shell'];

const namesOf = (command: Partial<Command>): string[] => command.arguments?.map(({ name }) => name) ?? [];

const namedArguments: Field<Command> = {
  name: 'arguments',
  keys: ['arguments'],
  read: (head) => ({ arguments: declaredArguments(head).length > 0 ? declaredArguments(head) : undefined }),
  write: (command) => ({ arguments: namesOf(command).length > 0 ? namesOf(command) : undefined }),
  agrees: (read, command) => isEqual(namesOf(read), namesOf(command)),
  notes(command) {
    if (!command.arguments?.some((argument) => argument.description)) return [];
    const message = 'Claude Code takes the arguments by position and shows only their names, not their descriptions.';
    return [{ field: 'arguments', fidelity: 'dropped', message }];
  },
};

const agent: Field<Command> = {
  name: 'agent',
  keys: ['context', 'agent'],
  read(head, context) {
    const name = head.context === 'fork' ? asText(head.agent) : undefined;
    return { agent: name === undefined || BUILT_IN_AGENTS.includes(name) ? undefined : context.agentId(name) };
  },
  write: (command, context) => (command.agent ? { context: 'fork', agent: context.agentName(command.agent) } : {}),
  notes(command, head) {
    if (!command.agent || head.context !== 'fork') return [];
    const message = 'The agent runs it as a subagent, which does not see the conversation so far.';
    return [{ field: 'agent', fidelity: 'emulated', message }];
  },
  residue(override, command, label) {
    if (command.agent || override.context !== 'fork') return [];
    const isReadOnly = override.agent === 'Explore' || override.agent === 'Plan';
    const message = `Only ${label} runs it in ${isReadOnly ? 'a built-in, read-only' : 'a separate'} agent.`;
    return [{ field: 'agent', fidelity: isReadOnly ? 'widened' : 'dropped', message }];
  },
};

/** Elsewhere only a person can run a command. Claude Code lets the model run one too, unless told not to. */
const userOnly = keyOfNewFiles<Command>('claude', 'disable-model-invocation', () => true);

export const command: Format<Command> = {
  kind: 'commands',
  pattern: /^\.claude\/commands\/(?<stem>.+)\.md$/,
  path: ({ id }) => `.claude/commands/${id}.md`,
  syntax: claudeMarkdown,
  fields: [description, argumentHint, namedArguments, agent, model, commandTools, userOnly] as Field<Command>[],
  body: commandBody,
  ownKeys: ['name', 'user-invocable', 'license', 'metadata', ...SKILL_KEYS],
  restrictions: { hooks: /./ },
  listKeys: ['arguments', 'disallowed-tools', 'allowed-tools'],
  defaults: { model: 'inherit' },
  notes({ body }) {
    if (!mayCountFromOne(body)) return [];
    const message = 'It uses $1 but not $0. Claude Code counts from zero, so $1 is the second argument.';
    return [{ field: 'arguments', fidelity: 'native', message }];
  },
};
