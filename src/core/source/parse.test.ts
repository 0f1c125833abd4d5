import { expect, test } from 'vitest';
import { markdown, project, tree } from '../../testing/memory';
import { analyse } from '../build';

const DESCRIBED = 'description: Finds code.';
const analysed = (files) => analyse(tree(project(['claude', 'copilot'], files)));

test.each([
  [['tools: [read, serach]'], 'invalid-value', 3, 'Did you mean "search"?'],
  [['tools:'], 'invalid-value', 3, '"tools" must be a list'],
  [['handoffs: builder'], 'invalid-value', 3, 'each entry starting "- to:"'],
  [['invocation: never'], 'invalid-value', 3, 'must be both, user or model'],
  [['handoffs:', '  - label: Go'], 'invalid-value', 4, '"to" is missing'],
  [['title: a: b'], 'invalid-yaml', 3, 'needs quotes'],
  [['title: [a] [b]'], 'invalid-yaml', 3, 'needs quotes'],
  [['title: `a` b'], 'invalid-yaml', 3, 'A value that starts with ` needs quotes'],
  [['title: ]'], 'invalid-yaml', 3, 'A ] closes nothing'],
  [['tools: - read'], 'invalid-yaml', 3, 'goes on the line below its key'],
  [['more of it', 'title: a'], 'invalid-yaml', 3, 'is neither "key: value" nor indented'],
  [['description: B.'], 'invalid-yaml', 3, 'appears twice'],
  [['a: &a x', `b: [${Array(101).fill('*a').join(', ')}]`], 'invalid-yaml', 2, 'limit of 100'],
])('an agent with %j cannot be read', (lines, code, line, message) => {
  const { project: parsed, problems } = analysed({ 'agents/a.md': markdown([DESCRIBED, ...lines]) });
  expect(parsed.unreadable).toMatchObject([{ id: 'a' }]);
  expect(problems).toMatchObject([{ code, line, severity: 'error', message: expect.stringContaining(message) }]);
});

test.each([
  ['agents/a.md', ['tool: [read]'], 'unknown-key', 3, 'Did you mean "tools"?'],
  ['agents/a.md', ['handoffs:', '  - to: plan', '  - to: biuld'], 'unknown-agent', 5, 'Did you mean "build"?'],
  ['agents/a.md', ['skills: [gone]'], 'unknown-skill', 3, 'no skill "gone"'],
  ['agents/a.md', ['model: opus'], 'unknown-tier', 3, 'fast, balanced or deep'],
  ['agents/c.md', ['title: build'], 'duplicate-name', 3, 'Copilot knows both'],
  ['agents/a.md', ['targets:', '  claud: {}'], 'invalid-override', 4, 'Did you mean "claude"?'],
  ['agents/a.md', ['targets:', '  claude:', '    $pth: x'], 'invalid-override', 5, 'Did you mean "$path"?'],
  ['agents/con.md', [], 'unportable-path', 1, 'Windows'],
  ['instructions/a.md', ['globs: []'], 'missing-globs', 3, 'no globs'],
])('%s with %j is read, and has the problem %s', (path, lines, code, line, message) => {
  const { project: parsed, problems } = analysed({
    [path]: markdown([DESCRIBED, ...lines]),
    'agents/build.md': markdown([DESCRIBED]),
  });
  expect(parsed.unreadable).toEqual([]);
  expect(problems).toMatchObject([{ code, line, file: `.troupe/${path}`, message: expect.stringContaining(message) }]);
});

test.each([
  ['agents/Ship It.md', 'invalid-id'],
  ['agents/team/a.md', 'invalid-id'],
  ['skills/a/notes.txt', 'missing-file'],
])('%s is reported as %s', (path, code) => {
  expect(analysed({ [path]: markdown([DESCRIBED]) }).problems).toMatchObject([{ code }]);
});

test.each([
  ['version: "1"\ntargets: []\n', 'invalid-value', 1, 'without quotes'],
  ['version: 1\ntargets: []\nmodels:\n  deep:\n    Copilot: big\n', 'unknown-target', 5, 'Did you mean "copilot"?'],
  [Buffer.from('version: 1\ntargets: []\nname: Café\n', 'latin1'), 'encoding', 1, 'Windows-1252'],
])('settings with a slip are reported (%#)', (content, code, line, message) => {
  const { problems } = analyse(tree({ '.troupe/troupe.yaml': { content } }));
  expect(problems).toMatchObject([{ code, line, message: expect.stringContaining(message) }]);
});

test('a README and generated files are not items', () => {
  expect(analysed({ 'agents/README.md': 'Ours.', 'generated/a.md': 'x' }).project).toMatchObject({
    items: [],
    problems: [],
  });
});

test('a reference to an agent that does not parse still prints its title', () => {
  const { compiled } = analysed({
    'agents/a.md': markdown([DESCRIBED, 'handoffs: [{ to: b }]']),
    'agents/b.md': markdown(['title: Bee', 'tools: [']),
  });
  expect(compiled.outputs.get('.github/agents/a.agent.md').file.content).toContain('agent: Bee');
});
