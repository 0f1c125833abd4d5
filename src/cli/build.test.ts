import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { builtFolder, folder } from '../testing/folder';
import { markdown, project, THREE_TARGETS } from '../testing/memory';
import { run } from './run';

const SCOUT = markdown(['description: Finds things.']);
const SOURCE = '.troupe/agents/scout.md';
const OUTPUT = '.claude/agents/scout.md';
const withScout = (targets = ['claude'], more = {}) => project(targets, { 'agents/scout.md': SCOUT, ...more });

describe("the user's work", () => {
  test('a hand-written file in the way is a conflict, and nothing at all is written', async () => {
    const repo = folder({ ...withScout(['claude'], { 'instructions/tests.md': 'Test.\n' }), 'CLAUDE.md': 'Mine.\n' });
    const before = repo.everything();
    const result = await repo.troupe('build');
    expect(result).toMatchObject({ exitCode: 1, changes: [`create ${OUTPUT}`, 'conflict CLAUDE.md'] });
    expect(result.problems[0].message).toContain('Import it');
    expect(repo.everything()).toEqual(before);
  });

  test('a file of ours that was edited by hand is a conflict until --force', async () => {
    const repo = await builtFolder(withScout());
    const ours = repo.read(OUTPUT);
    repo.replace(OUTPUT, 'Do the work.', 'My own words.');
    expect(await repo.troupe('build')).toMatchObject({ exitCode: 1, changes: [`conflict ${OUTPUT}`] });
    expect(repo.read(OUTPUT)).toContain('My own words.');
    expect(await repo.troupe('build', '--force')).toMatchObject({ exitCode: 0, changes: [`update ${OUTPUT}`] });
    expect(repo.read(OUTPUT)).toBe(ours);
  });

  test('a checkout with CRLF is no edit, and keeps its line ends through an update', async () => {
    const repo = await builtFolder(withScout());
    repo.write(OUTPUT, repo.read(OUTPUT).replaceAll('\n', '\r\n'));
    repo.replace(SOURCE, 'Finds', 'Seeks');
    expect((await repo.troupe('build')).changes).toEqual([`update ${OUTPUT}`]);
    expect(repo.read(OUTPUT)).toBe('---\r\nname: scout\r\ndescription: Seeks things.\r\n---\r\nDo the work.\r\n');
  });

  test('a second build touches no file', async () => {
    const repo = await builtFolder(withScout(THREE_TARGETS));
    const inodes = () => Object.keys(repo.everything()).map((name) => fs.statSync(repo.at(name)).ino);
    const before = inodes();
    expect(await repo.troupe('build')).toMatchObject({ exitCode: 0, changes: [] });
    expect(inodes()).toEqual(before);
  });

  test('the same source gives the same bytes in another folder, lock included', async () => {
    const [one, two] = [await builtFolder(withScout(THREE_TARGETS)), await builtFolder(withScout(THREE_TARGETS))];
    expect(one.everything()).toEqual(two.everything());
  });
});

describe('deleting', () => {
  test('a rename removes the old file, and check and --dry-run list the same changes first', async () => {
    const repo = await builtFolder(withScout());
    fs.renameSync(repo.at(SOURCE), repo.at('.troupe/agents/ranger.md'));
    const changes = ['create .claude/agents/ranger.md', `delete ${OUTPUT}`];
    const before = repo.everything();
    expect(await repo.troupe('check')).toMatchObject({ exitCode: 1, changes });
    expect(await repo.troupe('build', '--dry-run')).toMatchObject({ exitCode: 0, changes });
    expect(repo.everything()).toEqual(before);
    expect(await repo.troupe('build')).toMatchObject({ exitCode: 0, changes });
    expect(repo.has(OUTPUT)).toBe(false);
    expect(await repo.troupe('check')).toMatchObject({ exitCode: 0, changes: [] });
  });

  test('only what we wrote goes, with the folders that leaves empty', async () => {
    const skills = { 'skills/a/SKILL.md': SCOUT, 'skills/a/data/x.txt': 'x', 'skills/b/SKILL.md': SCOUT };
    const repo = await builtFolder({ ...project(['claude'], skills), '.claude/skills/mine/SKILL.md': SCOUT });
    repo.write('.claude/skills/b/added.txt', 'Mine.');
    repo.remove('.troupe/skills');
    await repo.troupe('build', '--force');
    expect(fs.readdirSync(repo.at('.claude/skills'), { recursive: true }).toSorted()).toEqual([
      'b',
      'b/added.txt',
      'mine',
      'mine/SKILL.md',
    ]);
  });

  test('a file that is no longer needed but was edited is a conflict', async () => {
    const repo = await builtFolder(withScout());
    repo.replace(OUTPUT, 'Do the work.', 'My own words.');
    repo.remove(SOURCE);
    expect(await repo.troupe('build')).toMatchObject({ exitCode: 1, changes: [`conflict ${OUTPUT}`] });
    expect((await repo.troupe('build', '--force')).changes).toEqual([`delete ${OUTPUT}`]);
  });

  test('a target that is switched off loses its files, but a mistyped one stops the build', async () => {
    const repo = await builtFolder(withScout(['claude', 'copilot']));
    repo.replace('.troupe/troupe.yaml', 'claude', 'cluade');
    const result = await repo.troupe('build');
    expect(result).toMatchObject({ exitCode: 1, changes: [], codes: ['unknown-target'] });
    expect(result.problems[0].message).toContain('Did you mean "claude"?');
    repo.replace('.troupe/troupe.yaml', 'cluade, ', '');
    expect((await repo.troupe('build')).changes).toEqual([`delete ${OUTPUT}`]);
  });
});

