import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { watchFromNowOn } from '../core/progress';
import { READING_FILES } from '../repos/repo';

/** A small young generation halves the memory that a build takes above Node's own. It is quickest to collect on one thread. */
const SMALL_HEAP = '--semi-space-growth-factor=1 --no-parallel-scavenge --no-turbo-inlining --no-regexp-tier-up';

/** V8 prints an error for a flag that it does not know, so its other major versions are left as they are. */
const KNOWN_VERSIONS = [11, 12, 13, 14];

/** That of Node 20 tracks allocations for a large young generation alone, and holds back its first, quick compiler. */
const FOR_ANY_RUN = '--no-allocation-site-pretenuring --no-baseline-batch-compilation';
/** It also optimises and marks so early that, in a short run, both take more than they save. */
const FOR_SHORT_RUN = '--interrupt-budget=5000000 --max-bytecode-size-for-early-opt=0 --no-incremental-marking';
const FOR_LONG_RUN = '--interrupt-budget=60000 --max-bytecode-size-for-early-opt=81 --incremental-marking';
/** Many items make hundreds of functions hot, each for one pass. They are optimised early, without the slowest steps. */
const QUICK_OPTIMISER =
  '--interrupt-budget=20000 --no-use-osr --no-turbo-loop-peeling --no-turbo-escape --no-turbo-inline-array-builtins';
/** A run counts as long once it has taken this many seconds, or is about to read this many files. */
const LONG_RUN = { seconds: 0.5, files: 1500 };

/** Suits V8 to a run of a few seconds. It refuses saved bytecode from then on, so load the command first. */
export function tuneEngine(): void {
  const version = Number.parseInt(process.versions.v8, 10);
  if (!KNOWN_VERSIONS.includes(version)) return;
  let isShort = process.versions.v8.startsWith('11.3.');
  setFlagsFromString(isShort ? `${SMALL_HEAP} ${FOR_ANY_RUN} ${FOR_SHORT_RUN}` : SMALL_HEAP);
  watchFromNowOn((step, done, total) => {
    if (done % 16 !== 0) return;
    const isLarge = step === READING_FILES && total >= LONG_RUN.files;
    if (isShort && (isLarge || process.uptime() > LONG_RUN.seconds)) {
      isShort = false;
      setFlagsFromString(FOR_LONG_RUN);
      if (isLarge) {
        setFlagsFromString(QUICK_OPTIMISER);
        postponeCollecting();
      }
    }
    // A thread that is starting lets the young generation grow again, at a moment that cannot be waited for.
    if (done < 256) setFlagsFromString(SMALL_HEAP);
  });
}

/**
 * Nearly all that a build keeps is in use to its end, so a full collection on the way frees little. One now is quick,
 * and puts the next off until the heap is twenty times as large.
 */
function postponeCollecting(): void {
  setFlagsFromString('--expose-gc --heap-growing-percent=1900');
  runInNewContext('gc()');
  setFlagsFromString('--no-expose-gc --heap-growing-percent=0');
}
