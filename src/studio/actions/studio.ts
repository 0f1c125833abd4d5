import {
  BookOpenText,
  FileArchive,
  GitPullRequest,
  Keyboard,
  Moon,
  PanelLeft,
  Redo2,
  Search,
  Sun,
  TextSearch,
  TriangleAlert,
  Undo2,
  Upload,
} from 'lucide-react';
import { hasSidebar, usePlace } from '../state/location';
import { openDialog, toggleProblems, useOverlays } from '../state/overlays';
import { SERVED } from '../state/served';
import { useHistory } from '../state/store';
import { toggleTheme, useTheme } from '../state/theme';
import { useUndo } from '../state/use-undo';
import { downloadSource } from '../transfer/download-source';
import { flip, useRendered, useSidebarHidden } from '../ui/switches';
import type { Action } from './action';

export const OPEN_PALETTE: Action = {
  label: 'Search or run…',
  icon: Search,
  keys: ['Mod+K'],
  run: () => openDialog({ type: 'palette' }),
};

export const SEARCH_TEXT: Action = {
  label: 'Search all text…',
  icon: TextSearch,
  keys: ['Mod+Shift+F'],
  keywords: 'find',
  run: () => openDialog({ type: 'palette', onlyText: true }),
};

export const SHOW_SHORTCUTS: Action = {
  label: 'Keyboard shortcuts',
  icon: Keyboard,
  keys: ['?'],
  keywords: 'help keys',
  run: () => openDialog({ type: 'shortcuts' }),
};

export const IMPORT: Action = {
  label: 'Import…',
  icon: Upload,
  keywords: 'open folder zip files repository',
  run: () => openDialog({ type: 'import' }),
};

export const TRANSFER_ACTIONS: readonly Action[] = [
  IMPORT,
  {
    label: 'Open from GitHub…',
    icon: GitPullRequest,
    keywords: 'import repository',
    isDisabled: SERVED !== undefined,
    run: () => openDialog({ type: 'github' }),
  },
  { label: 'Download the source', icon: FileArchive, keywords: 'zip backup', run: downloadSource },
];

export function useHistoryActions(): Record<'undo' | 'redo', Action> {
  const undone = useHistory(({ past }) => past.at(-1)?.label);
  const redone = useHistory(({ future }) => future.at(-1)?.label);
  const travel = useUndo();
  // The history is the open project's, and would be taken for that of the list.
  const isElsewhere = usePlace().screen === 'projects';
  return {
    undo: {
      label: 'Undo',
      detail: undone,
      icon: Undo2,
      keys: ['Mod+Z'],
      isDisabled: !undone || isElsewhere,
      run: () => travel('undo'),
    },
    redo: {
      label: 'Redo',
      detail: redone,
      icon: Redo2,
      keys: ['Mod+Shift+Z', 'Mod+Y'],
      isDisabled: !redone || isElsewhere,
      run: () => travel('redo'),
    },
  };
}

export function useViewActions(): Record<'sidebar' | 'problems' | 'rendered' | 'theme', Action> {
  const { screen } = usePlace();
  const isDark = useTheme() === 'dark';
  const isSidebarHidden = useSidebarHidden();
  const isRendered = useRendered();
  const showsProblems = useOverlays((state) => state.showsProblems);
  return {
    sidebar: {
      label: `${isSidebarHidden ? 'Show' : 'Hide'} the item list`,
      icon: PanelLeft,
      keys: ['Mod+B'],
      keywords: 'sidebar',
      isDisabled: !hasSidebar(screen),
      run: () => flip(useSidebarHidden),
    },
    problems: {
      label: `${showsProblems ? 'Hide' : 'Show'} the problems`,
      icon: TriangleAlert,
      keys: ['!'],
      keywords: 'errors warnings lint',
      run: toggleProblems,
    },
    rendered: {
      label: isRendered ? 'Show Markdown as text in the previews' : 'Render Markdown in the previews',
      icon: BookOpenText,
      keys: ['M'],
      isDisabled: !['edit', 'preview', 'files'].includes(screen),
      run: () => flip(useRendered),
    },
    theme: {
      label: `Switch to the ${isDark ? 'light' : 'dark'} theme`,
      icon: isDark ? Sun : Moon,
      keywords: 'mode appearance',
      run: toggleTheme,
    },
  };
}
