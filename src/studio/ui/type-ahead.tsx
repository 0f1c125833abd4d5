import type { ReactNode } from 'react';
import { PlainDialog } from './plain-dialog';

/** What was typed for a dialog's first field before the dialog had downloaded. */
export interface Typed {
  text: string;
  isEntered: boolean;
}

export const NOTHING_TYPED: Typed = { text: '', isEntered: false };

interface TypeAheadProps {
  title: string;
  typed: Typed;
  onChange: (typed: Typed) => void;
}

/** Stands in for a dialog that people type into without looking. */
export function TypeAhead({ title, typed: { text, isEntered }, onChange }: TypeAheadProps): ReactNode {
  return (
    <PlainDialog
      title={title}
      description={isEntered ? 'Loading… It goes on as soon as it is there.' : 'Loading… You can type already.'}
    >
      <input
        className="input"
        autoComplete="off"
        aria-label={title}
        value={text}
        readOnly={isEntered}
        onChange={({ target }) => onChange({ text: target.value, isEntered: false })}
        onKeyDown={({ key, nativeEvent }) => {
          if (key === 'Enter' && !nativeEvent.isComposing) onChange({ text, isEntered: true });
        }}
      />
    </PlainDialog>
  );
}
