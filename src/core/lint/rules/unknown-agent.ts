import { idsOf } from '../../model/items';
import { referencesOf } from '../../model/references';
import { isBuiltInAgent } from '../../targets';
import { didYouMean } from '../../words';
import type { Rule } from '../rule';

export const unknownAgent: Rule = {
  code: 'unknown-agent',
  severity: 'error',
  prepare(project) {
    const ids = new Set(idsOf(project, 'agents'));
    return (item) =>
      referencesOf(item)
        .filter(({ kind, id }) => kind === 'agents' && !ids.has(id) && !isBuiltInAgent(id))
        .map(({ id, at }) => ({ at, message: `There is no agent "${id}".${didYouMean(id, ids)}` }));
  },
};
