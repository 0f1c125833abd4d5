import type { Note } from '../../core/compile/types';
import { acceptedWith } from '../../core/model/acceptance';
import { refOf } from '../../core/model/items';
import type { Edit } from '../../core/source/edits';
import { groupBy } from '../../core/values';
import { count } from '../../core/words';
import { currentProject } from '../state/project';
import { edit } from '../state/store';

/** Records in each item's source that these widenings are known, or takes that back. It is one step to undo. */
export function setAccepted(notes: readonly Note[], accepts: boolean): void {
  const byItem = groupBy(notes, ({ item }) => item);
  const edits = currentProject().items.flatMap((item): Edit[] => {
    const changed = byItem
      .get(refOf(item))
      ?.reduce((so, { target, field }) => ({ ...so, accepted: acceptedWith(so, target, field, accepts) }), item);
    return changed ? [{ type: 'setFields', item, values: { accepted: changed.accepted } }] : [];
  });
  edit(edits, { label: `${accepts ? 'accepting' : 'no longer accepting'} ${count(notes.length, 'widening')}` });
}
