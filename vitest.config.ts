import fs from 'node:fs';
import path from 'node:path';
import { defineConfig } from 'vitest/config';
import { guardAsText, stagerAsText } from './scripts.config.ts';

/** A test that replaces a module needs modules of its own. The others share theirs, which saves loading the core for each file. */
const mocking = fs
  .readdirSync(path.join(import.meta.dirname, 'src'), { recursive: true, encoding: 'utf8' })
  .map((name) => path.posix.join('src', ...name.split(path.sep)))
  .filter((name) => name.endsWith('.test.ts'))
  .filter((name) => fs.readFileSync(path.join(import.meta.dirname, name), 'utf8').includes('vi.mock('));

export default defineConfig({
  plugins: [guardAsText, stagerAsText],
  test: {
    // It ends a test that hangs, and must not fail one on a busy machine.
    testTimeout: 90_000,
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: { name: 'shared', include: ['{src,conformance}/**/*.test.ts'], exclude: mocking, isolate: false },
      },
      { extends: true, test: { name: 'isolated', include: mocking } },
    ],
  },
});
