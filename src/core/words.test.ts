import { expect, test } from 'vitest';
import { nearMatch, nearMatcher } from './words';

test.each([
  ['Tools', 'tools'],
  ['tolos', 'tools'],
  ['tool', 'tools'],
  ['toxls', 'tools'],
  ['txxls', undefined],
  ['descriptoin', 'description'],
  ['decsriptoin', 'description'],
  ['dscrption', 'description'],
  ['dscrptin', undefined],
  ['', undefined],
])('"%s" is taken for a slip for %s', (word, meant) => {
  expect(nearMatch(word, ['name', 'tools', 'description'])).toBe(meant);
});

test('the nearest name wins, and of two as near the first', () => {
  expect(nearMatch('reviewers', ['reviewed', 'reviewer', 'previewers'])).toBe('reviewer');
});

test('an item is not offered its own name', () => {
  const meantBy = nearMatcher(new Set(['lint', 'hint']));
  expect([meantBy('lin'), meantBy('mint', 'lint')]).toEqual(['lint', 'hint']);
});

test('of thousands of slips among thousands of names, only the first get a match', () => {
  const names = Array.from({ length: 5000 }, (_, n) => `agent-${n}`);
  const meantBy = nearMatcher(new Set(names));
  const matches = names.map((name) => meantBy(name.toUpperCase()));
  expect(matches.filter(Boolean)).toEqual(names.slice(0, 40));
});

test('a match follows the names as they change', () => {
  const matches = [['lint'], ['hint'], ['lint']].map((names) => nearMatcher(new Set(names))('mint'));
  expect(matches).toEqual(['lint', 'hint', 'lint']);
});
