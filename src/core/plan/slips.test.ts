import { expect, test } from 'vitest';
import { built, imported, keyOf, texts, tree } from '../../testing/memory';
import { applyEdits } from '../source/edits';

const NATIVE =
  "---\r\n# Owned by billing\r\nname: a\r\ndescription: 'Reads.'\r\ntools: Read\r\n---\r\n\r\nRead only.\r\n";
const SOURCE = '.troupe/agents/a.md';
const repository = () => imported(tree({ '.claude/agents/a.md': NATIVE })).files;

test('a renamed agent takes the comments, quoting and line ends of its file along', () => {
  const { files, changes } = built(applyEdits(repository(), [{ type: 'rename', item: keyOf('agents/a'), id: 'b' }]));
  expect(changes).toEqual(['delete .claude/agents/a.md', 'create .claude/agents/b.md']);
  expect(texts(files)['.claude/agents/b.md']).toBe(NATIVE.replace('name: a', 'name: b'));
  expect(built(files).changes).toEqual([]);
});

test.each(['My_Agent.md', 'team/a.md'])(
  'a source file moved to %s, which is no id, keeps its earlier output',
  (name) => {
    const files = repository();
    const moved = applyEdits(files, [
      { type: 'putFile', path: `.troupe/agents/${name}`, file: { content: texts(files)[SOURCE] } },
      { type: 'removeFile', path: SOURCE },
    ]);
    expect(built(moved)).toMatchObject({ changes: [], problems: [{ code: 'invalid-id' }] });
  },
);

test.each(['--\n', '----\n', '—-\n', 'x---\n', ''])(
  'a header that opens with %j is an error, not an unrestricted agent',
  (opening) => {
    const files = repository();
    files.set(SOURCE, { content: texts(files)[SOURCE].replace('---\n', opening) });
    expect(built(files)).toMatchObject({ changes: [], problems: [{ code: 'invalid-yaml', file: SOURCE, line: 1 }] });
  },
);

test('a prompt that looks like a header can still be typed into the form', () => {
  const body = 'note: first\n---\nText.\n';
  const files = applyEdits(repository().set(SOURCE, { content: '' }), [
    { type: 'setBody', item: keyOf('agents/a'), body },
  ]);
  expect(built(files).project.items[0].body).toBe(body);
});

test('an unclosed bracket is reported on the line that opens it', () => {
  const files = repository().set(SOURCE, { content: '---\ntitle: A\ntools: [read\nmodel: deep\n---\n' });
  expect(built(files).problems).toMatchObject([{ line: 3, message: 'A [ is never closed.' }]);
});
