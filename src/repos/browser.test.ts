import { expect, test } from 'vitest';
import { listDropped } from './browser';
import { takeDropped } from './dropped';

const file = (name) => ({ name, isFile: true, file: (resolve) => resolve(new File(['Text.'], name)) });

/** Gives its children one to a call, as a browser gives them in batches. */
const directory = (name, ...children) => ({
  name,
  createReader: () => ({ readEntries: (resolve) => resolve(children.splice(0, 1)) }),
});

async function pathsIn(root) {
  const entries = await listDropped(takeDropped({ files: [], items: [{ webkitGetAsEntry: () => root }] }));
  return entries.map(({ path }) => path);
}

test('a dropped repository is listed to its last batch, without its installed packages', async () => {
  const root = directory('r', file('a.md'), directory('vendor', file('b.md')), directory('api', file('c.md')));
  expect(await pathsIn(root)).toEqual(['r/a.md', 'r/api/c.md']);
});

test.each([
  ['a .claude folder', (skill) => directory('.claude', directory('skills', skill)), '.claude/skills/pdf'],
  ['a skill folder', (skill) => skill, 'pdf'],
])("%s keeps a skill's own vendor folder", async (_what, wrap, at) => {
  const skill = directory('pdf', directory('vendor', file('a.js')), file('SKILL.md'));
  expect(await pathsIn(wrap(skill))).toEqual([`${at}/vendor/a.js`, `${at}/SKILL.md`]);
});
