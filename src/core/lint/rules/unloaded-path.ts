import { pinnedPlacement } from '../../compile/place';
import { isLeftOut } from '../../model/items';
import { targetsByIds } from '../../targets';
import type { Rule } from '../rule';

/** An imported file is never moved unasked, even from where its tool no longer looks. */
export const unloadedPath: Rule = {
  code: 'unloaded-path',
  severity: 'warning',
  prepare({ config }) {
    const targets = targetsByIds(config?.targets ?? []);
    return (item) =>
      targets.flatMap((target) => {
        const placement = isLeftOut(item, target.id) ? undefined : pinnedPlacement(item, target);
        const trap = placement?.format.pathTrap?.(placement.path);
        if (!placement || trap === undefined) return [];
        const message = `${target.label} may not load ${placement.path}: ${trap}. Remove the $path override to move it.`;
        return [{ at: ['targets', target.id, '$path'], message }];
      });
  },
};
