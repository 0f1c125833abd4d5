import fs from 'node:fs';
import type { FileData } from '../core/files';
import { dirname, STAGED } from '../core/paths';
import { messageOf } from '../core/problem';
import { scratchCopy } from '../core/values';

/** A new content, which waits beside its place until every other is written too. */
export interface Staging {
  path: string;
  /** What is moved into place: the file, or a new folder with all that it holds. */
  moved: string;
  file: FileData;
  /** That of the file which is replaced. */
  mode: number | undefined;
}

export interface Failure {
  path: string;
  cause: string;
}

/** Writes each in turn, and stops at the first that fails. */
export function stageAll(root: string, stagings: readonly Staging[]): Failure | undefined {
  let made: string | undefined;
  for (const { path, moved, file, mode } of stagings) {
    const at = `${root}/${moved}${STAGED}${path.slice(moved.length)}`;
    const folder = dirname(path);
    try {
      if (folder !== made) fs.mkdirSync(dirname(at), { recursive: true });
      made = folder;
      stage(at, file, mode);
    } catch (error) {
      return { path, cause: messageOf(error) };
    }
  }
  return undefined;
}

function stage(at: string, { content, executable }: FileData, mode: number | undefined): void {
  const data = typeof content === 'string' ? scratchCopy(content) : content;
  fs.writeFileSync(at, data, { encoding: 'utf8', flag: 'wx', mode: executable ? 0o777 : 0o666 });
  if (mode === undefined) return;
  const readable = mode & 0o666;
  fs.chmodSync(at, executable ? readable | ((readable & 0o444) >> 2) : readable);
}
