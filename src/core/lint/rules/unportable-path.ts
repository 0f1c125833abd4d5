import { isPortablePath } from '../../paths';
import type { Rule } from '../rule';

export const unportablePath: Rule = {
  code: 'unportable-path',
  severity: 'warning',
  prepare: () => (item) =>
    [item.id, ...(item.kind === 'skills' ? item.files.keys() : [])]
      .filter((path) => !isPortablePath(path))
      .map((path) => ({ at: [], message: `Windows cannot hold a file named "${path}".` })),
};
