import { expect, test } from 'vitest';
import { markdown, project, tree } from '../../testing/memory';
import { parseProject } from '../source/parse';
import { TARGETS } from '../targets';
import { MOST_PER_TEXT } from './prose';
import { RULE_CODES, RULES } from './registry';

const RUNS = [
  '`',
  '` ',
  '](',
  '[a](b.md) ',
  '[a',
  '<!--',
  '@a/b ',
  '@',
  'eyJ-',
  'token:',
  '://a:',
  '{{a',
  '{{a}}',
  '.',
  ' ',
  '\n',
  'a\n',
];

test.each(RUNS)('every rule ends, with few findings, on a text that repeats %j', (run) => {
  const text = `Go ${run.repeat(300_000 / run.length)} on.`;
  const file = markdown([`description: ${JSON.stringify(`Reviews ${text.slice(0, 100_000)}`)}`, 'model: deep'], text);
  const paths = ['agents/a.md', 'skills/a/SKILL.md', 'skills/a/b.md', 'instructions/a.md', 'commands/a.md'];
  const parsed = parseProject(tree(project(['claude'], Object.fromEntries(paths.map((path) => [path, file])))));
  const surroundings = {
    today: '2026-06-01',
    hasPath: () => false,
    config: parsed.config,
    codes: RULE_CODES,
    toolsOf: () => TARGETS,
    headerOf: () => '',
  };
  expect(parsed.items).toHaveLength(4);
  const talkative = RULES.filter((rule) => {
    const prepared = rule.prepare?.(parsed, surroundings);
    const reportsOn = (item) => [...(rule.check?.(item, surroundings) ?? []), ...(prepared?.(item) ?? [])];
    // A skill has two texts.
    return parsed.items.some((item) => reportsOn(item).length > 2 * MOST_PER_TEXT);
  });
  expect(talkative.map(({ code }) => code)).toEqual([]);
});
