import type { Skipped } from '../files';
import { GUARD_PATH, LOGS_FOLDER } from '../guard/constants';
import { grouped, LIMITS, megabytes } from '../limits';
import { CONVERTERS, isLeftoverPath } from '../moving/converters';
import { PRETTIER_FILES } from '../output/prettier';
import { basename, dirname, STAGED } from '../paths';
import { MANIFEST } from '../plugin/paths';
import { TroupeError } from '../problem';
import { isSourcePath, LOCK_PATH, SOURCE_FOLDER } from '../source/paths';
import { coversAny, isAgentFile, isManifest, MANIFEST_FOLDER } from '../structured/paths';
import { TARGETS } from '../targets';
import { isToolPath } from '../targets/layout';

const FOREIGN_FOLDERS = ['node_modules', 'vendor', 'venv', 'site-packages', '__pycache__', '__MACOSX', '.git'];
const LITTER = /^(\.DS_Store|Thumbs\.db|desktop\.ini|\._.*|.*\.troupe-tmp)$/;

/** The dot folders that hold agent configuration. */
export const CONFIG_FOLDERS: readonly string[] = [
  ...new Set([
    SOURCE_FOLDER,
    ...CONVERTERS.map(({ folder }) => folder),
    ...TARGETS.flatMap(({ folders, settingsFolders = [] }) =>
      [...folders, ...settingsFolders].map((folder) => folder.split('/')[0] ?? ''),
    ),
  ]),
];

function isInSkill(path: string): boolean {
  return /^(\.[^/]+|_agents?)(\/packs\/[^/]+)*\/skills?\//.test(path);
}

/** Installed packages and hidden folders hold other people's instruction files. A skill may have a `vendor` of its own. */
export function isWorthEntering(folder: string, inSkill = isInSkill(folder)): boolean {
  const name = basename(folder);
  if (`/${folder}`.endsWith(`/${LOGS_FOLDER}`) || name.endsWith(STAGED)) return false;
  if (/(^|\/)\.troupe(\/packs\/[^/]+)+$/.test(folder)) return true;
  if (inSkill || CONVERTERS.some((converter) => `/${folder}`.includes(`/${converter.folder}/`)))
    return !['node_modules', '__pycache__', '.git', '.venv'].includes(name);
  if (name === MANIFEST_FOLDER) return true;
  return !FOREIGN_FOLDERS.includes(name) && (!name.startsWith('.') || CONFIG_FOLDERS.includes(name.toLowerCase()));
}

/** What an operating system or an archiver adds to any folder. */
export function isSystemFile(path: string): boolean {
  return LITTER.test(basename(path)) || /(^|\/)(__MACOSX|\.git)(\/|$)/.test(path);
}

/** Such as `.Claude`. It is entered only so that its files can be named. */
function isMiscasedFolder(name: string): boolean {
  return name.startsWith('.') && !CONFIG_FOLDERS.includes(name) && CONFIG_FOLDERS.includes(name.toLowerCase());
}

// The files of one folder are listed one after another.
let lastFolder = { path: '', isEntered: true };

function isEntered(folder: string): boolean {
  if (folder !== lastFolder.path) {
    lastFolder = {
      path: folder,
      isEntered:
        folder === '' || (isEntered(dirname(folder)) && isWorthEntering(folder) && !isMiscasedFolder(basename(folder))),
    };
  }
  return lastFolder.isEntered;
}

export function isLitter(path: string): boolean {
  return LITTER.test(basename(path)) || !isEntered(dirname(path));
}

export function isConfigPath(path: string): boolean {
  return (isSourcePath(path) || path === GUARD_PATH || isToolPath(path)) && !isLitter(path);
}

/** A structured agent, or a manifest that may list one. These are read, and never written. */
export function isStructuredPath(path: string): boolean {
  return (isAgentFile(path) || isManifest(path)) && !isSourcePath(path) && !isInSkill(path) && !isLitter(path);
}

/** A source of another converter. These too are read, and never written. */
export function isConverterPath(path: string): boolean {
  return CONVERTERS.some(({ sources }) => sources.test(path)) && !isConfigPath(path) && !isLitter(path);
}

export function isImportedPath(path: string): boolean {
  return (
    isConfigPath(path) ||
    isStructuredPath(path) ||
    isConverterPath(path) ||
    isLeftoverPath(path) ||
    PRETTIER_FILES.includes(path)
  );
}

export const UNMANAGED = "Troupe leaves personal files and a tool's own programs as they are.";

const UNLISTED_PLUGIN = 'A plugin is read only at the root, or where a marketplace at the root lists it.';

