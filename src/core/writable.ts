import { dirname, foldPath, isPortablePath, unsafePathReason } from './paths';
import { TroupeError } from './problem';
import { NONE } from './values';

interface Change {
  path: string;
  action: 'create' | 'update' | 'delete';
}

/** As `requireWritable`, for changes to a place that is known to have the files `present`. */
export function requireWritableChanges(changes: readonly Change[], present: Iterable<string> = []): void {
  const pathsOf = (wanted: Change['action']): string[] =>
    changes.filter(({ action }) => action === wanted).map(({ path }) => path);
  const leaving = new Set(pathsOf('delete'));
  const staying = [...present, ...pathsOf('update')].filter((path) => !leaving.has(path));
  requireWritable([...pathsOf('update'), ...pathsOf('create')], staying);
}

/**
 * Throws unless each new path can be a file on every system, beside the others and those that stay. A path that is
 * there already is let be, whatever its name.
 */
export function requireWritable(paths: Iterable<string>, staying: Iterable<string> = []): void {
  const present = new Set(staying);
  const taken = new Map<string, string>();
  const folders = new Set(['']);
  /** Those above a path that no earlier one has had. */
  const newFolders = (path: string): readonly string[] => {
    const folder = dirname(path);
    return folders.has(folder) ? NONE : [...newFolders(folder), folder];
  };
  /** Says what the path would meet. */
  const take = (path: string): string | undefined => {
    const [folded, above] = [foldPath(path), newFolders(path)];
    let other = taken.get(folded);
    for (const folder of above) {
      const there = taken.get(foldPath(folder));
      if (there !== undefined && !there.endsWith('/')) other ??= there;
      folders.add(folder);
      taken.set(foldPath(folder), `${folder}/`);
    }
    taken.set(folded, path);
    return other && `on macOS and Windows it would meet ${other}`;
  };
  const faultOf = (path: string): string | undefined => {
    const clash = take(path);
    if (present.has(path)) return undefined;
    return isPortablePath(path) ? clash : 'Windows does not allow the name';
  };
  for (const path of present) if (!unsafePathReason(path)) take(path);
  for (const path of paths) {
    const reason = unsafePathReason(path) ?? faultOf(path);
    if (reason)
      throw new TroupeError('unsafe-path', path, `Nothing was written, as ${path} cannot be used: ${reason}.`);
  }
}
