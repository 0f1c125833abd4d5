import type { ReactNode } from 'react';
import type { MenuAction } from './dropdown';
import { MenuButton, type Trigger } from './menu-button';
import { definePart } from './part';

export type { MenuAction };

const DROPDOWN = definePart(() => import('./dropdown'));

interface MenuProps {
  actions: readonly MenuAction[];
  align: 'start' | 'end';
  children: Trigger;
}

export function Menu({ actions, align, children }: MenuProps): ReactNode {
  return (
    <MenuButton part={DROPDOWN} trigger={children}>
      {({ ActionMenu }, props) => <ActionMenu {...props} actions={actions} align={align} />}
    </MenuButton>
  );
}