/** The name under which a file would be read, where this one differs in letter case or has gained `.txt`. */
export function respelled(path: string): string | undefined {
  // Below the root, an `agents.md` is a page about agents.
  if ((!path.startsWith('.') && path.includes('/')) || isImportedPath(path)) return undefined;
  const lower = path.toLowerCase().replace(/\.txt$/, '');
  const upper = lower.replace(/(?<=^|\/)[a-z]+(?=\.md$)/, (stem) => stem.toUpperCase());
  const spellings = lower.endsWith('/skill.md') ? [upper] : [lower, upper];
  return spellings.find((other) => other !== path && isImportedPath(other));
}

/** Why a file that a user might expect to be read is not. */
function reasonToMention(path: string): string | undefined {
  if (TARGETS.some(({ unmanaged }) => unmanaged?.test(path))) {
    return UNMANAGED;
  }
  const meant = respelled(path);
  if (meant !== undefined) return `It is not read under this name. Tools look for ${meant}, in just that spelling.`;
  const dot = path.indexOf('/.');
  if (dot < 0 || isLitter(path) || !isToolPath(path.slice(dot + 1))) return undefined;
  return `Only the root's tool folders are read. Import ${path.slice(0, dot)} as a project of its own.`;
}

export interface Listed {
  path: string;
  size: number;
  /** A plugin's manifest makes it agent configuration, whatever its name. */
  isPluginFile?: boolean;
}

interface Selection<T> {
  wanted: T[];
  skipped: Skipped[];
}

/** As `pickFiles`, and throws if they are too many or too large together. */
export function selectFiles<T extends Listed>(listing: readonly T[], isWanted = isImportedPath): Selection<T> {
  const selection = pickFiles(listing, isWanted);
  requireWithinLimits(selection.wanted);
  return selection;
}

function limitOn({ path, isPluginFile }: Listed): { bytes: number; what: string } {
  // It has a line for each file that a build writes.
  if (path === LOCK_PATH || path === LOCK_PATH + STAGED) return { bytes: LIMITS.lockBytes, what: 'the lock' };
  const isBundled = (isPluginFile || isInSkill(path)) && basename(path).toLowerCase() !== 'skill.md';
  return isBundled
    ? { bytes: LIMITS.bundledFileBytes, what: 'a bundled file' }
    : { bytes: LIMITS.textFileBytes, what: 'a text file' };
}

/** Picks the files to read from a listing, by name and size alone. */
export function pickFiles<T extends Listed>(listing: readonly T[], isWanted: (path: string) => boolean): Selection<T> {
  const wanted: T[] = [];
  const skipped: Skipped[] = [];
  const agentFiles = listing.map(({ path }) => path).filter((path) => isAgentFile(path) && isStructuredPath(path));
  const converters = CONVERTERS.filter(({ sign }) => listing.some(({ path }) => sign.test(path)));
  for (const entry of listing) {
    const { path, size, isPluginFile = false } = entry;
    // Other programs have `.prs` files too.
    if (!isPluginFile && isConverterPath(path) && !converters.some(({ sources }) => sources.test(path))) continue;
    const isStray = !isPluginFile && isManifest(path) && isStructuredPath(path) && !isConfigPath(path);
    if (isStray && !coversAny(path, agentFiles)) {
      if (path.endsWith(`/${MANIFEST}`)) skipped.push({ path, reason: UNLISTED_PLUGIN });
      continue;
    }
    const limit = limitOn(entry);
    if (!isPluginFile && !isWanted(path)) {
      const reason = reasonToMention(path);
      if (reason) skipped.push({ path, reason });
    } else if (size > limit.bytes) {
      const reason = `It is ${megabytes(size)}, over the limit of ${megabytes(limit.bytes)} for ${limit.what}.`;
      skipped.push({ path, reason, unreadable: true });
    } else wanted.push(entry);
  }
  return { wanted, skipped };
}

export function requireWithinLimits(wanted: readonly Listed[]): void {
  const total = wanted.reduce((sum, { size }) => sum + size, 0);
  if (wanted.length > LIMITS.importFiles) {
    throw new TroupeError(
      'limit',
      '.',
      `There are ${grouped(wanted.length)} files of agent configuration, over the limit of ${grouped(LIMITS.importFiles)}.`,
    );
  }
  if (total > LIMITS.importBytes) {
    const message = `There is ${megabytes(total)} of agent configuration, over the limit of ${megabytes(LIMITS.importBytes)}.`;
    throw new TroupeError('limit', '.', message);
  }
}

/** A cheap test for a walk through a large repository. It passes the tools' folders too, since one may be a link. */
export function mayHoldConfig(path: string): boolean {
  if (isImportedPath(path) || CONFIG_FOLDERS.includes(path)) return true;
  return TARGETS.some(({ folders }) => folders.includes(path)) || reasonToMention(path) !== undefined;
}
