import type { LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';

export interface MenuAction {
  label: string;
  icon: LucideIcon;
  danger?: boolean;
  run: () => void;
}

export function Menu({
  actions,
  align,
  children,
}: {
  actions: readonly MenuAction[];
  align: 'start' | 'end';
  children: ReactNode;
}): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align={align} sideOffset={4}>
          {actions.map(({ label, icon: Icon, danger, run }) => (
            <DropdownMenu.Item key={label} data-tone={danger ? 'danger' : undefined} onSelect={run}>
              <Icon />
              {label}
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
