import { type Analysis, analyse } from '../../core/build';
import { type Order, planDelivery } from '../../core/delivery/delivery';
import { type Difference, differenceOf } from '../../core/delivery/difference';
import type { Delivery } from '../../core/delivery/types';
import { type FileData, type FileTree, hashOf, type Snapshot } from '../../core/files';
import { CONFIG_PATH, sourceIn } from '../../core/source/paths';
import { isSameList } from '../../core/values';
import { analysisOf } from '../state/build-of';
import { breather, type Controls, paced } from '../state/paced';
import { currentWorkspace } from '../state/store';
import { propose } from '../transfer/propose';

export interface Findings {
  destination: Snapshot;
  delivery: Delivery;
  /** From the destination's agents as they are. */
  difference: Difference;
}

let imported: { files: FileData[]; source: FileTree } | undefined;

/** A repository that does not use Troupe yet has the agents that an import would find. */
async function sourceOf(snapshot: Snapshot, controls: Controls): Promise<FileTree> {
  if (snapshot.files.has(CONFIG_PATH)) return sourceIn(snapshot.files);
  const files = [...snapshot.files.values()];
  if (!imported || !isSameList(imported.files, files)) {
    imported = { files, source: (await propose({ snapshot, movesIn: false }, controls)).source };
  }
  return imported.source;
}

export async function stateAt(repository: Snapshot, controls: Controls): Promise<Analysis> {
  const source = await sourceOf(repository, controls);
  return paced(() => analyse(source), controls);
}

/** The lock needs each file's hash. Taken inside `paced`, every pause would have the whole plan made again. */
async function hashOutputs(controls: Controls): Promise<void> {
  const { outputs } = (await paced(() => analysisOf(currentWorkspace()), controls)).compiled;
  const breathe = breather(controls);
  for (const [done, { file }] of [...outputs.values()].entries()) {
    hashOf(file);
    await breathe({ step: 'Recording new files', done, total: outputs.size });
  }
}

export async function workOut(order: Order, controls: Controls): Promise<Findings> {
  const { destination } = order;
  await hashOutputs(controls);
  const delivery = await paced(() => planDelivery(order), controls);
  const before = await stateAt(destination, controls);
  const difference = await paced(() => differenceOf(before, delivery, destination.files), controls);
  return { destination, delivery, difference };
}
