import fs from 'node:fs';
import os from 'node:os';
import threads from 'node:worker_threads';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { hashOf } from '../core/files';
import { pace } from '../core/progress';
import { folder } from '../testing/folder';
import { FEWEST_FOR_A_THREAD, Stager } from './disk-stager';
import { writeToDisk, writeToDiskWhile } from './disk-write';

const MANY = Array.from({ length: FEWEST_FOR_A_THREAD }, (_, n) => [`many/${n}.md`, { content: `Größe ${n} 🎭\n` }]);
const LOCK = ['.troupe/lock.json', { content: 'The lock.' }];
const BEFORE = { 'private.md': 'Old.' };

afterEach(() => vi.restoreAllMocks());

async function write(repo, writes, meanwhile) {
  const stager = new Stager();
  try {
    await writeToDiskWhile(repo.root, writes, stager, () => {
      meanwhile();
      return LOCK[1];
    });
  } finally {
    stager.close();
  }
}

/** Keeps this thread busy, as lint would, until the other has got to a file. */
const untilStaged = (repo, path) => () => {
  const deadline = Date.now() + 60_000;
  while (!fs.existsSync(repo.at(`${path}.troupe-tmp`))) {
    if (Date.now() > deadline) throw new Error(`The other thread never wrote ${path}.`);
    pace('Waiting', 0, 1);
  }
};

describe.skipIf(os.availableParallelism() < 2)('with a second thread', () => {
  test('it writes what one thread would', async () => {
    const writes = [
      ['private.md', { content: 'New.' }],
      ['run.sh', { content: '#!/bin/sh\n', executable: true }],
      ['logo.bin', { content: new Uint8Array([0, 1, 65]) }],
      ['long.md', { content: 'é'.repeat(300_000) }],
      ['empty.md', { content: '' }],
      ...MANY,
    ];
    const [alone, shared] = [folder(BEFORE), folder(BEFORE)];
    for (const repo of [alone, shared]) fs.chmodSync(repo.at('private.md'), 0o600);
    writeToDisk(alone.root, [...writes, LOCK]);
    await write(shared, writes, untilStaged(shared, 'many/600.md'));

    expect(shared.everything()).toEqual(alone.everything());
    const modes = (repo) => ['private.md', 'run.sh', 'many/0.md'].map((path) => fs.statSync(repo.at(path)).mode);
    expect(modes(shared)).toEqual(modes(alone));
  });

  test('a file that it wrote has the hash of its text, whatever its line ends', async () => {
    const repo = folder(BEFORE);
    const files = ['Größe\n🎭\n', 'Größe\r\n🎭\r\n', '\uFEFFa\rb', 'half \ud83c'].map((content) => ({ content }));
    await write(repo, [...files.map((file, n) => [`${n}.md`, file]), ...MANY], untilStaged(repo, 'many/600.md'));
    expect(files.map((file) => hashOf(file))).toEqual(files.map(({ content }) => hashOf({ content })));
  });

  test('a file that it cannot write is named, and nothing changes', async () => {
    const repo = folder(BEFORE);
    const tooLong = `${'b'.repeat(250)}.md`;
    const writes = [['private.md', { content: 'New.' }], [tooLong, { content: 'New.' }], ...MANY];
    await expect(write(repo, writes, untilStaged(repo, 'many/600.md'))).rejects.toMatchObject({
      problem: { file: tooLong, message: expect.stringMatching(/too long.*Nothing was changed/) },
    });
    expect(repo.everything()).toEqual(folder(BEFORE).everything());
  });

  test('when the other work fails, nothing changes', async () => {
    const repo = folder(BEFORE);
    const failing = () => {
      untilStaged(repo, 'many/100.md')();
      throw new Error('A rule broke.');
    };
    await expect(write(repo, MANY, failing)).rejects.toThrow('A rule broke.');
    expect(repo.everything()).toEqual(folder(BEFORE).everything());
  });
});

test('where no thread can be started, every file is still written', async () => {
  vi.spyOn(threads, 'Worker').mockImplementation(function refuse() {
    throw new Error('Access to this API has been restricted');
  });
  const repo = folder({});
  await write(repo, MANY, () => pace('Waiting', 0, 1));
  expect(repo.everything()).toEqual(
    folder(Object.fromEntries([...MANY, LOCK].map(([path, { content }]) => [path, content]))).everything(),
  );
});
