import { deflateSync, Zip, ZipPassThrough } from 'fflate';
import { bytesOf, type FileTree } from '../core/files';
import { compareText } from '../core/values';
import { zipAttributesOf } from './zip-attributes';

/** fflate's own `ZipDeflate` would hold on to 200 kB of buffers for each file until the zip ends. */
class Deflated extends ZipPassThrough {
  override compression = 8;

  protected override process(whole: Uint8Array): void {
    this.ondata(null, deflateSync(whole), true);
  }
}

/** Gives the bytes of one file at each turn. The same files give the same bytes, at any time and in any time zone. */
export function* zipInTurns(files: FileTree): Generator<Uint8Array<ArrayBuffer>[]> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [path, file] of [...files].toSorted(([a], [b]) => compareText(a, b))) {
    const entry = Object.assign(new Deflated(path), zipAttributesOf(file));
    zip.add(entry);
    entry.push(bytesOf(file), true);
    yield chunks.splice(0);
  }
  zip.end();
  yield chunks;
}

export function writeZip(files: FileTree): Uint8Array<ArrayBuffer> {
  return joinBytes([...zipInTurns(files)].flat());
}

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const zip = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    zip.set(chunk, offset);
    offset += chunk.length;
  }
  return zip;
}
