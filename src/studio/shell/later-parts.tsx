import { type ReactNode, useEffect } from 'react';
import { COMPILER } from '../state/compiler';
import { loadEveryPart } from '../ui/part';

const LONGEST_WAIT_MS = 1000;

function whenIdle(work: () => void): void {
  // Safari has no idle callback.
  if (typeof requestIdleCallback === 'function') requestIdleCallback(work, { timeout: LONGEST_WAIT_MS });
  else setTimeout(work, 50);
}

/** Fetches the compiler once the screen is drawn, and then the other parts. It throws if the compiler does not come. */
export function LaterParts(): ReactNode {
  const { failure } = COMPILER.useArrival();
  useEffect(() => whenIdle(() => void COMPILER.load().then(() => whenIdle(loadEveryPart))), []);
  if (failure) throw failure;
  return null;
}
