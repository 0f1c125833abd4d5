import { describe, expect, test } from 'vitest';
import { built, imported, keyOf, markdown, nativeOf, project, texts, tree } from '../../testing/memory';
import { applyEdits } from '../source/edits';
import { importFiles } from './import';
import { selectFiles } from './select';
import { describeSpread } from './summary';

const skill = (body: string) => markdown(['name: a', 'description: A.'], body);
const withTargets = (files, targets) => applyEdits(files, [{ type: 'setConfig', values: { targets } }]);

describe('copies of one item', () => {
  const copies = (second: string) =>
    imported(tree({ '.claude/skills/a/SKILL.md': skill('One.\nTwo.'), '.agents/skills/a/SKILL.md': skill(second) }));
  const edited = (files) =>
    built(applyEdits(files, [{ type: 'setBody', item: keyOf('skills/a'), body: 'One.\nThree.\n' }]));

  test('that differ only in blank lines are left alone, and both follow an edit', () => {
    const { files, problems } = copies('One.\n\nTwo.');
    expect([problems, built(files).changes]).toEqual([[], []]);
    expect(edited(files).changes).toEqual(['update .agents/skills/a/SKILL.md', 'update .claude/skills/a/SKILL.md']);
  });

  test('that differ in words keep their own, and both import and build say so', () => {
    const { files, problems } = copies('One.\nFour.');
    expect(problems).toMatchObject([{ code: 'copies-differ', file: '.agents/skills/a/SKILL.md' }]);
    expect(edited(files)).toMatchObject({
      changes: ['update .claude/skills/a/SKILL.md'],
      notes: [{ target: 'agents-md', field: 'body', fidelity: 'dropped' }],
    });
  });

  test('include a new file that has the id of an item in the project, which is named', () => {
    const files = {
      ...project(['claude'], { 'skills/a/SKILL.md': skill('Ours.') }),
      '.github/skills/a/SKILL.md': skill('Theirs.'),
    };
    expect(imported(tree(files)).problems[0].message).toContain('The project already has skills/a');
  });
});

describe('a hand-written AGENTS.md', () => {
  const repository = tree({
    'AGENTS.md': 'Be brief.\n',
    '.github/instructions/style.instructions.md': markdown(['applyTo: "**"'], 'A long style guide.'),
  });

  test("points to another tool's always-on rule, and does not swallow it", () => {
    const { files, problems } = built(imported(repository).files);
    expect(texts(files)['AGENTS.md']).toContain('- Any file: `.troupe/instructions/style.md`');
    expect(texts(files)['AGENTS.md']).not.toContain('style guide');
    expect(problems).toEqual([]);
  });

  test('is named at import as a file that a build will change', () => {
    expect(describeSpread(imported(repository), { files: repository })).toBe(
      'So that each tool gets every item, building will change AGENTS.md.',
    );
  });

  test('gets a warning at the line where 32 KiB ends', () => {
    const { problems } = built(imported(tree({ 'AGENTS.md': `${'a'.repeat(1023)}\n`.repeat(40) })).files);
    expect(problems).toMatchObject([{ code: 'too-long', file: 'AGENTS.md', line: 33 }]);
  });

  test('that CLAUDE.md links to is not reported as reaching Claude Code against a wish', () => {
    const files = tree({ 'AGENTS.md': 'Be brief.\n', '.claude/skills/a/SKILL.md': skill('One.') });
    const { source } = importFiles({ files, links: ['CLAUDE.md'] });
    const build = built(new Map([...files, ...source]));
    expect(build.notes.filter(({ fidelity }) => fidelity === 'widened')).toEqual([]);
    expect(nativeOf(build.files).has('CLAUDE.md')).toBe(false);
  });
});

test("a skill's .env is listed and copied nowhere, but its example is", () => {
  const { source, skipped } = imported(
    tree({
      '.claude/skills/a/SKILL.md': skill('One.'),
      '.claude/skills/a/.env': 'A=1',
      '.claude/skills/a/.env.example': 'A=',
    }),
  );
  expect([...source.keys()].filter((path) => path.includes('.env'))).toEqual(['.troupe/skills/a/.env.example']);
  expect(skipped.map(({ path }) => path)).toEqual(['.claude/skills/a/.env']);
});

test("a package's own tool folder is listed as not read", () => {
  const { wanted, skipped } = selectFiles([{ path: 'packages/web/.claude/agents/a.md', size: 1 }]);
  expect(wanted).toEqual([]);
  expect(skipped[0].reason).toContain('Import packages/web as a project of its own');
});

test.each([
  ['../../docs/a.md', ['agents-md']],
  ['../instructions/a.instructions.md', ['claude', 'agents-md']],
])('the link %s in a prompt is reported where it leads elsewhere', (link, targets) => {
  const { files } = imported(
    tree({ '.github/prompts/a.prompt.md': markdown(['description: A.'], `See [this](${link}).`) }),
  );
  const { notes } = built(withTargets(files, ['claude', 'copilot', 'agents-md']));
  expect(notes.filter(({ field }) => field === 'body').map(({ target }) => target)).toEqual(targets);
});
