import type { FileTree } from '../../core/files';
import { slugify } from '../../core/model/ids';
import { joinBytes, writeZip, zipInTurns } from '../../repos/zip-write';
import { breather, type Controls, nextTask } from '../state/paced';
import { saveAs } from '../ui/save-as';

function saveZip(name: string, zip: Uint8Array<ArrayBuffer>): string {
  return saveAs(`${slugify(name) || 'troupe'}.zip`, new Blob([zip], { type: 'application/zip' }));
}

/** Returns the name of the file. */
export function downloadZip(name: string, files: FileTree): string {
  return saveZip(name, writeZip(files));
}

/** As `downloadZip`, with pauses for the page. */
export async function downloadLargeZip(name: string, files: FileTree, controls: Controls): Promise<string> {
  await nextTask();
  const breathe = breather(controls);
  const turns: Uint8Array<ArrayBuffer>[][] = [];
  for (const chunks of zipInTurns(files)) {
    await breathe({ step: 'Packing files', done: turns.length, total: files.size });
    turns.push(chunks);
  }
  await nextTask();
  const saved = saveZip(name, joinBytes(turns.flat()));
  await nextTask();
  return saved;
}
