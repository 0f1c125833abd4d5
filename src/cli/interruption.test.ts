import fs from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { builtFolder, folder } from '../testing/folder';
import { markdown, project } from '../testing/memory';

const agent = (description) => markdown([`description: ${description}`]);
const server = (id) => `servers:\n  - { id: ${id}, command: ${id} }\n`;
const SOURCE = project(['claude'], {
  'agents/a.md': agent('One.'),
  'agents/gone.md': agent('Gone.'),
  'mcp.yaml': server('one'),
});
const CHANGING = ['writeFileSync', 'renameSync', 'rmSync', 'mkdirSync', 'rmdirSync'];

afterEach(() => vi.restoreAllMocks());

function change(repo, word, targets) {
  repo.write('.troupe/agents/a.md', agent(`${word}.`));
  repo.write('.troupe/mcp.yaml', server(word));
  repo.write('.troupe/troupe.yaml', `version: 1\ntargets: [${targets}]\n`);
}

/** From its `step`th change on, a build does nothing more to the disk. A file that it is writing is left half done. */
async function buildKilledAt(repo, step) {
  let calls = 0;
  for (const name of CHANGING) {
    const real = fs[name];
    vi.spyOn(fs, name).mockImplementation((path, content, ...rest) => {
      if (++calls < step) return real(path, content, ...rest);
      if (calls === step && name === 'writeFileSync') real(path, content.slice(0, 20));
      throw new Error('Killed');
    });
  }
  const { exitCode } = await repo.troupe('build');
  vi.restoreAllMocks();
  return exitCode === 0 ? 'finished' : 'killed';
}

const withoutStaged = (files) => Object.entries(files).filter(([path]) => !path.includes('.troupe-tmp'));

test.each([
  ['the same source', 'two', 'claude, codex'],
  ['a source that has changed again', 'three', 'claude, cursor'],
  ['the source as it was before', 'one', 'claude'],
])(
  'a build that is killed at any step leaves whole files, and the next finishes with %s',
  async (_what, word, targets) => {
    const prepared = async () => {
      const repo = await builtFolder(SOURCE);
      repo.remove('.troupe/agents/gone.md');
      change(repo, 'two', 'claude, codex');
      return repo;
    };
    const undisturbed = await prepared();
    const before = undisturbed.everything();
    await undisturbed.troupe('build');
    const after = undisturbed.everything();
    change(undisturbed, word, targets);
    await undisturbed.troupe('build');

    let step = 1;
    for (let repo = await prepared(); (await buildKilledAt(repo, step)) === 'killed'; repo = await prepared()) {
      for (const [path, text] of withoutStaged(repo.everything())) expect([before[path], after[path]]).toContain(text);
      change(repo, word, targets);
      expect(await repo.troupe('build'), `step ${step}`).toMatchObject({ exitCode: 0 });
      expect(repo.everything(), `step ${step}`).toEqual(undisturbed.everything());
      step++;
    }
    expect(step).toBeGreaterThan(10);
  },
);

/** The first file has its new text, and no other has. */
async function killedAfterOneMove() {
  const repo = await builtFolder(SOURCE);
  change(repo, 'two', 'claude');
  const rename = fs.renameSync;
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (String(to).endsWith('.mcp.json')) throw new Error('Killed');
    rename(from, to);
  });
  await repo.troupe('build');
  vi.restoreAllMocks();
  expect([repo.read('.claude/agents/a.md').includes('two.'), repo.read('.mcp.json').includes('two')]).toEqual([
    true,
    false,
  ]);
  return repo;
}

test('when the next build is killed too, at any step, a third finishes', async () => {
  const undisturbed = await builtFolder(SOURCE);
  change(undisturbed, 'four', 'claude');
  await undisturbed.troupe('build');

  let step = 0;
  for (let outcome = 'killed'; outcome === 'killed'; ) {
    const repo = await killedAfterOneMove();
    change(repo, 'three', 'claude');
    outcome = await buildKilledAt(repo, ++step);
    change(repo, 'four', 'claude');
    expect(await repo.troupe('build'), `step ${step}`).toMatchObject({ exitCode: 0 });
    expect(repo.everything(), `step ${step}`).toEqual(undisturbed.everything());
  }
  expect(step).toBeGreaterThan(10);
});

test('an import takes nothing that a killed build wrote for an edit by hand', async () => {
  const repo = await killedAfterOneMove();
  change(repo, 'three', 'claude');
  expect(await repo.troupe('import')).toMatchObject({ exitCode: 0, changes: [] });
  expect(await repo.troupe('build')).toMatchObject({ exitCode: 0 });
  expect(repo.read('.claude/agents/a.md')).toContain('three.');
});

test('what a killed build staged is cleared even if it would not have changed the lock', async () => {
  const repo = await builtFolder(SOURCE);
  repo.remove('.claude');
  const stop = () => {
    throw new Error('Killed');
  };
  const rename = fs.renameSync;
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) =>
    String(to).endsWith('-tmp') ? rename(from, to) : stop(),
  );
  vi.spyOn(fs, 'rmSync').mockImplementation(stop);
  await repo.troupe('build');
  vi.restoreAllMocks();
  expect(repo.has('.claude.troupe-tmp')).toBe(true);

  repo.write('.troupe/troupe.yaml', 'version: 1\ntargets: [codex]\n');
  expect(await repo.troupe('build')).toMatchObject({ exitCode: 0 });
  expect(repo.has('.claude.troupe-tmp')).toBe(false);
});

test("a killed build's list of paths clears nothing outside the project", async () => {
  const repo = await builtFolder(SOURCE);
  repo.write('../other.troupe-tmp', 'Not ours.');
  repo.write('.gemini.troupe-tmp/a.md', 'Ours.');
  repo.write('.troupe/lock.json.troupe-tmp', JSON.stringify(['../other', 7, '.gemini']));
  expect(await repo.troupe('build')).toMatchObject({ exitCode: 0 });
  expect([repo.has('../other.troupe-tmp'), repo.has('.gemini.troupe-tmp')]).toEqual([true, false]);
});

test('a file that is edited by hand after an interruption is still a conflict', async () => {
  const repo = await killedAfterOneMove();
  repo.replace('.claude/agents/a.md', 'two.', 'Mine.');
  expect((await repo.troupe('build')).changes).toEqual(['conflict .claude/agents/a.md', 'update .mcp.json']);
});

test('a full disk changes nothing, and is named', async () => {
  const repo = folder(SOURCE);
  const before = repo.everything();
  const write = fs.writeFileSync;
  vi.spyOn(fs, 'writeFileSync').mockImplementation((path, ...rest) => {
    if (String(path).includes('.mcp.json')) throw new Error('ENOSPC: no space left on device, write');
    write(path, ...rest);
  });
  const { exitCode, problems } = await repo.troupe('build');
  expect(exitCode).toBe(1);
  expect(problems).toMatchObject([{ file: '.mcp.json', message: expect.stringContaining('no space left') }]);
  expect(repo.everything()).toEqual(before);
});
