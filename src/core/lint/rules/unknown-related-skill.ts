import { idsOf } from '../../model/items';
import { relationsOf } from '../../skills/graph';
import { nearMatcher, suggesting } from '../../words';
import { correction } from '../fix';
import type { Rule } from '../rule';

/** No tool reads relations, and a skill taken from a library often names others that were not taken. */
export const unknownRelatedSkill: Rule = {
  code: 'unknown-related-skill',
  about: "A skill's `relations` name a skill that the project does not have.",
  consequence: 'Whatever follows the relation finds nothing, unless a plugin or the user supplies that skill.',
  fixes: 'Corrects the name.',
  severity: 'info',
  strict: 'warning',
  prepare(project) {
    const ids = new Set(idsOf(project, 'skills'));
    const meantBy = nearMatcher(ids);
    return (item) =>
      (item.kind === 'skills' ? relationsOf(item) : [])
        .filter(({ skill }) => !ids.has(skill))
        .map(({ type, skill, at }) => {
          const meant = meantBy(skill, item.id);
          return {
            at,
            message: `The relation "${type}" leads to "${skill}", and this project has no such skill.${suggesting(meant)}`,
            fix: correction(item, at, meant),
          };
        });
  },
};
