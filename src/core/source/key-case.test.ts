import { expect, test } from 'vitest';
import { built, markdown, nativeOf, project, THREE_TARGETS, texts, tree, withFields } from '../../testing/memory';
import { analyse } from '../build';
import { fixAll } from '../lint/fix';

const CLEAN = project(THREE_TARGETS, {
  'agents/a.md': markdown([
    'description: Plans a change before any edit.',
    'tools: [read] # few',
    'handoffs:',
    '  - { to: b, "label": Go }',
  ]),
  'agents/b.md': markdown(['description: Carries out a plan step by step.']),
  'mcp.yaml': 'servers:\n  - id: db\n    command: db\n    env: { Url: x }\n',
  'policies.yaml': "audit: false\nrules:\n  - { id: no-rm, decision: deny, shellRegex: ['^rm '] }\n",
});
const KEYS =
  /\b(version|targets|description|tools|handoffs|to|label|servers|id|command|env|audit|rules|decision|shellRegex)(?="?:)/g;
const respelled = (change) =>
  tree(Object.fromEntries(Object.entries(CLEAN).map(([path, text]) => [path, text.replace(KEYS, change)])));
const CASES = [
  ['capitals', (key) => key.toUpperCase()],
  ['a first capital', (key) => key[0].toUpperCase() + key.slice(1).toLowerCase()],
];

test.each(CASES)('keys in %s give the files of a clean source, and a warning each', (_name, change) => {
  const { files, problems } = built(respelled(change));
  expect(texts(nativeOf(files))).toEqual(texts(nativeOf(built(tree(CLEAN)).files)));
  expect(problems.filter(({ code }) => code === 'unknown-key')).toHaveLength(
    Object.values(CLEAN).join('').match(KEYS).length,
  );
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test.each(CASES)('the safe fixes for keys in %s leave a clean source', (_name, change) => {
  const isOfKey = ({ code, fix }) => code === 'unknown-key' && !fix.isGuess;
  expect(texts(fixAll(respelled(change), (files) => analyse(files).problems, isOfKey).files)).toEqual(CLEAN);
});

const agentWith = (...lines) => tree(project(['claude'], { 'agents/a.md': markdown(lines) }));

test('an edit sets or removes such a key, and adds no second one', () => {
  const edited = (values) => texts(withFields(agentWith('title: A', 'Tools: [read] # few'), 'agents/a', values));
  expect(edited({ tools: ['web'] })['.troupe/agents/a.md']).toBe(markdown(['title: A', 'tools: [web] # few']));
  expect(edited({ tools: undefined })['.troupe/agents/a.md']).toBe(markdown(['title: A']));
});

test('an edit that changes no value leaves the file as it was typed', () => {
  const source = agentWith('Tools: [read]');
  expect(withFields(source, 'agents/a', { tools: ['read'] })).toBe(source);
});

test('beside the right key, one in another case means nothing', () => {
  const { project: parsed, problems } = analyse(agentWith('Tools: [shell]', 'tools: [read]'));
  expect(parsed.items[0].tools).toEqual(['read']);
  expect(problems[0]).toMatchObject({ line: 2, message: expect.stringContaining('"Tools" means nothing here') });
});

test('a fault in the value of such a key is told at its line', () => {
  const { problems } = analyse(agentWith('title: A', 'Tools: [raed]'));
  expect(problems.find(({ severity }) => severity === 'error')).toMatchObject({ code: 'invalid-value', line: 3 });
});
