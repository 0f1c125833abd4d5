import { useReactFlow } from '@xyflow/react';
import { ArrowRight, Copy, CornerDownRight, Focus, Footprints, Maximize, Plus, Radar, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Point } from '../../core/source/layout';
import { useItemActions, useOpenItem } from '../actions/items';
import { ActionMenu, type DropdownProps, type MenuAction } from '../ui/dropdown';
import { boxAround, NODE } from './layout/boxes';
import type { Commands } from './use-commands';

interface ContextActionsProps extends DropdownProps {
  /** Where the pointer was, on the screen. */
  at: Point;
  commands: Commands;
}

/** What can be done with the selection, or with empty space. */
export function ContextActions({ at, commands, ...props }: ContextActionsProps): ReactNode {
  const flow = useReactFlow();
  const { add, fit, link, toggleFocus, togglePanel, duplicate, remove } = commands;
  const { rename } = useItemActions(useOpenItem());
  const offered: (Omit<MenuAction, 'run'> & Partial<MenuAction>)[] = remove
    ? [
        { label: 'Hand off…', icon: ArrowRight, keys: ['H'], run: link && (() => link('handoff')) },
        { label: 'Add a subagent…', icon: CornerDownRight, keys: ['S'], run: link && (() => link('subagent')) },
        { label: 'Show its reach', icon: Radar, keys: ['R'], run: togglePanel && (() => togglePanel('reach')) },
        { label: 'Walk through', icon: Footprints, keys: ['W'], run: togglePanel && (() => togglePanel('walk')) },
        { label: 'Focus', icon: Focus, keys: ['F'], run: toggleFocus },
        { ...rename, run: rename.isDisabled ? undefined : rename.run },
        { label: 'Duplicate', icon: Copy, keys: ['Mod+D'], run: duplicate },
        { label: 'Delete', icon: Trash2, keys: ['Delete'], danger: true, run: remove },
      ]
    : [
        {
          label: 'Add an agent here',
          icon: Plus,
          keys: ['A'],
          run: () => add(boxAround(flow.screenToFlowPosition(at), NODE)),
        },
        { label: 'Fit to view', icon: Maximize, keys: ['0'], run: fit },
      ];
  return <ActionMenu {...props} actions={offered.flatMap(({ run, ...action }) => (run ? { ...action, run } : []))} />;
}
