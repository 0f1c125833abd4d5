import { setFlagsFromString } from 'node:v8';
import { watchFromNowOn } from '../core/progress';

/** A small young generation halves the memory that a build takes above Node's own. One thread sweeps it sooner than two. */
const SMALL_HEAP = '--semi-space-growth-factor=1 --no-parallel-scavenge --no-turbo-inlining';

/** V8 prints an error for a flag that it does not know, so its other major versions are left as they are. */
const KNOWN_VERSIONS = [11, 12, 13, 14];

/** With fewer items than this, the optimiser of version 11 starts so early that it takes more than it saves. */
const MANY_ITEMS = 1500;
const LATE_OPTIMISER = '--interrupt-budget=5000000';
const USUAL_OPTIMISER = '--interrupt-budget=135168';

/** Suits V8 to a run of a few seconds. It refuses saved bytecode from then on, so load the command first. */
export function tuneEngine(): void {
  const version = Number.parseInt(process.versions.v8, 10);
  if (!KNOWN_VERSIONS.includes(version)) return;
  setFlagsFromString(version === 11 ? `${SMALL_HEAP} ${LATE_OPTIMISER}` : SMALL_HEAP);
  let isSized = version !== 11;
  watchFromNowOn((_step, done, total) => {
    if (!isSized && total >= MANY_ITEMS) setFlagsFromString(USUAL_OPTIMISER);
    isSized = true;
    // A thread that is starting lets the young generation grow again, at a moment that cannot be waited for.
    if (done % 16 === 0 && done < 256) setFlagsFromString(SMALL_HEAP);
  });
}
