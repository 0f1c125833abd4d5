import { availableParallelism } from 'node:os';
import threads, { type Worker } from 'node:worker_threads';
import WORKER_CODE from 'virtual:stager';
import { hashOf } from '../core/files';
import { messageOf } from '../core/problem';
import { watched } from '../core/progress';
import { scratchCopy } from '../core/values';
import { type Failure, type Staging, stageAll } from './disk-stage';

/** Fewer are written sooner than a thread starts. */
export const FEWEST_FOR_A_THREAD = 1000;
const BATCH_FILES = 40;
/** Each batch that waits has a tray of shared memory for its texts. */
const TRAYS = 10;
const TRAY_BYTES = 160 * 1024;
const MOST_BYTES_PER_CHARACTER = 3;

/** Creating files is most of a large build. This leaves that to a second core, for as long as the first has other work. */
export class Stager {
  /** How many more batches the thread will take. It stays 0 if the thread never starts. */
  private readonly room = new Int32Array(new SharedArrayBuffer(4));
  private worker: Worker | undefined;

  /** Starts the thread if so many files are worth it. That takes a while, so call this as soon as the number is known. */
  expect(files: number): void {
    if (this.worker || files < FEWEST_FOR_A_THREAD || availableParallelism() < 2) return;
    try {
      this.worker = new threads.Worker(WORKER_CODE, {
        eval: true,
        env: threads.SHARE_ENV,
        execArgv: [],
        stdout: true,
        stderr: true,
        workerData: { room: this.room, trays: TRAYS },
        resourceLimits: { maxYoungGenerationSizeMb: 1 },
      }).on('error', () => undefined);
    } catch {
      // Node's permission model can forbid threads. This one then writes every file.
    }
  }

  /** Writes while `meanwhile` runs, which must call `pace`. The thread's work is over once this settles, even if that throws. */
  async stage(
    root: string,
    stagings: readonly Staging[],
    meanwhile: () => Failure | undefined,
  ): Promise<Failure | undefined> {
    this.expect(stagings.length);
    const trays: Buffer[] = [];
    /** The first path of each batch. */
    const sent: string[] = [];
    let [first, end] = [0, stagings.length];
    // Fewer wait towards the end, or this thread would finish long before the other.
    const mostWaiting = (): number => Math.min(TRAYS, 2 + (end - first) / BATCH_FILES / 4);
    const feed = (): void => {
      while (first < end && TRAYS - Atomics.load(this.room, 0) < mostWaiting()) {
        const tray = (trays[sent.length % TRAYS] ??= Buffer.from(new SharedArrayBuffer(TRAY_BYTES)));
        const batch = onTray(stagings.slice(first, Math.min(end, first + BATCH_FILES)), tray);
        Atomics.sub(this.room, 0, 1);
        this.worker?.postMessage({ root, batch });
        sent.push(batch[0]?.path ?? '');
        first += batch.length;
      }
    };
    let failure: Failure | undefined;
    try {
      feed();
      failure = watched(meanwhile, feed);
      // From the other end, as two threads wait for each other in one folder.
      for (; first < end && !failure; feed()) {
        const start = Math.max(first, end - BATCH_FILES);
        failure = stageAll(root, stagings.slice(start, end));
        end = start;
      }
    } finally {
      const other = await this.outcomeOf(sent);
      failure ??= other;
      this.close();
    }
    return failure;
  }

  close(): void {
    void this.worker?.terminate();
  }

  private outcomeOf(sent: readonly string[]): Promise<Failure | undefined> {
    return new Promise((resolve) => {
      let answered = 0;
      let failure: Failure | undefined;
      if (sent.length === 0) resolve(undefined);
      this.worker?.on('message', (reply: Failure | undefined) => {
        failure ??= reply;
        if (++answered === sent.length) resolve(failure);
      });
      this.worker?.on('error', (error) => resolve({ path: sent[answered] ?? '.', cause: messageOf(error) }));
    });
  }
}

/** Puts each text that fits on the tray, and hashes it there for the lock. Any other content is copied with the message. */
function onTray(batch: readonly Staging[], tray: Buffer): Staging[] {
  let used = 0;
  return batch.map((staging) => {
    const { path, moved, mode } = staging;
    const { content, executable } = staging.file;
    if (typeof content !== 'string' || used + content.length * MOST_BYTES_PER_CHARACTER > tray.length) return staging;
    const start = used;
    const text = scratchCopy(content);
    used += tray.write(text, start);
    const bytes = new Uint8Array(tray.buffer, start, used - start);
    if (!text.includes('\r')) hashOf(staging.file, bytes);
    return { path, moved, mode, file: { content: bytes, executable } };
  });
}
