import { idsOf } from '../../model/items';
import { referencesOf } from '../../model/references';
import { didYouMean } from '../../words';
import type { Rule } from '../rule';

/** Only a warning, because the skill may come from a plugin or from the user's own folder. */
export const unknownSkill: Rule = {
  code: 'unknown-skill',
  severity: 'warning',
  prepare(project) {
    const ids = new Set(idsOf(project, 'skills'));
    return (item) =>
      referencesOf(item)
        .filter(({ kind, id }) => kind === 'skills' && !ids.has(id))
        .map(({ id, at }) => ({ at, message: `This project has no skill "${id}".${didYouMean(id, ids)}` }));
  },
};
