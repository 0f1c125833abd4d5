import { describe, expect, test } from 'vitest';
import { built, headAt, imported, keyOf, markdown, project, texts, tree, withFields } from '../../testing/memory';
import { applyEdits } from '../source/edits';

const CLAUDE = '.claude/agents/a.md';
const COPILOT = '.github/agents/a.agent.md';
const RULE = '.claude/rules/a.md';
const SCOPED = '.github/instructions/a.instructions.md';
const PROMPT = '.github/prompts/a.prompt.md';
const COMMAND = '.claude/commands/a.md';
const OTHERS = { '.github/agents/b.agent.md': markdown(['name: Bee', 'description: B.']) };

function edited(path, text, values) {
  const { files, read } = imported(tree({ [path]: text, ...(path === COPILOT ? OTHERS : {}) }));
  return built(withFields(files, read.find((file) => file.path === path).item, values));
}

describe('an override never outlives the choice it refines', () => {
  test.each([
    [CLAUDE, ['tools: Read, Edit, Bash(git *), BashOutput'], { tools: ['read', 'edit'] }, { tools: 'Read, Edit' }],
    [CLAUDE, ['tools: Edit, LSP'], { tools: ['edit', 'web'] }, { tools: 'Edit, LSP, WebFetch, WebSearch' }],
    [CLAUDE, ['tools: Edit'], { tools: [] }, { tools: [] }],
    [CLAUDE, ['tools: Edit'], { tools: undefined }, {}],
    [CLAUDE, ['tools: "*"'], { tools: ['read'] }, { tools: 'Read' }],
    [CLAUDE, ['tools: Read, Task, Workflow'], { subagents: [] }, { tools: 'Read' }],
    [CLAUDE, ['tools: Task(x, y)'], { subagents: ['x'] }, { tools: 'Task(x)' }],
    [CLAUDE, ['tools: mcp__db__*'], { tools: ['mcp:db/ask'] }, { tools: 'mcp__db__ask' }],
    [CLAUDE, ['disallowedTools: Bash'], { tools: ['read', 'shell'] }, { tools: ['Read', 'Bash'] }],
    [CLAUDE, ['disallowedTools: Task'], { subagents: undefined }, {}],
    [CLAUDE, ['disallowedTools: LSP'], { subagents: [] }, { disallowedTools: 'LSP, Agent, Workflow' }],
    [CLAUDE, ['model: claude-opus-4-1'], { model: 'fast' }, { model: 'haiku' }],
    [CLAUDE, ['model: claude-opus-4-1'], { model: undefined }, {}],
    [CLAUDE, ['model: inherit'], { model: 'deep' }, { model: 'opus' }],
    [COPILOT, ['tools: [codebase, runCommands, getTerminalOutput]'], { tools: ['search'] }, { tools: ['codebase'] }],
    [COPILOT, ['tools: [read, edit/editFiles, edit/rename]'], { tools: ['read'] }, { tools: ['read'] }],
    [
      COPILOT,
      ['tools: [read, execute/runInTerminal, execute/sendToTerminal]'],
      { tools: ['read'] },
      { tools: ['read'] },
    ],
    [COPILOT, ['model: [Claude Opus 4.5, GPT-5]'], { model: 'fast' }, {}],
    [COPILOT, ['infer: false'], { invocation: undefined }, {}],
    [COPILOT, ['user-invocable: true'], { invocation: 'model' }, { 'user-invocable': false }],
    [COPILOT, ['agents: ["*"]'], { subagents: ['b'] }, { agents: ['Bee'] }],
    [COPILOT, ['handoffs: [{ label: Go, agent: b, prompt: Go. }]'], { handoffs: undefined }, {}],
    [
      COPILOT,
      ['handoffs: [{ label: Go, agent: b, prompt: Go. }]'],
      { handoffs: [{ to: 'b', label: 'Run' }] },
      { handoffs: [{ label: 'Run', agent: 'Bee', prompt: '' }] },
    ],
  ])('%s with %j, given %j', (path, lines, values, expected) => {
    const { files } = edited(path, markdown(['name: a', 'description: A.', ...lines]), values);
    expect(headAt(files, path)).toEqual({ name: 'a', description: 'A.', ...expected });
  });

  test.each([
    [SCOPED, ['applyTo: "*.{js,ts}"'], { globs: ['*.py'] }, { applyTo: '*.py' }],
    [SCOPED, ['applyTo: "**/*"'], { globs: ['*.py'] }, { applyTo: '*.py' }],
    [SCOPED, ['applyTo: "*.{js,ts}"'], { folder: 'web' }, { applyTo: 'web/*.js,web/*.ts' }],
    [RULE, ['paths: ["**"]'], { globs: ['*.py'] }, { paths: ['*.py'] }],
    [PROMPT, ['mode: agent'], { agent: 'b' }, { agent: 'b' }],
    [COMMAND, ['description: A.', 'disallowed-tools: Bash'], { tools: undefined }, { description: 'A.' }],
  ])('%s with %j, given %j', (path, lines, values, expected) => {
    expect(headAt(edited(path, markdown(lines), values).files, path)).toEqual(expected);
  });

  test('a list written by hand for one tool cannot grant what the shared list withholds', () => {
    const agent = markdown(['description: A.', 'tools: [read]', 'targets: { claude: { tools: [Read, Bash] } }']);
    expect(headAt(built(tree(project(['claude'], { 'agents/a.md': agent }))).files, CLAUDE).tools).toEqual(['Read']);
  });

  test('a copy that may delegate, imported beside one that may not, stays as it is and is widened', () => {
    const files = tree({
      [COPILOT]: markdown(['description: A.', 'agents: []']),
      [CLAUDE]: markdown(['name: a', 'description: A.']),
    });
    const { changes, notes } = built(imported(imported(files, { from: ['copilot'] }).files).files);
    expect(changes).toEqual([]);
    expect(notes).toContainEqual(expect.objectContaining({ target: 'claude', field: 'tools', fidelity: 'widened' }));
  });

  test('a limit on subagents holds beside a deny list written by hand', () => {
    const agent = markdown(['description: A.', 'subagents: []', 'targets: { claude: { disallowedTools: [LSP] } }']);
    const { files } = built(tree(project(['claude'], { 'agents/a.md': agent })));
    expect(headAt(files, CLAUDE).disallowedTools).toEqual(['LSP', 'Agent', 'Workflow']);
  });
});

