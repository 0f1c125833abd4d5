import type { ReactNode } from 'react';

const SCREEN = '.shell-body > .split > .pane:last-child';
const STOPS = ':is(a[href], button, input, select, textarea, [tabindex="0"]):not(:disabled, [tabindex="-1"])';

/** The first stop of Tab. Without it, every item of the list stands between the keyboard and the screen. */
export function SkipButton(): ReactNode {
  return (
    <button
      type="button"
      className="button skip-button"
      onClick={() => document.querySelector<HTMLElement>(`${SCREEN} ${STOPS}`)?.focus()}
    >
      Skip to the screen
    </button>
  );
}
