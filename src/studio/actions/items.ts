import { Code, Copy, Pencil, Trash2 } from 'lucide-react';
import { type ItemKey, KIND_NOUNS, KINDS, type Kind, refOf } from '../../core/model/items';
import { layersOf } from '../../core/packs/layers';
import { hasItem } from '../../core/source/item-text';
import { deleteItem, duplicateItem } from '../edit/actions';
import { KIND_INFO } from '../edit/kinds';
import { type Place, placeOfItem, type Screen, useGo, usePlace } from '../state/location';
import { openDialog } from '../state/overlays';
import { useHistory } from '../state/store';
import { FIELDS, focusOnceDrawn } from '../ui/focus';
import type { Action } from './action';

export function createAction(kind: Kind): Action {
  return {
    label: `New ${KIND_NOUNS[kind]}`,
    icon: KIND_INFO[kind].icon,
    keys: kind === 'agents' ? ['N'] : undefined,
    keywords: 'create add',
    run: () => openDialog({ type: 'create', kind }),
  };
}

export const CREATE_ACTIONS = KINDS.map(createAction);

/** Other screens keep an item in their address without showing it. */
const SHOWING_AN_ITEM: readonly Screen[] = ['workflow', 'edit', 'preview', 'fidelity', 'policies'];

export function useOpenItem(): ItemKey | undefined {
  const { screen, item } = usePlace();
  const exists = useHistory(({ present }) => item !== undefined && hasItem(layersOf(present.source).files, item));
  return exists && SHOWING_AN_ITEM.includes(screen) ? item : undefined;
}

/** Without an item they are disabled. */
export function useItemActions(
  item: ItemKey | undefined,
): Record<'rename' | 'duplicate' | 'remove' | 'source', Action> {
  const place = usePlace();
  const go = useGo();
  const { screen, tools, as, layers } = place;
  const on = (act: (item: ItemKey) => void): Pick<Action, 'isDisabled' | 'run'> => ({
    isDisabled: !item,
    run: () => item && act(item),
  });
  const hasPanel = screen === 'edit' || screen === 'workflow' || screen === 'policies';
  function switchView(): void {
    go(placeOfView(place, !place.source), { replace: true });
    if (document.activeElement?.closest('[data-view]'))
      focusOnceDrawn(`[data-view="${place.source ? 'form' : 'source'}"] ${FIELDS}`);
  }
  return {
    rename: { label: 'Rename…', icon: Pencil, keys: ['F2'], ...on((item) => openDialog({ type: 'rename', item })) },
    duplicate: {
      label: 'Duplicate',
      icon: Copy,
      keywords: 'copy',
      ...on((item) => go(placeOfItem(place, duplicateItem(item)))),
    },
    remove: {
      label: 'Delete',
      icon: Trash2,
      keywords: 'remove',
      danger: true,
      ...on((item) => {
        go({ screen, tools, as, layers });
        deleteItem(item);
        if (screen === 'edit' || screen === 'preview') focusOnceDrawn(successorOf(item));
      }),
    },
    source: {
      label: 'Switch between form and source',
      icon: Code,
      keys: ['Mod+E'],
      keywords: 'text yaml',
      ...on((item) => (hasPanel ? switchView() : go({ screen: 'edit', item, tools, source: true }))),
    },
  };
}

/** Selects the row of the item that is shown in a deleted one's place or, where the list hides that, its menu. */
function successorOf(item: ItemKey): string {
  const row = `.sidebar [data-current="true"]:not([title="${CSS.escape(item.id)}"])`;
  return `${row}, [data-item]:not([data-item="${CSS.escape(refOf(item))}"]) [aria-label="More actions"]`;
}

/** The same place, as a form or as its text. */
export function placeOfView({ screen, item, tools, as, layers, focus }: Place, source: boolean): Place {
  return { screen, item, tools, as, layers, focus, source: source || undefined };
}
