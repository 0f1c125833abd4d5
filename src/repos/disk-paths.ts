import fs from 'node:fs';
import { dirname } from '../core/paths';

/** Does not follow a link. */
export function statOf(path: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** The outermost folder on the way to a file that is missing, or that is something else. */
export interface Gap {
  path: string;
  stat: fs.Stats | undefined;
}

/** Looks at each folder once. */
export function gapFinder(root: string): (path: string) => Gap | undefined {
  const gaps = new Map<string, Gap | undefined>([['', undefined]]);
  const gapAt = (folder: string): Gap | undefined => {
    if (!gaps.has(folder)) {
      const outer = gapAt(dirname(folder));
      const stat = outer ? undefined : statOf(`${root}/${folder}`);
      gaps.set(folder, outer ?? (stat?.isDirectory() ? undefined : { path: folder, stat }));
    }
    return gaps.get(folder);
  };
  // Paths come in order, so most are in the folder of the one before.
  let last: { folder: string; gap: Gap | undefined } = { folder: '', gap: undefined };
  return (path) => {
    const folder = dirname(path);
    if (folder !== last.folder) last = { folder, gap: gapAt(folder) };
    return last.gap;
  };
}
