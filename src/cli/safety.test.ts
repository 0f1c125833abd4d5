import { describe, expect, test } from 'vitest';
import { hashOf } from '../core/files';
import { builtFolder, folder } from '../testing/folder';
import { markdown, project } from '../testing/memory';

const SCOUT = markdown(['description: Finds things.']);
const pinned = (path) =>
  markdown(['description: Finds things.', `targets: { claude: { $path: ${JSON.stringify(path)} } }`]);

describe('symbolic links', () => {
  test.each([
    ['a file', '.claude/agents/scout.md', '../../../outside/scout.md'],
    ['a folder', '.claude', '../outside'],
    ['nothing', '.claude/agents/scout.md', '../../../outside/missing.md'],
  ])('nothing is written through a link to %s, even with --force', async (_what, link, target) => {
    const repo = folder({ ...project(['claude'], { 'agents/scout.md': SCOUT }), '../outside/scout.md': 'Not ours.' });
    repo.link(link, target);
    const before = repo.everything();
    const result = await repo.troupe('build', '--force');
    expect(result).toMatchObject({ exitCode: 1, changes: ['conflict .claude/agents/scout.md'] });
    expect(result.problems[0].message).toContain(`${link} is a symbolic link`);
    expect(repo.everything()).toEqual(before);
  });

  test('nothing is deleted through a link', async () => {
    const repo = await builtFolder(project(['claude'], { 'agents/scout.md': SCOUT }));
    repo.write('../outside/scout.md', repo.read('.claude/agents/scout.md'));
    repo.remove('.claude/agents');
    repo.link('.claude/agents', '../../outside');
    repo.remove('.troupe/agents');
    expect((await repo.troupe('build', '--force')).changes).toEqual([]);
    expect(repo.has('../outside/scout.md')).toBe(true);
  });

  test.each(['import', 'build'])('%s refuses a source folder that is a link', async (command) => {
    const repo = folder({ '../outside/troupe.yaml': 'version: 1\ntargets: [claude]\n', 'CLAUDE.md': 'Test.\n' });
    repo.link('.troupe', '../outside');
    const before = repo.everything();
    expect(await repo.troupe(command)).toMatchObject({ exitCode: 1, codes: ['unreadable-source'] });
    expect(repo.everything()).toEqual(before);
  });

  test('a CLAUDE.md that links to AGENTS.md is reported, and the build leaves it be', async () => {
    const repo = folder({ 'AGENTS.md': 'Test.\n', '.claude/commands/go.md': 'Go.\n' });
    repo.link('CLAUDE.md', 'AGENTS.md');
    expect((await repo.troupe('import')).problems).toContainEqual(expect.objectContaining({ file: 'CLAUDE.md' }));
    expect(await repo.troupe('build')).toMatchObject({ exitCode: 0, changes: ['create .agents/skills/go/SKILL.md'] });
  });
});

describe('paths that the source names', () => {
  test.each(['../notes.md', '/notes.md', '.claude/agents/../../../notes.md', '.git/CLAUDE.md', 'C:\\notes.md'])(
    '$path %s is refused',
    async (path) => {
      const repo = folder(project(['claude'], { 'agents/scout.md': pinned(path) }));
      expect(await repo.troupe('build', '--dry-run')).toMatchObject({
        exitCode: 1,
        changes: [],
        codes: ['invalid-value'],
      });
    },
  );

  test("a $path outside the tool's folders is passed over", async () => {
    const repo = folder(project(['claude'], { 'agents/scout.md': pinned('package.json') }));
    expect(await repo.troupe('build')).toMatchObject({
      changes: ['create .claude/agents/scout.md'],
      codes: ['invalid-override'],
    });
  });

  test('a folder that climbs out is refused', async () => {
    const repo = folder(project(['claude'], { 'instructions/a.md': markdown(['folder: ../up']) }));
    expect(await repo.troupe('build')).toMatchObject({ exitCode: 1, changes: [], codes: ['invalid-value'] });
  });

  test('an instruction for the source folder writes nothing into it', async () => {
    const repo = folder(project(['claude'], { 'instructions/a.md': markdown(['folder: .troupe/agents']) }));
    expect((await repo.troupe('build')).changes).toEqual(['create .claude/rules/a.md']);
  });

  test("an agent's name never becomes a path", async () => {
    const repo = folder({ '.claude/agents/a.md': markdown(['name: ../notes', 'description: Climbs.']) });
    await repo.troupe('import');
    expect((await repo.troupe('build', '--target', 'copilot')).changes).toEqual(['create .github/agents/a.agent.md']);
  });

  test('two paths that differ only in case stop the build, and both items are named', async () => {
    const repo = folder(
      project(['claude'], { 'agents/scout.md': SCOUT, 'agents/b.md': pinned('.claude/agents/Scout.md') }),
    );
    const result = await repo.troupe('build', '--force');
    expect(result).toMatchObject({ exitCode: 1, codes: ['path-collision'] });
    expect(result.problems[0].message).toContain('agents/b and agents/scout');
    expect(repo.has('.claude')).toBe(false);
  });

  test('a file where a folder is needed is a conflict', async () => {
    const repo = folder({ ...project(['claude'], { 'agents/scout.md': SCOUT }), '.claude/agents': 'A file.' });
    expect(await repo.troupe('build', '--force')).toMatchObject({ exitCode: 1, codes: ['conflict'] });
    expect(repo.read('.claude/agents')).toBe('A file.');
  });
});

test.each(['../outside/CLAUDE.md', 'src/index.ts', '.git/CLAUDE.md', '.claude/settings.json', '.troupe/notes.txt'])(
  'a lock that claims %s cannot have it deleted',
  async (path) => {
    const entry = { target: 'claude', items: ['agents/gone'], hash: hashOf({ content: 'Keep.' }) };
    const lock = JSON.stringify({ version: 1, files: { [path]: entry } });
    const repo = folder({ ...project(['claude'], { 'lock.json': lock }), [path]: 'Keep.' });
    expect((await repo.troupe('build', '--force')).changes).toEqual([]);
    expect(repo.read(path)).toBe('Keep.');
  },
);
