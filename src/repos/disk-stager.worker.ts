// The thread behind `Stager`. It counts in shared memory, because the other thread is too busy to read a message.
import { parentPort, workerData } from 'node:worker_threads';
import { type Staging, stageAll } from './disk-stage';

/** How many more batches it will take. */
const room = workerData.room as Int32Array;

parentPort?.on('message', ({ root, batch }: { root: string; batch: Staging[] }) => {
  parentPort?.postMessage(stageAll(root, batch));
  Atomics.add(room, 0, 1);
});
Atomics.add(room, 0, workerData.trays as number);
