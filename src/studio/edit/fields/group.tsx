import { type ReactNode, useId } from 'react';

interface GroupProps {
  label: string;
  /** Sits opposite the label. */
  action?: ReactNode;
  children: ReactNode;
}

/** Controls under one label. `FieldGroup` adds a field's problems and overrides, for which it needs the compiler. */
export function Group({ label, action, children }: GroupProps): ReactNode {
  const id = useId();
  return (
    <fieldset className="field" aria-labelledby={id}>
      <div className="field-head">
        <span id={id} className="field-label">
          {label}
        </span>
        {action}
      </div>
      {children}
    </fieldset>
  );
}
