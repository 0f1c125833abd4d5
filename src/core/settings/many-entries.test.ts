import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { built, imported, NINE_TARGETS, nativeOf, project, texts, tree } from '../../testing/memory';

const ENTRIES = {
  'hooks.yaml': (n, word) =>
    `{ id: h${n}, event: ${n % 2 ? 'after-tool' : 'before-tool'}, match: [${n % 3 ? 'edit' : 'shell'}], command: ${word} ${n} }`,
  'mcp.yaml': (n, word) => `{ id: s${n}, command: ${word}, args: [s${n}] }`,
  'policies.yaml': (n, word) => `{ id: r${n}, decision: ${['deny', 'ask', 'allow'][n % 3]}, shell: ["${word}${n} *"] }`,
};
const KEYS = { 'hooks.yaml': 'hooks', 'mcp.yaml': 'servers', 'policies.yaml': 'rules' };

/** Each word is an entry, and a gap is none. */
function listsOf(words) {
  const listOf = (file) =>
    words.map((word, n) => (word ? `  # About ${n}.\n  - ${ENTRIES[file](n, word)}\n` : '')).join('');
  return Object.fromEntries(Object.keys(KEYS).map((file) => [file, `${KEYS[file]}:\n${listOf(file)}`]));
}

const withLists = (files, words) => new Map([...files, ...tree(project(NINE_TARGETS, listsOf(words)))]);

test('many entries that change at once leave each file as one change after another does', () => {
  const word = fc.constantFrom('old', 'old', 'new', undefined);
  fc.assert(
    fc.property(fc.array(word, { minLength: 7, maxLength: 7 }), (later) => {
      // The first stays, so that no file is ever left empty.
      const after = ['old', ...later];
      const start = built(withLists(new Map(), Array(after.length).fill('old'))).files;
      const stepwise = after.reduce(
        (files, _word, step) =>
          built(
            withLists(
              files,
              after.map((each, n) => (n <= step ? each : 'old')),
            ),
          ).files,
        start,
      );
      const atOnce = built(withLists(start, after));
      const entriesIn = (files) => Object.keys(JSON.parse(texts(files)['.troupe/lock.json']).files);
      const linesIn = (files) =>
        Object.entries(texts(nativeOf(files))).map(([path, text]) => [path, text.split(/[\s,]+/).sort()]);
      expect(entriesIn(atOnce.files)).toEqual(entriesIn(stepwise));
      expect(linesIn(atOnce.files)).toEqual(linesIn(stepwise));
      expect(built(atOnce.files).changes).toEqual([]);
    }),
    { seed: 1, numRuns: 4 },
  );
});

describe('an import that takes in many edits by hand', () => {
  const start = () => built(tree(project(['claude'], listsOf(['old', 'old', 'old', 'old', 'old'])))).files;
  const edited = (path, change) => {
    const files = start();
    const data = JSON.parse(texts(files)[path]);
    change(data);
    return texts(imported(files.set(path, { content: JSON.stringify(data) })).files);
  };

  test('changes each entry under its own comment', () => {
    const files = edited('.mcp.json', ({ mcpServers }) => {
      for (const name of ['s1', 's3']) mcpServers[name].command = 'new';
    });
    expect(files['.troupe/mcp.yaml']).toBe(listsOf(['old', 'new', 'old', 'new', 'old'])['mcp.yaml']);
  });

  test('takes away the comments of the rules that go, and no others', () => {
    const files = edited('.claude/settings.json', ({ permissions }) => {
      permissions.ask = permissions.ask.filter((rule) => !rule.includes('old1'));
      permissions.deny = permissions.deny.filter((rule) => !rule.includes('old3'));
    });
    expect(files['.troupe/policies.yaml']).toBe(listsOf(['old', undefined, 'old', undefined, 'old'])['policies.yaml']);
  });
});
