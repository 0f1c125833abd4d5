import { Zip, ZipPassThrough } from 'fflate?stored';
import { bytesOf } from '../../core/files';
import { compareText } from '../../core/values';
import { zipAttributesOf } from '../../repos/zip-attributes';
import { currentWorkspace } from '../state/store';
import { saveAs } from '../ui/save-as';

/**
 * Returns the name of the file. It builds nothing and downloads no code, so it works whatever else is broken. As it
 * comes with the first screen, it does without compression.
 */
export function downloadSource(): string {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [path, file] of [...currentWorkspace().source].toSorted(([a], [b]) => compareText(a, b))) {
    const entry = Object.assign(new ZipPassThrough(path), zipAttributesOf(file));
    zip.add(entry);
    entry.push(bytesOf(file), true);
  }
  zip.end();
  return saveAs('troupe-source.zip', new Blob(chunks, { type: 'application/zip' }));
}
