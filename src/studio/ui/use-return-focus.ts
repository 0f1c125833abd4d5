import { useLayoutEffect } from 'react';
import { focusOnceDrawn } from './focus';

/** Outlives one dialog, as one may lead to another. */
let opener: HTMLElement | undefined;
let heir: string | undefined;

/** When the open dialog closes, the focus goes on to this: what the dialog made, or what takes its opener's place. */
export function handFocusTo(selector: string): void {
  heir = selector;
}

/**
 * For `onCloseAutoFocus`. Radix gives the focus back to a dialog's trigger, and these dialogs have none: they also
 * open from keys and from the palette.
 */
export function useReturnFocus(): () => void {
  useLayoutEffect(() => {
    const focused = document.activeElement;
    if (focused instanceof HTMLElement && focused !== document.body && !focused.closest('[role="dialog"]')) {
      // A menu closes with its item chosen, so its button takes the item's place.
      const button = focused.closest('[role="menu"]')?.getAttribute('aria-labelledby');
      opener = (button && document.getElementById(button)) || focused;
    }
  }, []);
  return () => {
    if (document.querySelector('[role="dialog"]')) return;
    if (document.activeElement === document.body) opener?.focus({ preventScroll: true });
    if (heir) focusOnceDrawn(heir, { preventScroll: true });
    opener = undefined;
    heir = undefined;
  };
}
