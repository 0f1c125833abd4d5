import { sha256Hex } from '#sha256';
import { scratchCopy } from './values';

/**
 * One file, never mutated, so its identity is a cache key. A string stands for exactly its UTF-8 bytes, byte-order
 * mark and line ends included; anything else stays bytes.
 */
export interface FileData {
  readonly content: string | Uint8Array;
  readonly executable?: boolean;
}

/** Files by their path from the project's root, with forward slashes. */
export type FileTree = ReadonlyMap<string, FileData>;

export interface DecodedText {
  text: string;
  encoding: 'UTF-8' | 'damaged UTF-8' | 'UTF-16' | 'Windows-1252';
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const encoder = new TextEncoder();

export function fileFromBytes(bytes: Uint8Array, executable = false): FileData {
  let content: string | Uint8Array = bytes;
  try {
    if (!bytes.includes(0)) content = strictUtf8.decode(bytes);
  } catch {
    // Not UTF-8, so it stays bytes.
  }
  return executable ? { content, executable } : { content };
}

export function bytesOf({ content }: FileData): Uint8Array {
  return typeof content === 'string' ? encoder.encode(content) : content;
}

/** PowerShell's `>>` adds UTF-16 to a file that is not, and the result is neither. */
export const NOT_TEXT = 'It is a binary file, or mixes encodings. If it is text, save it as UTF-8';

/** Reads a file that ought to be text, however it was saved. Returns nothing for a binary file. */
export function decodeText({ content }: FileData): DecodedText | undefined {
  if (typeof content === 'string') return { text: content, encoding: 'UTF-8' };
  const utf16 = utf16Label(content);
  const text = new TextDecoder(utf16 ?? 'windows-1252').decode(content);
  if (text.includes('\0')) return undefined;
  if (utf16) return { text, encoding: 'UTF-16' };
  const lenient = new TextDecoder('utf-8', { ignoreBOM: true }).decode(content);
  return isMostlySound(lenient)
    ? { text: lenient, encoding: 'damaged UTF-8' }
    : { text: mendControlRange(text.replace(/^ï»¿/, '')), encoding: 'Windows-1252' };
}

/** One stray byte in UTF-8 must cost one character, and not garble every accent in the file. */
function isMostlySound(text: string): boolean {
  const wide = text.match(/\P{ASCII}/gu) ?? [];
  return wide.filter((character) => character === '\uFFFD').length * 2 <= wide.length;
}

export function utf16Label([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (second && first === 0 && third === 0)) return 'utf-16be';
  return undefined;
}

/** Some Node releases decode Windows-1252 as Latin-1, which turns curly quotes and dashes into control characters. */
function mendControlRange(text: string): string {
  const characters = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';
  return text.replace(/[\u0080-\u009f]/g, (control) => characters.charAt(control.charCodeAt(0) - 0x80));
}

const hashes = new WeakMap<FileData, string>();

/**
 * Ignores CRLF against LF, so that a checkout on Windows does not look like an edit. A caller that has a text's `bytes`
 * at hand spares it a copy.
 */
export function hashOf(file: FileData, bytes?: Uint8Array): string {
  let hash = hashes.get(file);
  if (hash === undefined) {
    const { content } = file;
    const plain = bytes ?? (typeof content === 'string' ? scratchCopy(content).replaceAll('\r\n', '\n') : content);
    hash = sha256Hex(plain).slice(0, 32);
    hashes.set(file, hash);
  }
  return hash;
}

export function sameContent(a: FileData, b: FileData): boolean {
  return a.content === b.content || hashOf(a) === hashOf(b);
}

/** Unlike `sameContent`, counts line ends and the executable bit. */
export function isIdentical(a: FileData, b: FileData): boolean {
  if (Boolean(a.executable) !== Boolean(b.executable)) return false;
  if (typeof a.content === 'string' && typeof b.content === 'string') return a.content === b.content;
  const [left, right] = [bytesOf(a), bytesOf(b)];
  return left.length === right.length && left.every((byte, index) => byte === right[index]);
}

export function filesUnder(files: FileTree, folder: string): Map<string, FileData> {
  const prefix = `${folder}/`;
  const found = new Map<string, FileData>();
  for (const [path, file] of files) if (path.startsWith(prefix)) found.set(path.slice(prefix.length), file);
  return found;
}

/** As `filesUnder`, for asking about many folders of one tree. */
export function folderReader(files: FileTree): (folder: string) => Map<string, FileData> {
  const byFolder = new Map<string, [string, FileData][]>();
  for (const [path, file] of files) {
    for (let slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      const inside = byFolder.get(path.slice(0, slash)) ?? [];
      inside.push([path.slice(slash + 1), file]);
      byFolder.set(path.slice(0, slash), inside);
    }
  }
  return (folder) => new Map(byFolder.get(folder));
}

/** The places beyond the tools' own at which output options put files, from the project's root. */
export interface Reach {
  mainFiles: readonly string[];
  baseDirs: readonly string[];
}

/** What a reader found in a repository, a folder or a zip. */
export interface Snapshot {
  files: FileTree;
  /** Paths that are symbolic links. Nothing is read or written through them. */
  links?: readonly string[];
  /** For a folder of a repository: the link that leads to it. */
  linkAbove?: string;
  /** The places beyond the tools' own that were read too. */
  reach?: Reach;
  /** Files that were seen and not read. */
  skipped?: readonly Skipped[];
}

export interface Skipped {
  path: string;
  /** Where only one entry of the file is meant, or one line is at fault. */
  line?: number;
  reason: string;
  /** The file is ours to manage but could not be read, so it must not be taken for missing. */
  unreadable?: boolean;
}

export function linkOnPath(links: readonly string[] | undefined, path: string): string | undefined {
  return links?.find((link) => path === link || path.startsWith(`${link}/`));
}
