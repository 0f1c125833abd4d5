import { COMPILER } from '../state/compiler';
import { SERVED } from '../state/served';

/**
 * Keeps the studio for use offline. A served folder has the same address and cannot work without its server, so there
 * the worker is removed: a reload must not show the browser's projects in the folder's place.
 */
export function keepOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  const workers = navigator.serviceWorker;
  const change = SERVED
    ? workers.getRegistration().then((registration) => registration?.unregister())
    : afterFirstScreen().then(() => workers.register('./service-worker.js'));
  // Where storage is blocked the studio still works, online.
  change.catch(() => undefined);
}

/** Its own downloads, and the compiler's that follow them, should not wait behind the whole build. */
function afterFirstScreen(): Promise<void> {
  return new Promise((resolve) => COMPILER.useArrival.subscribe(() => setTimeout(resolve, 1000)));
}
