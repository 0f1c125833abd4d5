import { randomBytes, timingSafeEqual } from 'node:crypto';
import type http from 'node:http';
import { fileFromBytes, type Reach } from '../core/files';
import { LIMITS } from '../core/limits';
import * as z from '../core/model/zod';
import { reachOf } from '../core/output/reach';
import { unsafePathReason } from '../core/paths';
import { messageOf, TroupeError } from '../core/problem';
import { SOURCE_FOLDER } from '../core/source/paths';
import { listFolder, listPaths } from '../repos/disk';
import { type Write, writeToDisk } from '../repos/disk-write';
import { FOLDER_MOVED, lockLast, requireUnchanged } from '../repos/folder';
import { isBranchName } from '../repos/github/address';
import { isDeliveredPath, isReadPath, orReached, type ReadCache, readRepo, withPluginFiles } from '../repos/repo';
import { WRONG_SECRET } from '../repos/served';
import type { Listing } from '../repos/served-read';
import { cloneFacts, originInClone } from './git';

export interface FolderApi {
  secret: string;
  /** Answers a request for `/folder/<action>`. The caller has checked its Host. */
  answer(action: string, request: http.IncomingMessage): Promise<{ status: number; body: unknown }>;
}

const readSchema = z.object({ paths: z.array(z.string()) });
const gitSchema = z.object({ branch: z.string().check(z.refine(isBranchName)), head: z.optional(z.hex()) });
const writeSchema = z.object({
  writes: z.array(
    z.object({
      path: z.string(),
      expected: z.optional(z.string()),
      content: z.optional(z.string()),
      executable: z.optional(z.boolean()),
    }),
  ),
});

/** Base64 takes four bytes for three. */
const LONGEST_BODY = LIMITS.importBytes * 1.5;
const STATUSES: Record<string, number> = {
  [WRONG_SECRET]: 401,
  'wrong-origin': 403,
  'bad-request': 400,
  'unsafe-path': 400,
  [FOLDER_MOVED]: 409,
};

async function bodyOf<T>(request: http.IncomingMessage, schema: z.ZodMiniType<T>): Promise<T> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    length += chunk.length;
    if (length > LONGEST_BODY) throw new TroupeError('bad-request', '.', 'The request is over the limit of 250 MB.');
    chunks.push(chunk);
  }
  try {
    return schema.parse(JSON.parse(Buffer.concat(chunks).toString()));
  } catch (error) {
    throw new TroupeError(
      'bad-request',
      '.',
      error instanceof z.core.$ZodError ? (error.issues[0]?.message ?? '') : 'The request is not JSON.',
    );
  }
}

/** Lets the studio's page, and nothing else, read and write the agent configuration in `root`. */
export function folderApi(root: string): FolderApi {
  const secret = randomBytes(24).toString('base64url');

  /** What lies behind a link is left out. */
  async function contentsOf(paths: readonly string[]): Promise<Map<string, Uint8Array>> {
    const files = listPaths(root, paths).entries.filter(
      ({ isLink, size }) => !isLink && size <= LIMITS.bundledFileBytes,
    );
    return new Map(await Promise.all(files.map(async (entry) => [entry.path, await entry.bytes()] as const)));
  }

  const cache: ReadCache = new Map();
  const reachOnDisk = async (): Promise<Reach> =>
    reachOf((await readRepo(listFolder(root, SOURCE_FOLDER), undefined, cache)).files);

  /** The project on disk says how far its output options reach, and the page does not. */
  async function allowed(paths: readonly string[], isUsual: (path: string) => boolean): Promise<readonly string[]> {
    const isAllowed = paths.every(isUsual) ? isUsual : orReached(isUsual, await reachOnDisk());
    const stray = paths.find((path) => unsafePathReason(path) !== undefined || !isAllowed(path));
    if (stray === undefined) return paths;
    throw new TroupeError('bad-request', '.', `"${stray}" is not agent configuration inside the folder.`);
  }
  let pluginFiles = new Set<string>();
  const pathsIn = async (request: http.IncomingMessage): Promise<readonly string[]> =>
    allowed((await bodyOf(request, readSchema)).paths, (path) => isReadPath(path) || pluginFiles.has(path));

  const actions: Record<string, (request: http.IncomingMessage) => Promise<unknown>> = {
    async list(): Promise<Listing> {
      const reach = await reachOnDisk();
      const { entries: all, skipped = [] } = listFolder(root, '', reach);
      const entries = await withPluginFiles(all, orReached(isReadPath, reach), cache);
      pluginFiles = new Set(entries.filter(({ isPluginFile }) => isPluginFile).map(({ path }) => path));
      return { entries: [...entries], skipped, reach };
    },
    async read(request) {
      const contents = await contentsOf(await pathsIn(request));
      return [...contents].map(([path, bytes]) => [path, Buffer.from(bytes).toString('base64')]);
    },
    async git(request) {
      const { branch, head } = await bodyOf(request, gitSchema);
      return cloneFacts(root, branch, head);
    },
    async origin(request) {
      return originInClone(root, await pathsIn(request));
    },
    async write(request) {
      const { writes } = await bodyOf(request, writeSchema);
      const found = await contentsOf(
        await allowed(
          writes.map(({ path }) => path),
          isDeliveredPath,
        ),
      );
      for (const { path, expected } of writes) {
        const bytes = found.get(path);
        requireUnchanged(path, bytes && fileFromBytes(bytes), expected);
      }
      writeToDisk(
        root,
        lockLast(writes).map(
          ({ path, content, executable }): Write => [
            path,
            content === undefined ? undefined : { content: Buffer.from(content, 'base64'), executable },
          ],
        ),
      );
      return {};
    },
  };

  function admit({ headers }: http.IncomingMessage): void {
    if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) {
      throw new TroupeError('wrong-origin', '.', "Only the studio's own page may ask this.");
    }
    const [given, wanted] = [Buffer.from(headers.authorization ?? ''), Buffer.from(`Bearer ${secret}`)];
    if (given.length !== wanted.length || !timingSafeEqual(given, wanted)) {
      throw new TroupeError(
        WRONG_SECRET,
        '.',
        'Open the whole address that "troupe studio" printed. It changes with every run.',
      );
    }
  }

  return {
    secret,
    async answer(action, request) {
      try {
        admit(request);
        const act = request.method === 'POST' && Object.hasOwn(actions, action) ? actions[action] : undefined;
        if (!act) throw new TroupeError('bad-request', '.', 'There is no such request.');
        return { status: 200, body: await act(request) };
      } catch (error) {
        const { problem } = error instanceof TroupeError ? error : new TroupeError('failed', '.', messageOf(error));
        return { status: STATUSES[problem.code] ?? 500, body: problem };
      }
    },
  };
}
