/** A form's text fields, Monaco, and what stands in for them in a panel that has none. */
export const FIELDS = ':is(input.input, textarea.input, .native-edit-context, [data-first])';

const LONGEST_WAIT_MS = 3000;

/** Focuses the first match, which may still be downloading. It is waited for until the user puts the focus elsewhere. */
export function focusOnceDrawn(selector: string, options?: FocusOptions): void {
  const [from, deadline] = [document.activeElement, performance.now() + LONGEST_WAIT_MS];
  function attempt(): void {
    if (document.activeElement !== (from?.isConnected ? from : document.body)) return;
    const match = document.querySelector<HTMLElement>(selector);
    match?.focus(options);
    // Monaco is in the page for a moment before it is shown.
    if (document.activeElement === match) return;
    if (performance.now() < deadline || document.querySelector('main .spinner')) requestAnimationFrame(attempt);
  }
  attempt();
}
