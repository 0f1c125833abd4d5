import fc from 'fast-check';
import { CAPABILITIES } from '../core/model/tools';
import { printYaml } from '../core/syntax/yaml';
import type { Data } from '../core/values';
import { ALL_TARGETS, project, type Texts } from './memory';

/** The same cases on every run. `FUZZ=20` tries twenty times as many, from a new seed. */
export function runs(numRuns: number) {
  const factor = Number(process.env.FUZZ ?? 0);
  return factor > 0 ? { numRuns: numRuns * factor } : { numRuns, seed: 20_240_229 };
}

const PIECES = [
  ['---', '...', ': ', ':', ' #', '#', '- ', '? ', '|', '>', '*', '&a', '!', '%', '@', '`', ',', '"', "'", '\\'],
  ['[', ']', '{', '}', '\n', '\n\n', '\r', '\t', ' ', '  ', '\u00a0', '\u0085', '\u2028', '\uFEFF', '\u001b'],
  ['yes', 'null', '~', '0x1F', '1e3', '012', '2024-01-01', '<<', '=', 'word', 'Two words', 'é', '日本', '🙂'],
].flat();

export const awkwardText = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join(''));

const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });
const oneOf = <T>(...values: T[]) => maybe(fc.constantFrom(...values));
const someOf = <T>(...values: T[]) => maybe(fc.shuffledSubarray(values, { maxLength: Math.min(5, values.length) }));
const listOrText = (list: fc.Arbitrary<string[] | undefined>) =>
  fc.tuple(list, fc.boolean()).map(([values, asText]) => (asText && values?.length ? values.join(', ') : values));

function file(head: Record<string, fc.Arbitrary<unknown>>, body: fc.Arbitrary<string>) {
  return fc.tuple(fc.record(head), body).map(([values, text]) => {
    const yaml = printYaml(values as Data, { native: true });
    return `${yaml === '' ? '' : `---\n${yaml}---\n`}${text}\n`;
  });
}

function someFiles(files: Record<string, fc.Arbitrary<string>>) {
  return fc.record(files, { requiredKeys: [] }) as fc.Arbitrary<Texts>;
}

const prose = fc.constantFrom('Do the work.', '# Role\n\nCheck it twice.', '\nBe brief.\n', '');
const description = oneOf('Finds things.', 'Triage: bugs #1 first', 'Two\nlines');
const flag = oneOf(true, false);
const skill = file(
  {
    name: oneOf('notes', 'Release Notes'),
    description,
    'argument-hint': oneOf<unknown>('[tag]', ['tag']),
    'disable-model-invocation': flag,
    'user-invocable': flag,
    'allowed-tools': oneOf('Read'),
    license: oneOf('MIT'),
    metadata: oneOf<unknown>({ owner: 'docs' }, { version: 2 }, 'none'),
  },
  prose,
);

const claudeAgent = (...names: string[]) =>
  file(
    {
      name: oneOf(...names),
      description,
      tools: listOrText(
        someOf('Read', 'Grep', 'Edit', 'Write', 'Bash', 'Bash(git *)', 'Task', 'Agent(scout)', 'LSP', 'mcp__db__ask'),
      ),
      disallowedTools: listOrText(someOf('Write', 'Edit', 'Bash', 'Agent', 'mcp__db', 'LSP')),
      model: oneOf('inherit', 'opus', 'haiku', 'claude-sonnet-4-5', 'other-model'),
      skills: listOrText(someOf('notes')),
      color: oneOf('blue'),
    },
    prose,
  );

const copilotTools = listOrText(
  someOf('read', 'codebase', 'edit/createFile', 'edit', 'runCommands', 'agent', 'db/*', 'db/ask', 'vscodeAPI', '*'),
);

const copilotAgent = (...names: string[]) =>
  file(
    {
      name: oneOf(...names),
      description,
      tools: copilotTools,
      model: oneOf<unknown>('Claude Opus 4.5', 'gpt-5', ['gpt-5-mini', 'gpt-5']),
      'user-invocable': flag,
      'disable-model-invocation': flag,
      agents: someOf('scout', 'The Scout', 'explore', '*'),
      handoffs: oneOf<unknown>(
        [{ label: 'Look', agent: 'scout', prompt: 'Look around.', send: true }],
        [{ agent: 'The Scout', showContinueOn: false }],
        [],
      ),
    },
    prose,
  );

