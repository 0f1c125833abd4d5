import fs from 'node:fs';
import nodePath from 'node:path';
import type { Skipped } from '../core/files';
import { CONFIG_FOLDERS, isWorthEntering, mayHoldConfig } from '../core/import/select';
import { isReached, NO_REACH } from '../core/output/reach';
import { joinPath, unsafePathReason } from '../core/paths';
import { MANIFEST, MARKETPLACE } from '../core/plugin/paths';
import { messageOf } from '../core/problem';
import { gapFinder, statOf } from './disk-paths';
import { type Entry, isDeliveredPath, type Repo } from './repo';

function entryFor(root: string, path: string, stat: fs.Stats): Entry {
  const executable = (stat.mode & 0o100) !== 0;
  return {
    path,
    size: stat.size,
    isLink: stat.isSymbolicLink(),
    stamp: `${stat.ino} ${stat.ctimeMs} ${stat.size}`,
    executable,
    bytes: () => fs.readFileSync(`${root}/${path}`),
    file() {
      const content = fs.readFileSync(`${root}/${path}`, { encoding: 'utf8' });
      if (content.includes('\uFFFD') || content.includes('\0')) return undefined;
      return executable ? { content, executable } : { content };
    },
  };
}

/** Lists the files under `start` that may be agent configuration, as any may in a plugin. Links are not followed. */
export function listFolder(root: string, start = '', reach = NO_REACH): Repo {
  const entries: Entry[] = [];
  const skipped: Skipped[] = [];
  const isPlugin = start === '' && [MANIFEST, MARKETPLACE].some((path) => fs.existsSync(nodePath.join(root, path)));
  const visit = (path: string, kind: fs.Dirent | fs.Stats): void => {
    const absolute = `${root}/${path}`;
    try {
      if (!kind.isDirectory()) {
        const isUsual = mayHoldConfig(path) || isDeliveredPath(path) || isReached(reach, path);
        const isListed = (kind.isFile() || kind.isSymbolicLink()) && (isUsual || (isPlugin && !unsafePathReason(path)));
        const unsafe = isListed && unsafePathReason(path);
        if (unsafe) skipped.push({ path, reason: `Its path cannot be used: ${unsafe}.` });
        else if (isListed) entries.push(entryFor(root, path, fs.lstatSync(absolute)));
      } else if (path === '' || isWorthEntering(path)) {
        const children = fs.readdirSync(absolute, { withFileTypes: true });
        const isOtherRepository = path !== '' && !path.startsWith('.') && children.some(({ name }) => name === '.git');
        if (!isOtherRepository) for (const child of children) visit(joinPath(path, child.name), child);
      }
    } catch (error) {
      const isOurs = CONFIG_FOLDERS.includes(path.split('/')[0] ?? '');
      skipped.push({ path, reason: `It cannot be read: ${messageOf(error)}`, unreadable: isOurs });
    }
  };
  const stat = start === '' ? fs.statSync(root) : statOf(nodePath.join(root, start));
  if (stat) visit(start, stat);
  return { name: nodePath.basename(nodePath.resolve(root)), entries, skipped };
}

/** Lists just these paths, and whatever stands in the way of writing them. */
export function listPaths(root: string, paths: Iterable<string>): Repo {
  const entries = new Map<string, Entry>();
  const skipped: Skipped[] = [];
  const gapAbove = gapFinder(root);
  for (const path of paths) {
    const obstacle = gapAbove(path);
    const { path: at, stat } = obstacle ?? { path, stat: statOf(`${root}/${path}`) };
    if (!stat) continue;
    if (stat.isSymbolicLink() || (!obstacle && stat.isFile())) entries.set(at, entryFor(root, at, stat));
    else
      skipped.push({
        path,
        reason: `${at} is in the way: it is not a ${obstacle ? 'folder' : 'file'}.`,
        unreadable: true,
      });
  }
  return { name: undefined, entries: [...entries.values()], skipped, isByPath: true };
}