describe('what cannot be read', () => {
  test('a broken source file keeps its output, and the others are built', async () => {
    const repo = await builtFolder(withScout(['claude', 'agents-md']));
    const kept = [repo.read(OUTPUT), repo.read('AGENTS.md')];
    repo.write(SOURCE, markdown(['title: Scout', 'tools: [read']));
    repo.write('.troupe/agents/other.md', SCOUT);
    const result = await repo.troupe('build');
    expect(result).toMatchObject({ exitCode: 1, changes: ['create .claude/agents/other.md'] });
    expect(result.problems).toMatchObject([{ code: 'invalid-yaml', file: SOURCE, line: 3 }]);
    expect([repo.read(OUTPUT), repo.read('AGENTS.md')]).toEqual(kept);
  });

  test.each([
    ['.troupe/troupe.yaml', 'version: 1\ntargets: [claude\n', 'invalid-yaml', 2],
    ['.troupe/troupe.yaml', '', 'invalid-value', 1],
    ['.troupe/troupe.yaml', 'version: 2\ntargets: []\n', 'newer-format', 1],
    ['.troupe/lock.json', '', 'invalid-lock', 1],
    ['.troupe/lock.json', '{\n<<<<<<< ours\n}\n', 'invalid-lock', 2],
  ])('%s holding %j is not taken for empty', async (file, text, code, line) => {
    const repo = await builtFolder(withScout());
    repo.write(file, text);
    const before = repo.everything();
    const result = await repo.troupe('build', '--force');
    expect(result.exitCode).toBe(1);
    expect(result.problems[0]).toMatchObject({ code, file, line });
    expect(repo.everything()).toEqual(before);
  });

  test('a file with two lists that does not parse is counted once', async () => {
    const repo = await builtFolder(withScout());
    repo.write('.troupe/policies.yaml', 'rules: [');
    const { stdout, stderr } = await run(['build', repo.root]);
    expect(stdout + stderr).toContain('1 source file could not be read');
  });

  test('a source file over the size limit stops the build, and its output stays', async () => {
    const repo = await builtFolder(withScout());
    fs.truncateSync(repo.at(SOURCE), 6 * 1024 * 1024);
    const result = await repo.troupe('build');
    expect(result).toMatchObject({ exitCode: 1, codes: ['unreadable-source'] });
    expect(result.problems[0].message).toContain('limit of 5 MB');
    expect(repo.has(OUTPUT)).toBe(true);
  });
});

describe('options', () => {
  test("--target builds one tool and removes no other's files", async () => {
    const repo = await builtFolder(withScout());
    expect((await repo.troupe('build', '--target', 'copilot')).changes).toEqual([
      'create .github/agents/scout.agent.md',
    ]);
    expect(repo.has(OUTPUT)).toBe(true);
  });

  test('--out writes elsewhere, and cleans up there by a lock of its own', async () => {
    const [repo, out] = [folder(withScout()), folder()];
    const before = repo.everything();
    await repo.troupe('build', '--out', out.at('new'));
    expect(out.read(`new/${OUTPUT}`)).toContain('name: scout');
    expect(repo.everything()).toEqual(before);
    repo.remove(SOURCE);
    expect((await repo.troupe('build', '--out', out.at('new'))).changes).toEqual([`delete ${OUTPUT}`]);
  });

  test.each([
    ['a widened restriction', ['description: Reads.', 'tools: [read]']],
    ['a warning', ['title: Undescribed']],
    ['an error', ['description: Leads.', 'handoffs: [{ to: nobody }]']],
  ])('%s stops a build only with --strict', async (_what, head) => {
    const repo = folder(project(['agents-md'], { 'agents/a.md': markdown(head) }));
    expect((await repo.troupe('build', '--strict')).exitCode).toBe(1);
    expect(repo.has('AGENTS.md')).toBe(false);
    expect((await repo.troupe('build')).exitCode).toBe(0);
    expect(repo.has('AGENTS.md')).toBe(true);
  });

  test('--strict lets an emulated field through', async () => {
    expect((await folder(withScout(THREE_TARGETS)).troupe('build', '--strict')).exitCode).toBe(0);
  });

  test('check fails on a lint error even with every file up to date', async () => {
    const repo = await builtFolder(withScout(['claude'], { 'commands/go.md': markdown(['agent: scuot']) }));
    expect(await repo.troupe('check')).toMatchObject({ exitCode: 1, changes: [], codes: ['unknown-agent'] });
  });
});

test('a bundled file keeps its bytes and its executable bit', async () => {
  const picture = Uint8Array.of(0x89, 0x50, 0x0d, 0x0a, 0, 0xff);
  const repo = folder({
    ...project(['claude'], { 'skills/a/SKILL.md': SCOUT, 'skills/a/run.sh': 'echo\r\n' }),
    '.troupe/skills/a/chart.png': picture,
  });
  fs.chmodSync(repo.at('.troupe/skills/a/run.sh'), 0o755);
  await repo.troupe('build');
  expect(new Uint8Array(fs.readFileSync(repo.at('.claude/skills/a/chart.png')))).toEqual(picture);
  expect(repo.read('.claude/skills/a/run.sh')).toBe('echo\r\n');
  expect(fs.statSync(repo.at('.claude/skills/a/run.sh')).mode & 0o100).toBe(0o100);
  expect(fs.statSync(repo.at('.claude/skills/a/chart.png')).mode & 0o111).toBe(0);
});

test('a lock that is larger than a text file may be is still read', async () => {
  const repo = await builtFolder(project(['claude'], { 'agents/a.md': markdown(['description: One.']) }));
  repo.write('.troupe/lock.json', repo.read('.troupe/lock.json') + ' '.repeat(6 * 2 ** 20));
  for (const command of ['check', 'import', 'build']) expect(await repo.troupe(command)).toMatchObject({ exitCode: 0 });
});
