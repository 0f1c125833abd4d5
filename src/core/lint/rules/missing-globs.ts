import type { Rule } from '../rule';

export const missingGlobs: Rule = {
  code: 'missing-globs',
  severity: 'error',
  prepare: () => (item) => {
    if (item.kind !== 'instructions' || item.activation !== 'globs' || item.globs?.length) return [];
    return [{ at: ['globs'], message: 'It loads for matching files, but has no globs, so it never loads by itself.' }];
  },
};
