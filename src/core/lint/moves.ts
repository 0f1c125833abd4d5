import { candidatesFor, pinnedPlacement } from '../compile/place';
import type { Placement } from '../compile/types';
import type { Item } from '../model/items';
import type { Target } from '../targets/types';
import { settingAt } from './fix';
import type { Report } from './rule';

/** Reports the files of an item that `objection` has a message for. An imported file is never moved unasked. */
export function misplaced(
  item: Item,
  tools: readonly Target[],
  objection: (placement: Placement) => string | undefined,
): Report[] {
  if (!item.targets) return [];
  return tools.flatMap((target) => {
    const placement = pinnedPlacement(item, target);
    const message = placement && objection(placement);
    if (message === undefined) return [];
    const at = ['targets', target.id, '$path'];
    // An id with a number that the file's name lacks stands for a twin, and a move would hide that.
    const isTwin = /-\d+$/.test(item.id) && !placement?.path.includes(item.id);
    const usual = isTwin ? undefined : candidatesFor(item, target)[0]?.path;
    const fix =
      usual === undefined
        ? undefined
        : { label: `Move it to ${usual}`, edits: settingAt(item, at, undefined), isGuess: true };
    return [{ at, message, fix }];
  });
}
