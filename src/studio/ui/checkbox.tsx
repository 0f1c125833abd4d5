import type { ReactNode } from 'react';

interface CheckboxProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  /** Makes it one of a group of radio buttons. */
  group?: string;
  children: ReactNode;
}

export function Checkbox({ checked, onChange, group, children }: CheckboxProps): ReactNode {
  return (
    <label className="checkbox">
      <input
        type={group ? 'radio' : 'checkbox'}
        name={group}
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
      <span>{children}</span>
    </label>
  );
}
