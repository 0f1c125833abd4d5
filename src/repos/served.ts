import type { CloneFacts } from '../core/delivery/types';
import { bytesOf, hashOf } from '../core/files';
import { type Problem, TroupeError } from '../core/problem';
import type { Origin } from '../core/skills/metadata';
import { toBase64 } from './base64';
import type { Folder } from './folder';
import type { ReadCache } from './repo';
import type { Listing } from './served-read';

/** The name of the page's `<meta>` that says that the command line serves a folder. It holds `<id>/<name>`. */
export const FOLDER_META = 'troupe-folder';
/** In the fragment of the address that the command line prints. */
export const SECRET_PARAMETER = 'secret';
export const WRONG_SECRET = 'wrong-secret';

export interface WriteRequest {
  path: string;
  /** The hash of the file as it was read. Absent: there was none. */
  expected?: string;
  /** In base64. Absent: delete it. */
  content?: string;
  executable?: boolean;
}

export interface ServedFolder extends Folder {
  /** `head` is where the base `branch` is on GitHub. */
  cloneFacts(branch: string, head: string | undefined): Promise<CloneFacts>;
  /** The earliest commit that added a file at any of these paths. */
  originOf(paths: readonly string[]): Promise<Origin>;
}

/** The folder that `troupe studio <dir>` serves. Its secret changes when that is started again. */
export function servedFolder(name: string, secret: () => string, origin = ''): ServedFolder {
  async function call<T>(action: 'list' | 'read' | 'write' | 'git' | 'origin', body: object): Promise<T> {
    const response = await fetch(`${origin}/folder/${action}`, {
      method: 'POST',
      headers: { Authorization: `Bearer ${secret()}`, 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
    }).catch(() => {
      throw new TroupeError(
        'studio-stopped',
        '.',
        '"troupe studio" is not answering. Start it again, and open the address that it prints.',
      );
    });
    const answer: unknown = await response.json();
    if (response.ok) return answer as T;
    const { code, file, message } = answer as Problem;
    throw new TroupeError(code, file, message);
  }

  const cache: ReadCache = new Map();
  return {
    name,
    cloneFacts: (branch, head) => call('git', { branch, head }),
    originOf: (paths) => call('origin', { paths }),
    async read() {
      // It needs the targets' tables, which a page that is served no folder loads later.
      const { readListed } = await import('./served-read');
      return readListed(name, await call<Listing>('list', {}), (paths) => call('read', { paths }), cache);
    },
    async write(changes) {
      const writes = changes.map(
        ({ path, before, after }): WriteRequest => ({
          path,
          expected: before && hashOf(before),
          content: after && toBase64(bytesOf(after)),
          executable: after?.executable,
        }),
      );
      await call('write', { writes });
    },
  };
}
