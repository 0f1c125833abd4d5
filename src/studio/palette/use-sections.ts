import { useMemo } from 'react';
import { KIND_NOUNS, refOf } from '../../core/model/items';
import type { Action } from '../actions/action';
import { useCanvasActions } from '../actions/canvas';
import { HEADINGS, useActionGroups } from '../actions/groups';
import { useOpenItem } from '../actions/items';
import { OPEN_PALETTE } from '../actions/studio';
import { KIND_INFO, listLabel } from '../edit/kinds';
import { placeOfItem, useGo, usePlace } from '../state/location';
import { useBuild } from '../state/use-build';
import { rank } from './rank';
import { useProjectEntries } from './use-project-entries';

export interface Entry extends Action {
  /** Tells it from others with its label. */
  id?: string;
}

export interface Section {
  heading: string;
  entries: Entry[];
  /** How many more match than are listed. */
  more: number;
}

const MOST_ITEMS = { browsing: 5, searching: 20 };

function useItemEntries(): Entry[] {
  const { project } = useBuild();
  const place = usePlace();
  const go = useGo();
  return useMemo(
    () =>
      [...project.items, ...project.unreadable].map((item) => ({
        id: refOf(item),
        label: listLabel(item),
        detail: KIND_NOUNS[item.kind],
        keywords: `${item.id} ${KIND_NOUNS[item.kind]}`,
        icon: KIND_INFO[item.kind].icon,
        run: () => go(placeOfItem(place, item)),
      })),
    [project, place, go],
  );
}

/** The items and actions that answer a query, the section with the best answer first. */
export function useSections(query: string): Section[] {
  const groups = useActionGroups();
  const canvas = useCanvasActions();
  const open = useOpenItem();
  const items = useItemEntries();
  const projects = useProjectEntries();
  const openName = items.find(({ id }) => open && id === refOf(open))?.label;
  const all: [heading: string, entries: readonly Entry[], most?: number][] = [
    [openName === undefined ? HEADINGS.item : `${HEADINGS.item}: ${openName}`, [...groups.item, ...canvas.agent]],
    ['Items', items, query === '' ? MOST_ITEMS.browsing : MOST_ITEMS.searching],
    [HEADINGS.screens, groups.screens.map((action) => ({ ...action, keywords: `go to ${action.keywords ?? ''}` }))],
    [HEADINGS.create, groups.create],
    [HEADINGS.project, groups.project],
    ['Other projects', projects, MOST_ITEMS.browsing],
    ['Canvas', canvas.team],
    [HEADINGS.studio, groups.studio.filter((action) => action !== OPEN_PALETTE)],
  ];
  return all
    .map(([heading, entries, most = Infinity]) => {
      const { found, best } = rank(
        entries.filter(({ isDisabled }) => !isDisabled),
        query,
      );
      return { heading, best, entries: found.slice(0, most), more: Math.max(0, found.length - most) };
    })
    .filter(({ entries }) => entries.length > 0)
    .sort((a, b) => b.best - a.best);
}
