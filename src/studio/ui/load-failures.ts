export const LOAD_FAILURE = 'A part of the studio did not download.';
export const RELOAD_TO_LOAD = `${LOAD_FAILURE} Reload the page to try again.`;

const failures = new WeakSet<object>();

window.addEventListener('vite:preloadError', ({ payload }) => failures.add(payload));

/** Whether a part of the studio failed to download. A lazy component remembers that, so only a reload asks for it again. */
export function isLoadFailure(error: unknown): boolean {
  return error instanceof Error && failures.has(error);
}