describe("editing one field changes only that field's lines", () => {
  const text = [
    '---',
    '# Owned by the web team.',
    "description:   'Finds things.'  # Shown in the picker.",
    'tools: [',
    "  'codebase',",
    "  'runCommands',",
    ']',
    '',
    '# Where we sit.',
    'team:    {floor: 2}',
    'handoffs:',
    '- label: "Go" # First.',
    '  agent: Bee',
    '  prompt: >',
    '    Carry on from here.',
    '---',
    '',
    'Do the work.  ',
    '',
    '',
  ].join('\n');
  const handoff = { to: 'b', label: 'Go', prompt: 'Carry on from here.\n' };

  describe.each([
    ['LF', (value) => value],
    ['CRLF and a byte-order mark', (value) => `\uFEFF${value.replaceAll('\n', '\r\n')}`],
  ])('with %s', (_name, save) => {
    test.each([
      [{ description: 'Seeks.' }, "description:   'Finds things.'  #", "description: 'Seeks.' #"],
      [{ tools: ['search'] }, "  'runCommands',\n", ''],
      [{ invocation: 'model' }, '\n]\n', '\n]\nuser-invocable: false\n'],
      [{ handoffs: [{ ...handoff, send: true }] }, 'from here.\n', 'from here.\n  send: true\n'],
    ])('%j', (values, from, to) => {
      expect(texts(edited(COPILOT, save(text), values).files)[COPILOT]).toBe(save(text.replace(from, to)));
    });

    test('the text', () => {
      const { files } = imported(tree({ [COPILOT]: save(text), ...OTHERS }));
      const build = built(applyEdits(files, [{ type: 'setBody', item: keyOf('agents/a'), body: 'Rest.\n' }]));
      expect(build.changes).toEqual([`update ${COPILOT}`]);
      expect(texts(build.files)[COPILOT]).toBe(save(text.replace('Do the work.', 'Rest.')));
    });
  });
});
