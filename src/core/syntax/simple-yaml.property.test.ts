import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../testing/arbitraries';
import { printSimpleEntry, readSimpleYaml } from './simple-yaml';
import { parseAnyYaml, printAnyEntry } from './yaml';

const often = (usual, odd) => fc.oneof({ weight: 9, arbitrary: usual }, { weight: 1, arbitrary: odd });
const ODDS = [
  ...`:#,[]{}"'\\-*&!|>%@?.~;()/_\t\n\r\u00a0\u0085\u3000é`.split(''),
  '😀',
  ': ',
  ' #',
  '---',
  '- ',
  '  ',
  '.a/',
  '0',
  '12',
  '1e3',
];
const WORDS = ['true', 'True', 'null', 'no', 'e5', '__proto__', 'constructor', ''];
const piece = often(fc.constantFrom('a', 'plan', 'B c', '$x', ' '), fc.constantFrom(...ODDS, ...WORDS));
const text = often(
  fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join('')),
  fc.constantFrom(...WORDS),
);
const key = often(fc.constantFrom('name', 'tools', 'a-b', '$path', 'to', 'x'), text);

const list = (of, open, close) =>
  fc
    .tuple(
      fc.array(of, { maxLength: 3 }),
      often(fc.constant(', '), fc.constantFrom(',', ' , ', ' ')),
      fc.constantFrom('', ' '),
    )
    .map(([items, comma, gap]) => open + gap + items.join(comma) + gap + close);
const scalar = fc.oneof(
  text,
  text,
  fc.tuple(fc.constantFrom('"', "'"), text).map(([quote, inner]) => quote + inner + quote),
);
const pair = (value) =>
  fc.tuple(key, often(fc.constant(': '), fc.constantFrom(':', ':  ', ' : ')), value).map((parts) => parts.join(''));
const inline = fc.oneof(scalar, list(scalar, '[', ']'), list(pair(scalar), '{', '}'));
const indented = (lines, first, rest) => lines.map((line, index) => (index === 0 ? first : rest) + line);
const { block } = fc.letrec((tie) => ({
  block: fc.array(tie('entry'), { minLength: 1, maxLength: 2 }).map((entries) => entries.flat()),
  entry: fc.oneof(
    { maxDepth: 3 },
    {
      weight: 4,
      arbitrary: often(pair(inline), fc.constantFrom('', '# Note', '  # Note', 'a:', ' a: b', '- a', '  a')).map(
        (line) => [line],
      ),
    },
    fc.tuple(key, tie('block')).map(([name, lines]) => [`${String(name)}:`, ...indented(lines, '  ', '  ')]),
    fc
      .tuple(
        key,
        fc.constantFrom('', '  '),
        fc.array(
          fc.oneof(
            inline.map((line) => [line]),
            tie('block'),
          ),
          { maxLength: 2 },
        ),
      )
      .map(([name, gap, items]) => [
        `${String(name)}:`,
        ...items.flatMap((lines) => indented(lines, `${gap}- `, `${gap}  `)),
      ]),
  ),
}));

test('whatever the quick reader takes, the library reads alike', () => {
  let taken = 0;
  fc.assert(
    fc.property(block, (lines) => {
      const yaml = `${lines.join('\n')}\n`;
      const data = readSimpleYaml(yaml);
      if (!data) return;
      taken++;
      expect(JSON.stringify({ data })).toBe(JSON.stringify(parseAnyYaml(yaml)));
    }),
    runs(3000),
  );
  expect(taken).toBeGreaterThan(300);
});

const plain = often(
  text,
  fc.oneof(fc.boolean(), fc.integer({ min: -1, max: 30 }), fc.constantFrom(null, undefined, 1.5)),
);
const { value } = fc.letrec((tie) => ({
  map: fc.dictionary(key, tie('value'), { maxKeys: 2, noNullPrototype: true }),
  value: fc.oneof(
    { maxDepth: 3 },
    plain,
    fc.array(plain, { maxLength: 3 }),
    tie('map'),
    fc.array(tie('map'), { maxLength: 2 }),
  ),
}));

test('whatever the quick printer takes, the library prints alike', () => {
  let taken = 0;
  fc.assert(
    fc.property(key, value, fc.boolean(), (name, data, native) => {
      const printed = printSimpleEntry(name, data, native);
      if (printed === undefined) return;
      taken++;
      expect(printed).toBe(printAnyEntry({ [name]: data }, { native }));
    }),
    runs(3000),
  );
  expect(taken).toBeGreaterThan(300);
});
