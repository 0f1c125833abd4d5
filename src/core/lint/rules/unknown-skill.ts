import { idsOf } from '../../model/items';
import { referencesOf } from '../../model/references';
import { nearMatcher, suggesting } from '../../words';
import { correction } from '../fix';
import type { Rule } from '../rule';

/** Only a warning, because the skill may come from a plugin or from the user's own folder. */
export const unknownSkill: Rule = {
  code: 'unknown-skill',
  about: 'An agent names a skill that the project does not have.',
  consequence: 'The agent starts without it, unless a plugin or the user supplies it.',
  fixes: 'Corrects the name.',
  severity: 'warning',
  strict: 'error',
  prepare(project) {
    const ids = new Set(idsOf(project, 'skills'));
    const meantBy = nearMatcher(ids);
    return (item) =>
      referencesOf(item)
        .filter(({ kind, id }) => kind === 'skills' && !ids.has(id))
        .map(({ id, at }) => ({ id, at, meant: meantBy(id) }))
        .map(({ id, at, meant }) => ({
          at,
          message: `This project has no skill "${id}", so the agent may start without it.${suggesting(meant)}`,
          fix: correction(item, at, meant),
        }));
  },
};
