import { expect, test } from 'vitest';
import { texts, tree } from '../../testing/memory';
import { analyse } from '../build';
import type { FileTree } from '../files';
import type { Problem } from '../problem';
import { applyEdits } from '../source/edits';
import { fixAll } from './fix';
import { lintNative } from './native/lint';

const HOOKS = '.troupe/hooks.yaml';
const CONFIG = { '.troupe/troupe.yaml': 'version: 1\ntargets: [claude]\n' };
const listOf = (key: string, length: number, entry: (n: number) => string): string =>
  `${key}:\n${Array.from({ length }, (_, n) => `  - ${entry(n)}\n`).join('')}`;
const problemsIn = (files: FileTree): readonly Problem[] => analyse(files).problems;

test.each(['\n', '\r\n'])('every entry of a long list is mended, also where one has two slips (%j)', (end) => {
  const hooks = (match: string, timeout: string): string =>
    listOf(
      'hooks',
      120,
      (n) => `{ id: h${n}, event: after-tool, ${match}: [edit], command: f${n}, ${timeout}: 5 }`,
    ).replaceAll('\n', end);
  const { files, fixed, problems } = fixAll(tree({ ...CONFIG, [HOOKS]: hooks('Match', 'time_out') }), problemsIn);
  expect([texts(files)[HOOKS], fixed.length, problems]).toEqual([hooks('match', 'timeout'), 240, []]);
});

test('the fields of many entries are set together', () => {
  const rules = (agent: string): string =>
    listOf('rules', 120, (n) => `{ id: r${n}, decision: deny, shell: [t${n}], agents: [${agent}] } # Why ${n}`);
  const source = tree({
    ...CONFIG,
    '.troupe/agents/reviewer.md': '---\ndescription: Reviews. Use before a merge.\n---\nReview.\n',
    '.troupe/policies.yaml': rules('reviwer'),
  });
  const { files } = fixAll(source, problemsIn, ({ code }) => code === 'unknown-agent');
  expect(texts(files)['.troupe/policies.yaml']).toBe(rules('reviewer'));
});

test('a fix that does harm is left out, and those beside it are applied', () => {
  const hooks = (key: string): string =>
    listOf(
      'hooks',
      3,
      (n) => `{ id: h${n}, event: stop, command: f${n}, ${n === 1 ? 'time_out: soon' : `${key}: 5`} }`,
    );
  const { files } = fixAll(tree({ ...CONFIG, [HOOKS]: hooks('Timeout') }), problemsIn);
  expect(texts(files)[HOOKS]).toBe(hooks('timeout'));
});

test('each of many findings in a settings file has its own fix', () => {
  const path = '.claude/settings.json';
  const deny = Array.from({ length: 30 }, (_, n) => `bash(t${n} *)`);
  const files = tree({ [path]: JSON.stringify({ permissions: { deny } }, null, 2) });
  const last = lintNative({ files }).problems.findLast(({ fix }) => fix);
  const mended = texts(applyEdits(files, last?.fix?.edits ?? []))[path];
  expect(JSON.parse(mended ?? '')).toEqual({ permissions: { deny: deny.with(29, 'Bash(t29 *)') } });
});
