import { foldPath, isPortablePath, joinPath, unsafePathReason } from '../paths';
import { SOURCE_FOLDER } from '../source/paths';
import { TARGETS } from '../targets';
import { formatAt, isInFolders } from '../targets/layout';

export function tidyPath(path: string): string {
  return path.trim().replace(/^(\.(\/|$))+|(?<=.)\/$/g, '');
}

function placeFault(path: string): string | undefined {
  if (foldPath(path).split('/').includes(SOURCE_FOLDER)) return `it is inside ${SOURCE_FOLDER}`;
  if (path.startsWith('~')) return 'it is outside the project';
  if (path.includes('#')) return 'it holds a #';
  return unsafePathReason(path) ?? (isPortablePath(path) ? undefined : 'Windows does not allow that name');
}

/** Why a folder cannot be the base, if it cannot. */
export function baseDirFault(path: string): string | undefined {
  const owner = TARGETS.find((target) => isInFolders(target, `${path}/`));
  return placeFault(path) ?? (owner && `${owner.label} loads the files in it`);
}

/** Why a path cannot be a main file's. Only instruction files can, so no option or lock reaches a program. */
export function mainFileFault(path: string): string | undefined {
  const kinds = TARGETS.flatMap((target) => formatAt(target, path)?.kind ?? []);
  const owner = TARGETS.find((target) => isInFolders(target, path) || formatAt(target, path));
  if (placeFault(path) || kinds.includes('instructions')) return placeFault(path);
  if (owner) return `${owner.label} keeps other files there`;
  return path.endsWith('.md') ? undefined : 'it is not a Markdown file';
}

/** A path from the base folder, as the project's root sees it. */
export function fromRoot(baseDir: string | undefined, path: string): string {
  return baseDir ? joinPath(baseDir, path) : path;
}

/** The reverse. Nothing, for a path outside the base folder. */
export function fromBase(baseDir: string | undefined, path: string): string | undefined {
  if (!baseDir) return path;
  return path.startsWith(`${baseDir}/`) ? path.slice(baseDir.length + 1) : undefined;
}
