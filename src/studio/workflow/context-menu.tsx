import { type ReactNode, useEffect, useEffectEvent } from 'react';
import type { Point } from '../../core/source/layout';
import { MenuButton } from '../ui/menu-button';
import { definePart } from '../ui/part';
import { useReturnFocus } from '../ui/use-return-focus';
import type { Commands } from './use-commands';

const ACTIONS = definePart(() => import('./context-actions'));

interface ContextMenuProps {
  /** Where the pointer was, on the screen. */
  at: Point;
  commands: Commands;
  onClose: () => void;
}

export function ContextMenu({ at, commands, onClose }: ContextMenuProps): ReactNode {
  const returnFocus = useEffectEvent(useReturnFocus());
  useEffect(() => () => void setTimeout(() => returnFocus()), []);
  const corner = document.querySelector('.canvas')?.getBoundingClientRect() ?? { x: 0, y: 0 };
  const anchor = (
    <button
      type="button"
      tabIndex={-1}
      aria-label="Actions"
      style={{ position: 'absolute', left: at.x - corner.x, top: at.y - corner.y }}
    />
  );
  return (
    <MenuButton part={ACTIONS} trigger={anchor} onClose={onClose}>
      {({ ContextActions }, props) => <ContextActions {...props} at={at} commands={commands} />}
    </MenuButton>
  );
}
