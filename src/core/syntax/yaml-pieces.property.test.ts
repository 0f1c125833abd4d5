import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../testing/arbitraries';
import { parseAnyYaml, parseYaml, readLongLists } from './yaml';
import { readYaml } from './yaml-input';
import { patchYaml } from './yaml-patch';

const ENTRIES = [
  '- { id: a, shell: ["rm *"] }',
  '- {id: b,  shell: [x]}  # Why',
  '- id: c\n  reason: Words.',
  '- id: d\n  env: { A: b }\n  args:\n    - one\n    - "t\\\\wo"',
  '- id: e\n  reason: |\n    a && b\n    # No comment\n    - no entry',
  '- id: f\n  reason: >-\n    folded\n    text\n',
  "# About it\n- id: g\n  reason: 'it' # Why",
  '\n# After a gap\n- id: h\n  # Inside\n  shell: [ a ]',
  '- id: i\n  reason: last\n  # Below',
];
const ODD = [
  '- &a { id: j }',
  '- *a',
  '- "open',
  '- [a,',
  '  b]',
  '- |+\n  kept\n',
  '-',
  '- - a',
  '-\n  id: k',
  ' - a',
  '\t- a',
  'id: l',
  '- a\r',
  '- a\u2028- b',
  '? a',
  ': b',
  '<<: { a: b }',
  'close"',
];
const MARGIN = [
  '---',
  '...',
  'rules: []',
  'audit: true',
  '"a b": 1',
  '$x: 1',
  '# Note',
  'word',
  'ignore:\n- a',
  '{',
  ' a: b',
];

const entry = fc.constantFrom(...ENTRIES);
const entries = fc.array(entry, { minLength: 12, maxLength: 14 });
const indent = fc.constantFrom('', '  ', '    ');
const listOf = (all: string[], by: string): string[] => ['rules:', ...all.map((each) => each.replace(/^(?=.)/gm, by))];
const textOf = (lines: string[]): string => `${lines.join('\n')}\n`;

test('whatever is read in pieces, the library reads alike', () => {
  let taken = 0;
  const slips = (of: string[]) => fc.array(fc.tuple(fc.nat(15), fc.constantFrom(...of)), { maxLength: 2 });
  const withSlips = (lines: string[], all: [number, string][]): string[] =>
    all.reduce((current, [at, slip]) => current.toSpliced(at, 0, slip), lines);
  fc.assert(
    fc.property(entries, indent, slips(ODD), slips(MARGIN), (all, by, odd, margin) => {
      const text = textOf(withSlips(listOf(withSlips(all, odd), by), margin));
      const data = readLongLists(text);
      if (!data) return;
      taken++;
      expect(JSON.stringify({ data })).toBe(JSON.stringify(parseAnyYaml(text)));
    }),
    runs(1000),
  );
  expect(taken).toBeGreaterThan(100);
});

test('an edit in a long list gives the same text, whatever was edited before', () => {
  const value = fc.constantFrom('a', 'a: b', 'two\nlines\n', '{ x }', '[ y', '', undefined, ['p', 'q']);
  const change = fc.tuple(fc.nat(11), fc.constantFrom('reason', 'shell', 'env'), value);
  const unrelated = textOf(listOf(Array(12).fill('- other'), ''));
  fc.assert(
    fc.property(entries, indent, fc.array(change, { minLength: 2, maxLength: 4 }), (all, by, changes) => {
      const edited = (between: () => void): string =>
        changes.reduce(
          (text, [index, key, to]) => {
            between();
            const rules = parseYaml(text).data?.rules as object[];
            const changed: unknown = JSON.parse(JSON.stringify({ ...rules[index], [key]: to }));
            return patchYaml(text, { audit: true, rules: rules.with(index, changed as object) });
          },
          textOf(['# Top', 'audit: true', ...listOf(all, by)]),
        );
      expect(edited(() => {})).toBe(edited(() => void patchYaml(unrelated, { rules: Array(12).fill('else') })));
    }),
    runs(100),
  );
});

test('the entries that an edit leaves alone stay the same objects', () => {
  const text = textOf(
    listOf(
      Array.from({ length: 12 }, (_, n) => `- { id: r${n}, shell: [x] }`),
      '  ',
    ),
  );
  const [before, after] = [text, text.replace('r3', 'other')].map((each) => readYaml(each).data?.rules as object[]);
  expect(after?.filter((each) => !before?.includes(each))).toEqual([{ id: 'other', shell: ['x'] }]);
});

test('a list of short entries is held to the limits', () => {
  expect(readYaml(`rules:\n${'- a\n'.repeat(5001)}`)).toMatchObject({ overLimit: true });
  expect(readYaml(`rules:\n${'- [&a x, *a]\n'.repeat(101)}`)).toMatchObject({ overLimit: true });
});
