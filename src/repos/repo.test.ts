import { expect, test } from 'vitest';
import { LIMITS } from '../core/limits';
import { folder } from '../testing/folder';
import { listFolder, listPaths } from './disk';
import { readRepo } from './repo';

test("an import's limits do not keep a build from reading back its own files", async () => {
  const paths = Array.from({ length: 51 }, (_, n) => `.claude/agents/${n}.md`);
  const { root } = folder(Object.fromEntries(paths.map((path) => [path, 'Text.'])));
  const asLarge = (repo) => ({
    ...repo,
    entries: repo.entries.map((each) => ({ ...each, size: LIMITS.textFileBytes })),
  });

  await expect(readRepo(asLarge(listFolder(root)))).rejects.toThrow('over the limit of 250 MB');
  expect((await readRepo(asLarge(listPaths(root, paths)))).files.size).toBe(51);
});
