import { tiersOf } from '../../model/items';
import { didYouMean, listWords } from '../../words';
import type { Rule } from '../rule';

export const unknownTier: Rule = {
  code: 'unknown-tier',
  severity: 'error',
  prepare({ config }) {
    const tiers = tiersOf(config);
    return (item) => {
      if (!('model' in item) || item.model === undefined || tiers.includes(item.model)) return [];
      const advice =
        didYouMean(item.model, tiers) || ` Use ${listWords(tiers, 'or')}, or add it under models in troupe.yaml.`;
      return [{ at: ['model'], message: `There is no model tier "${item.model}".${advice}` }];
    };
  },
};
