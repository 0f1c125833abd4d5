import { expect, test } from 'vitest';
import { parseLock, printLock } from './lock';

const entry = { target: 'claude', items: ['agents/a'], hash: '00' };

test.each([0, 1, 100, 101, 250])('a lock of %i files has a line for each, in order, and reads back', (size) => {
  const paths = Array.from({ length: size }, (_, n) => `"${String(n).padStart(3, '0')}".md`);
  const lock = new Map(paths.toReversed().map((path) => [path, entry]));
  const file = printLock(lock);

  const lines = file.content.split('\n').slice(3, -3);
  expect(lines.map((line) => JSON.parse(`{${line.replace(/,$/, '')}}`))).toEqual(
    paths.map((path) => ({ [path]: entry })),
  );
  expect(parseLock(file)).toEqual(lock);
});
