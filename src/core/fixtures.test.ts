// A case is a folder in fixtures/. An `import-` case expects the source that its files give, and a `build-` case the
// files that its source gives; `report.txt` holds what is said on the way. UPDATE_FIXTURES=1 rewrites `expected/`.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { readFixture, writeFixture } from '../testing/fixtures';
import { built, imported, nativeOf, sourceOf, texts, withoutLock } from '../testing/memory';
import { GUARD_PATH } from './guard/constants';
import { saysTheSame } from './plan/reconcile';
import { explode } from './settings/explode';
import { parseLock } from './source/lock';
import { LOCK_PATH } from './source/paths';
import { BOM, toLf, withoutBom } from './syntax/text';
import { fileOf } from './targets/layout';

const ROOT = fileURLToPath(new URL('fixtures/', import.meta.url));
const casesOf = (prefix) => fs.readdirSync(ROOT).filter((name) => name.startsWith(prefix));

const RESAVED = {
  CRLF: (text) => toLf(text).replaceAll('\n', '\r\n'),
  'a byte-order mark': (text) => BOM + withoutBom(text),
};

/** A skill's other files are copied byte for byte, so they stay as they are. */
function resaved(files, resave) {
  const isBundled = (path) => /\/skills?\//.test(path) && !/\/skill\.mdx?$/i.test(path);
  return new Map([...files].map(([path, file]) => [path, isBundled(path) ? file : { content: resave(file.content) }]));
}

function expectFixture(name, files, { skipped, problems, notes }) {
  const lines = [
    ...skipped.map(({ path, line, reason }) => `skipped ${path}${line ? `:${line}` : ''}: ${reason}`),
    ...problems.map(({ severity, code, file, line, message }) => `${severity} ${code} ${file}:${line}: ${message}`),
    ...notes.map(({ fidelity, item, target, field, message }) => `${fidelity} ${item} ${target} ${field}: ${message}`),
  ];
  const actual = new Map(files).set('report.txt', { content: lines.map((line) => `${line}\n`).join('') });
  if (actual.has(GUARD_PATH)) actual.set(GUARD_PATH, { content: '// The guard, which has tests of its own.\n' });
  if (process.env.UPDATE_FIXTURES) writeFixture(`${ROOT}${name}/expected`, actual);
  expect(texts(actual)).toEqual(texts(readFixture(`${ROOT}${name}/expected`)));
}

function expectSettled(files) {
  expect(texts(built(files).files)).toEqual(texts(files));
  expect(texts(imported(files).files)).toEqual(texts(files));
}

describe.each(casesOf('import-'))('%s', (name) => {
  const input = readFixture(`${ROOT}${name}/input`);
  const first = imported(input);
  const build = built(first.files);

  test('gives the expected source and report', () => {
    const problems = [...first.repaired, ...first.problems, ...build.problems];
    expectFixture(name, withoutLock(first.source), { skipped: first.skipped, problems, notes: build.notes });
  });

  test('changes no byte of the input in a build', () => {
    expect(build.changes.filter((change) => !change.startsWith('create'))).toEqual([]);
    expect(texts(build.files)).toMatchObject(texts(input));
  });

  test("builds no new file when one tool's files are imported", () => {
    for (const target of new Set(first.read.map((file) => file.target))) {
      expect(built(imported(input, { from: [target] }).files).changes).toEqual([]);
    }
  });

  test('comes back from the source alone, at the same paths and with the same meaning', () => {
    const { compiled, files } = built(withoutLock(first.source));
    expect(first.read.length).toBeGreaterThan(0);
    const { files: units } = explode(input);
    const owned = [...parseLock(first.source.get(LOCK_PATH)).keys()];
    expect(owned.map(fileOf)).toEqual(expect.arrayContaining(first.read.map(({ path }) => path)));
    expect(owned.filter((path) => !saysTheSame(compiled.units.get(path), units.get(path)))).toEqual([]);
    expect(imported(nativeOf(files)).repaired).toEqual([]);
  });

  test('is changed by no second build or import', () => expectSettled(build.files));

  test.each(Object.entries(RESAVED))('gives the same source, and is left alone, with %s', (_how, resave) => {
    const other = imported(resaved(input, resave));
    expect(texts(withoutLock(other.source))).toEqual(texts(withoutLock(first.source)));
    expect(built(other.files).changes).toEqual(build.changes);
  });
});

describe.each(casesOf('build-'))('%s', (name) => {
  const input = readFixture(`${ROOT}${name}/input`);
  const build = built(input);

  test('gives the expected files and report', () =>
    expectFixture(name, nativeOf(build.files), { ...build, skipped: [] }));

  test('gives files that need no repair', () => {
    const { repaired, skipped } = imported(nativeOf(build.files));
    expect([...repaired, ...skipped.filter(({ unreadable }) => unreadable)]).toEqual([]);
  });

  test('is changed by no second build or import', () => expectSettled(build.files));

  test('takes up its files again when the lock is lost', () => {
    const again = built(withoutLock(build.files));
    // A switch that is found in a settings file may be the user's own, so it is never taken up.
    expect(again.plan.lock).toEqual(new Map([...build.plan.lock].filter(([path]) => !path.includes('#switches/'))));
    expect(again.changes).toEqual([]);
  });

  test.each(Object.entries(RESAVED))('gives the same files from a source with %s', (_how, resave) => {
    expect(texts(nativeOf(built(resaved(sourceOf(input), resave)).files))).toEqual(texts(nativeOf(build.files)));
  });
});
