import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { awkwardText, runs } from '../../testing/arbitraries';
import { frontmatterMarkdown } from './document';
import { parseYaml, printYaml } from './yaml';
import { patchYaml } from './yaml-patch';
import { repairYaml } from './yaml-repair';

const scalar = fc.oneof({ weight: 5, arbitrary: awkwardText }, fc.integer(), fc.boolean());
const map = (values) =>
  fc.dictionary(fc.constantFrom('a', 'b', '$c', 'on', 'two words'), values, { noNullPrototype: true });
const value = fc.oneof(
  scalar,
  fc.array(scalar, { maxLength: 3 }),
  map(scalar),
  fc.array(map(scalar), { maxLength: 2 }),
);
const data = map(value);
const style = fc.record({ native: fc.boolean() });

test('printed YAML reads back the same, as YAML 1.2 and as 1.1', () => {
  fc.assert(
    fc.property(data, style, (values, how) => {
      const text = printYaml(values, how);
      expect(parseYaml(text).data).toEqual(values);
      expect(parse(text, { version: '1.1' }) ?? {}).toEqual(values);
    }),
    runs(200),
  );
});

test("a tool's header never holds three hyphens in a row, and leaves the body whole", () => {
  fc.assert(
    fc.property(data, fc.constantFrom('Text.', '---\na: 1\n---\nText.'), (head, body) => {
      expect(printYaml(head, { native: true })).not.toContain('---');
      expect(frontmatterMarkdown.parse(frontmatterMarkdown.print({ head, body }), [])).toMatchObject({ head, body });
    }),
    runs(150),
  );
});

test('a patch says what was wanted, and keeps the lines of other keys', () => {
  const kept = "# Why.\nkept:   'as it is'  # Really.\n";
  fc.assert(
    fc.property(data, data, style, (before, after, how) => {
      const patched = patchYaml(kept + printYaml(before, how), { kept: 'as it is', ...after }, how);
      expect(parseYaml(patched).data).toEqual({ kept: 'as it is', ...after });
      expect(parse(patched, { version: '1.1' })).toEqual({ kept: 'as it is', ...after });
      expect(patched.slice(0, kept.length)).toBe(kept);
    }),
    runs(200),
  );
});

test('repair takes any lines without throwing, and keeps a sound key above them', () => {
  const start = fc.constantFrom('description: ', 'tools:', 'other: ', '  - ', '\t', '');
  const lines = fc.array(fc.tuple(start, awkwardText), { maxLength: 5 });
  fc.assert(
    fc.property(lines, (parts) => {
      const text = `name: scout\nmodel: opus\n${parts.map((line) => `${line.join('')}\n`).join('')}`;
      expect(repairYaml(text, ['name', 'description', 'tools', 'model']).text).toMatch(/^name: scout\n/);
    }),
    runs(300),
  );
});

test('a one-line description is read whatever it holds, and so are the keys around it', () => {
  const line = awkwardText.filter((text) => !/[\r\n]/.test(text));
  fc.assert(
    fc.property(line, (text) => {
      const doc = frontmatterMarkdown.parse(`---\nname: scout\ndescription: ${text}\ntools: Read\n---\nText.\n`, [
        'name',
        'description',
        'tools',
      ]);
      expect(doc).toMatchObject({ head: { name: 'scout', tools: 'Read' }, body: 'Text.' });
    }),
    runs(300),
  );
});
