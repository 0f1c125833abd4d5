import type { Snapshot } from '../files';
import { TroupeError } from '../problem';
import { isSourcePath } from './paths';

/** A source file that was not read would look deleted, and its output would be deleted with it. */
export function requireWholeSource({ links = [], skipped = [] }: Snapshot): void {
  const link = links.find((path) => isSourcePath(`${path}/`));
  if (link !== undefined)
    throw new TroupeError('unreadable-source', link, 'This is a symbolic link, and Troupe does not follow links.');
  const missed = skipped.find(({ path }) => isSourcePath(`${path}/`));
  if (missed) throw new TroupeError('unreadable-source', missed.path, missed.reason);
}