const globs = listOrText(someOf('src/**/*.{js,ts}', 'docs/**', '**'));
const mainText = fc.constantFrom('Use tabs.\n', '# Notes\n\nRun the tests.\n', '---\ntitle: x\n---\nHello.\n', '');

export const nativeFiles: Record<string, fc.Arbitrary<Texts>> = {
  claude: someFiles({
    '.claude/agents/lead.md': claudeAgent('lead', 'Team Lead', 'boss'),
    '.claude/agents/field/scout.md': claudeAgent('scout', 'The Scout'),
    '.claude/skills/notes/SKILL.md': skill,
    '.claude/rules/style.md': file({ paths: globs, description }, prose),
    '.claude/commands/ship.md': file(
      {
        description,
        'argument-hint': oneOf('[tag]'),
        arguments: oneOf<unknown>('tag', ['env', 'tag']),
        context: oneOf('fork'),
        agent: oneOf('scout', 'Explore'),
        'disallowed-tools': listOrText(someOf('Bash', 'Edit', 'LSP')),
        model: oneOf('haiku'),
      },
      fc.constantFrom('Ship $ARGUMENTS.', 'Ship $0 to $1 for $5.00.', 'Ship $tag, {{tag}} \\$1.', '```\necho $1\n```'),
    ),
    'CLAUDE.md': mainText,
    'api/CLAUDE.md': mainText,
  }),
  copilot: someFiles({
    '.github/agents/lead.agent.md': copilotAgent('lead', 'Team Lead'),
    '.github/agents/scout.md': copilotAgent('scout', 'The Scout'),
    '.github/skills/notes/SKILL.md': skill,
    '.github/instructions/style.instructions.md': file({ name: oneOf('Style'), description, applyTo: globs }, prose),
    '.github/prompts/ship.prompt.md': file(
      { description, agent: oneOf('agent', 'ask', 'The Scout'), mode: oneOf('edit'), tools: copilotTools },
      fc.constantFrom('Ship ${input:args}.', 'Ship ${input:tag:A tag} as ${input:tag}.', 'Ship {{1}} for $1.'),
    ),
    '.github/copilot-instructions.md': mainText,
  }),
  'agents-md': someFiles({ 'AGENTS.md': mainText, 'api/AGENTS.md': mainText, '.agents/skills/notes/SKILL.md': skill }),
};

export const toolList = someOf<string>(...CAPABILITIES, 'mcp:db', 'mcp:wiki/find');
export const targetSet = fc.subarray(ALL_TARGETS, { minLength: 1 });

const invocation = oneOf('user', 'model');
const tier = oneOf('fast', 'balanced', 'deep');
const written = awkwardText.map((text) => `A${text}z`);

export const agentValues = {
  description: written,
  tools: toolList,
  model: tier,
  invocation,
  skills: oneOf(['notes']),
  subagents: oneOf([], ['scout']),
  handoffs: oneOf([{ to: 'scout', label: 'Look', prompt: 'Look around.' }], [{ to: 'scout', send: true }]),
};

const sourceItems = {
  'agents/lead.md': file({ title: oneOf('Team Lead'), ...agentValues }, prose),
  'agents/scout.md': file({ title: oneOf('The Scout'), description: written, tools: toolList }, prose),
  'skills/notes/SKILL.md': file({ description: written, invocation, hint: oneOf('[tag]') }, prose),
  'instructions/style.md': file(
    { activation: oneOf('request', 'manual'), globs: oneOf(['*.ts'], ['a/**', 'b/**']), folder: oneOf('api', '.ci') },
    fc.constant('Keep lines short.'),
  ),
  'instructions/tone.md': fc.constant('Be kind.\n'),
  'commands/ship.md': file(
    { description: written, arguments: oneOf([{ name: 'tag' }]), agent: oneOf('scout'), model: tier, tools: toolList },
    fc.constantFrom('Ship {{args}}.', 'Ship {{tag}} for $1.', 'Ship {{1}}.'),
  ),
};

export const sourceFiles = fc
  .tuple(targetSet, fc.record(sourceItems))
  .map(([targets, files]) => project(targets, files));
