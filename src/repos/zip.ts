import { Inflate, inflateSync } from 'fflate';
import { TroupeError } from '../core/problem';
import { decodeName, pathOfName } from './archive-names';
import type { Entry } from './repo';
import { UNIX } from './zip-attributes';

const END_RECORD = 0x06054b50;
const END_RECORD_64 = 0x06064b50;
const DIRECTORY_RECORD = 0x02014b50;
const UNKNOWN_32 = 0xffffffff;
const WIDE_VALUES = 0x0001;
const UNICODE_NAME = 0x7075;
const LONGEST_COMMENT = 0xffff;
/** Each false size costs some unpacking before it shows. */
const MOST_DAMAGED = 20;

/**
 * Lists a zip without unpacking it. The directory is read here because fflate does not report file modes, which
 * carry the executable bit and tell a link from a file.
 */
export function listZip(name: string, zip: Uint8Array): Entry[] {
  try {
    return readDirectory(zip);
  } catch {
    throw new TroupeError('invalid-zip', name, 'This is not a zip file, or it is cut short.');
  }
}

function readDirectory(zip: Uint8Array): Entry[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.byteLength);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  let end = zip.length - 22;
  while (u32(end) !== END_RECORD && end > zip.length - 22 - LONGEST_COMMENT) end--;
  if (u32(end) !== END_RECORD) throw new RangeError('No end record');
  const end64 = end >= 76 && u32(end - 76) === END_RECORD_64 ? end - 76 : undefined;
  const total = end64 === undefined ? u16(end + 10) : u64(end64 + 32);
  let at = end64 === undefined ? u32(end + 16) : u64(end64 + 48);

  const entries: Entry[] = [];
  let damaged = 0;
  // macOS lets the count run over at 65,536, so the records decide.
  for (let index = 0; index < total || u32(at) === DIRECTORY_RECORD; index++) {
    if (u32(at) !== DIRECTORY_RECORD) throw new RangeError('Not a directory record');
    const nameEnd = at + 46 + u16(at + 28);
    const extraEnd = nameEnd + u16(at + 30);

    const extra = (tag: number): number => {
      let field = nameEnd;
      while (field < extraEnd && u16(field) !== tag) field += 4 + u16(field + 2);
      return field;
    };

    // Values too large for their fields follow in this order in an extra field.
    let wide = extra(WIDE_VALUES) - 4;
    const widen = (value: number): number => {
      if (value !== UNKNOWN_32) return value;
      wide += 8;
      return u64(wide);
    };
    const [size, packedSize, header] = [widen(u32(at + 24)), widen(u32(at + 20)), widen(u32(at + 42))];
    const [flags, method, checksum] = [u16(at + 8), u16(at + 10), u32(at + 16)];
    const mode = zip[at + 5] === UNIX ? u32(at + 38) >>> 16 : 0;
    const unicode = extra(UNICODE_NAME);
    const [from, to] = unicode < extraEnd ? [unicode + 9, unicode + 4 + u16(unicode + 2)] : [at + 46, nameEnd];
    const path = pathOfName(decodeName(zip.subarray(from, to)));
    at = extraEnd + u16(at + 32);
    if (path === '' || path.endsWith('/')) continue;

    entries.push({
      path,
      size,
      executable: mode === 0 ? undefined : (mode & 0o100) !== 0,
      isLink: (mode & 0o170000) === 0o120000,
      bytes() {
        if (flags & 1) throw new Error('the zip is protected by a password.');
        if (method !== 0 && method !== 8) throw new Error('it is packed by a method other than deflate.');
        if (damaged >= MOST_DAMAGED || header + 30 > zip.length) throw new Error('the zip is damaged.');
        try {
          const start = header + 30 + u16(header + 26) + u16(header + 28);
          const packed = zip.subarray(start, start + packedSize);
          const bytes = method === 0 ? packed.slice(0, size + 1) : inflate(packed, size);
          if (bytes.length !== size || crc32(bytes) !== checksum) throw new Error('the zip is damaged.');
          return bytes;
        } catch (error) {
          damaged++;
          throw error;
        }
      },
    });
  }
  return entries;
}

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

/** fflate checks no checksum, so a flipped byte would pass for content. */
function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (let at = 0; at < bytes.length; at++) crc = (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}

const OVERFLOW = 'it unpacks to more than the zip declares.';

/** The limits were checked against the declared size, so unpacking stops as soon as that proves false. */
function inflate(packed: Uint8Array, size: number): Uint8Array {
  const step = 16 * 1024;
  if (packed.length <= step) {
    // Setting a stream up takes longer than such a file does. What does not fit in `out` is dropped.
    const whole = inflateSync(packed, { out: new Uint8Array(size + 1) });
    if (whole.length > size) throw new Error(OVERFLOW);
    return whole;
  }
  // A packer adds far less, even to what it cannot shrink.
  const end = Math.min(packed.length, size * 2 + 1024);
  const bytes = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    if (length + chunk.length > size) throw new Error(OVERFLOW);
    bytes.set(chunk, length);
    length += chunk.length;
  });
  // fflate copies all that follows a stream's end again with each piece. A sound stream never gives nothing for so long.
  for (let at = 0, idle = 0; at < end && idle < 16; at += step) {
    const before = length;
    stream.push(packed.subarray(at, Math.min(at + step, end)), Math.min(at + step, end) === packed.length);
    idle = length > before ? 0 : idle + 1;
  }
  return bytes.subarray(0, length);
}
