import { grouped, LIMITS } from './limits';

const NOT_ON_WINDOWS =
  /(?:^|\/)(?:con|conin\$|conout\$|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:[./]|$)|[<>:"|?*]|[. ](?:\/|$)/i;
/** Windows also knows it by its short name and with a stream's name, and macOS overlooks invisible characters in it. */
const GIT_FOLDER = /^(\.git|git~1)[. ]*(:|$)/i;
const ORDINARY = /^(?:\.(?!git(?![\w-])))?[\w-][\w.-]*(?:\/[\w-][\w.-]*)*$/i;
const MAY_FOLD = /[^ -@[-~]/;

/** Ends the name of a file or folder that is being written. */
export const STAGED = '.troupe-tmp';

export function dirname(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function basename(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The paths, and every folder above them but the root. */
export function withFolders(paths: Iterable<string>): Set<string> {
  const all = new Set<string>();
  for (const path of paths) for (let at = path; at !== '' && !all.has(at); at = dirname(at)) all.add(at);
  return all;
}

export function joinPath(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join('/');
}

/** Follows a relative path from a folder. What climbs above the root keeps its `..`. */
export function resolvePath(folder: string, relative: string): string {
  const parts: string[] = [];
  for (const part of joinPath(folder, relative).split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** Says why a path could leave the project or reach into git's own files, or nothing if it cannot. */
export function unsafePathReason(path: string): string | undefined {
  if (path.length > LIMITS.pathLength) return `it is longer than the limit of ${grouped(LIMITS.pathLength)} characters`;
  if (ORDINARY.test(path)) return undefined;
  if (path.startsWith('/') || /^[a-z]:/i.test(path)) return 'it is an absolute path';
  if (/[\\\p{Cc}]/u.test(path)) return 'it holds a backslash or a control character';
  for (const part of path.split('/')) {
    if (/^\.\. *$/.test(part)) return 'it climbs out of its folder';
    if (part === '' || part === '.') return 'it has an empty part';
    if (GIT_FOLDER.test(part.replace(/\p{Cf}/gu, ''))) return 'it is inside .git';
  }
  return undefined;
}

export function isPortablePath(path: string): boolean {
  return !NOT_ON_WINDOWS.test(path);
}

/** Equal for paths that macOS and Windows take for one file. */
export function foldPath(path: string): string {
  if (!MAY_FOLD.test(path)) return path;
  return (/\P{ASCII}/u.test(path) ? path.normalize('NFC') : path).toLowerCase();
}
