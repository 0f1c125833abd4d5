import type { LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { type FocusEvent, type ReactNode, useRef } from 'react';
import { KeyCaps } from './key-caps';
import { useMenuHome } from './use-menu-home';

export interface MenuAction {
  label: string;
  icon: LucideIcon;
  danger?: boolean;
  /** Its shortcuts, such as `Mod+K` or `G then E`. The first is the one shown. */
  keys?: readonly string[];
  run: () => void;
}

export interface DropdownProps {
  trigger: ReactNode;
  align?: 'start' | 'end';
  /** It starts open, as the button that stood in for it was pressed. */
  openedBy?: 'pointer' | 'key';
  /** Makes it a context menu: open from the start, and leaving the focus to the chosen action. */
  onClose?: () => void;
}

export function Dropdown({
  trigger,
  align = 'start',
  openedBy,
  onClose,
  children,
}: DropdownProps & { children: ReactNode }): ReactNode {
  const [ref, home] = useMenuHome();
  // Radix starts at the first item after a key that it has heard, and it was not there to hear this one.
  const startsAtItem = useRef(openedBy === 'key');
  function onFocus({ currentTarget }: FocusEvent): void {
    if (!startsAtItem.current) return;
    startsAtItem.current = false;
    currentTarget.querySelector<HTMLElement>('[role^="menuitem"]')?.focus({ preventScroll: true });
  }
  return (
    <DropdownMenu.Root modal={false} defaultOpen={openedBy !== undefined} open={onClose && true} onOpenChange={onClose}>
      <DropdownMenu.Trigger ref={ref} asChild>
        {trigger}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal container={home}>
        <DropdownMenu.Content
          className="menu"
          align={align}
          sideOffset={4}
          onFocus={onFocus}
          onCloseAutoFocus={(event) => onClose && event.preventDefault()}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function ActionMenu({ actions, ...props }: DropdownProps & { actions: readonly MenuAction[] }): ReactNode {
  return (
    <Dropdown {...props}>
      {actions.map(({ label, icon: Icon, danger, keys: [keys] = [], run }) => (
        <DropdownMenu.Item key={label} data-tone={danger ? 'danger' : undefined} onSelect={run}>
          <Icon />
          <span className="grow">{label}</span>
          {keys && (
            <span aria-hidden>
              <KeyCaps keys={keys} />
            </span>
          )}
        </DropdownMenu.Item>
      ))}
    </Dropdown>
  );
}
