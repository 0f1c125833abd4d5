import type { ReactNode } from 'react';
import type { MenuAction } from './dropdown';
import { MenuButton, type Trigger } from './menu-button';
import { definePart } from './part';

export type { MenuAction };

const DROPDOWN = definePart(() => import('./dropdown'));

interface MenuProps {
  actions: readonly MenuAction[];
  align: 'start' | 'end';
  /** Makes it a context menu: open from the start, and leaving the focus to the chosen action. */
  onClose?: () => void;
  children: Trigger;
}

export function Menu({ actions, align, onClose, children }: MenuProps): ReactNode {
  return (
    <MenuButton part={DROPDOWN} trigger={children} onClose={onClose}>
      {({ ActionMenu }, props) => <ActionMenu {...props} actions={actions} align={align} />}
    </MenuButton>
  );
}
