import type { ItemKey } from '../../core/model/items';
import { type Place, placeOfItem } from '../state/location';
import { nodeSelector } from '../workflow/use-commands';
import { nodeIdOf } from '../workflow/use-selection';

/** The same view once an item has another id, and the selector of its node or its row in the list. */
export function afterRename(place: Place, item: ItemKey, renamed: ItemKey): { next: Place; selector: string } {
  if (place.screen !== 'workflow')
    return { next: placeOfItem(place, renamed), selector: `.sidebar [data-current="true"][title="${renamed.id}"]` };
  const focus = place.focus === nodeIdOf(item) ? renamed.id : place.focus;
  return { next: { ...place, item: renamed, focus }, selector: nodeSelector(nodeIdOf(renamed)) };
}
