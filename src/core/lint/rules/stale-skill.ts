import { fieldsVerifiedOn, freshnessOf } from '../../skills/graph';
import { count } from '../../words';
import type { Rule } from '../rule';

/** Only a person can say that they have checked the skill, so the fix is never applied unasked. */
export const staleSkill: Rule = {
  code: 'stale-skill',
  about: "A skill's `lifecycle.stale_after_days` have passed since `drift_check.last_verified`, or else `freshness`.",
  consequence: 'Tools go on loading it, and agents follow advice that may be out of date.',
  fixes: 'Marks it as verified today.',
  severity: 'warning',
  check(item, { today }) {
    if (item.kind !== 'skills') return [];
    const now = new Date(today);
    const freshness = freshnessOf(item, now);
    if (!freshness?.isStale) return [];
    const { at, verified, age, limit } = freshness;
    return [
      {
        at,
        message: `The skill is stale: it was last verified on ${verified}, ${count(age, 'day')} ago, and holds for ${limit}. Agents follow it all the same.`,
        fix: {
          label: 'Mark it as verified today',
          edits: [{ type: 'setFields', item: { kind: item.kind, id: item.id }, values: fieldsVerifiedOn(item, now) }],
          isGuess: true,
        },
      },
    ];
  },
};
