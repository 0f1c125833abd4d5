import { type Progress, watched } from '../../core/progress';

export interface Controls {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

const SLICE_MS = 25;

/** Lets the browser take input and paint. Unlike a timer, a message is not held back in a hidden tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** For a loop of the caller's own. Awaited at each turn, it pauses whenever the thread has been busy for a slice. */
export function breather({ signal, onProgress }: Controls): (progress: Progress) => Promise<void> {
  let since = performance.now();
  return async (progress) => {
    if (performance.now() - since < SLICE_MS) return;
    onProgress?.(progress);
    await nextTask();
    signal?.throwIfAborted();
    since = performance.now();
  };
}

class OutOfTime extends Error {
  constructor(readonly progress: Required<Progress>) {
    super(progress.step);
  }
}

/**
 * Runs the core's work in slices. It is broken off when a slice is up, and started again after a pause; what it has
 * finished is cached, so each try gets further. Where a try gains little, the next gets more time,
 * and every try gets a little more than the last, so that even work which caches nothing ends.
 */
export async function paced<T>(
  work: () => T,
  { signal, onProgress }: Controls = {},
  firstSlice = SLICE_MS,
): Promise<T> {
  let [slice, last]: [number, Required<Progress> | undefined] = [firstSlice, undefined];
  for (let tries = 0; ; tries++) {
    const deadline = performance.now() + slice + tries / 10;
    let steps = 0;
    try {
      const result = watched(work, (step, done, total) => {
        if (++steps % 8 === 0 && performance.now() > deadline) throw new OutOfTime({ step, done, total });
      });
      // The caller's next step should not come on top of a long slice.
      if (performance.now() > deadline - slice / 2) await nextTask();
      signal?.throwIfAborted();
      return result;
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
      const { progress } = error;
      const gain: number = progress.step === last?.step ? (progress.done - last.done) / progress.total : 1;
      [slice, last] = [gain > 0.01 ? Math.max(SLICE_MS, slice * 0.9) : slice * 1.2, progress];
      onProgress?.(progress);
    }
    await nextTask();
    signal?.throwIfAborted();
  }
}
