import { expect, test } from 'vitest';
import { KNOWN_PREFIX } from '../model/secrets';
import { secretsInText } from './text-secrets';

const TAIL = 'q7w2e9r4t6y8u3i5o1p0z2x4c6v8b9n7';

// Joined here, so that no scanner takes this file for a leak.
const TOKENS = [
  ['ghp_', TAIL],
  ['github_pat_', TAIL],
  ['glpat-', TAIL],
  ['sk-', TAIL],
  ['xoxb-', TAIL.slice(0, 10)],
  ['AKIA', TAIL.slice(0, 16).toUpperCase()],
  ['AIza', TAIL],
  ['eyJ', [TAIL, TAIL, TAIL].join('.')],
];

test.each(TOKENS)('a token that starts with %s is found in plain prose', (prefix, rest) => {
  expect(secretsInText(`use ${prefix}${rest} here`)).toMatchObject([
    { span: { start: 4, end: 4 + prefix.length + rest.length } },
  ]);
});

test('the tokens above have every known prefix', () => {
  const prefixes = KNOWN_PREFIX.source.split('|');
  expect(prefixes.filter((source) => !TOKENS.some(([prefix]) => new RegExp(source).test(prefix)))).toEqual([]);
});
