import { decodeText, type FileData } from '../files';
import { slugify } from '../model/ids';
import { basename, dirname, joinPath } from '../paths';
import { CONFIG_PATH, SOURCE_FOLDER } from '../source/paths';
import { frontmatterMarkdown } from '../syntax/document';
import { TARGETS } from '../targets';
import { isToolPath } from '../targets/layout';
import { asText } from '../targets/shared/fields';
import type { Data } from '../values';
import { CONFIG_FOLDERS, isConfigPath } from './select';

/**
 * The folder of a drop or a zip that is the repository's root. GitHub's zips and folder pickers wrap it in one more,
 * and a zip of a zip's folder in two.
 */
export function findRoot(paths: readonly string[]): string {
  let root = '';
  let inside = paths;
  for (;;) {
    const [top = '', second] = inside[0]?.split('/') ?? [];
    const isWrapped =
      second !== undefined && !CONFIG_FOLDERS.includes(top) && inside.every((path) => path.startsWith(`${top}/`));
    if (!isWrapped) return root;
    root = joinPath(root, top);
    inside = inside.map((path) => path.slice(top.length + 1));
  }
}

/** Whether the paths are a repository's, and not loose files or one folder of them. */
export function isRepository(paths: readonly string[]): boolean {
  return paths.some((path) => path.includes('/') && isConfigPath(path));
}

function headOf(file: FileData): Data {
  const doc = frontmatterMarkdown.parse(decodeText(file)?.text ?? '', ['name', 'description', 'tools', 'model']);
  return 'head' in doc ? doc.head : {};
}

/** Where a file belongs, going by its name, the folder it came in and its header. */
function placeFile(path: string, file: FileData): string | undefined {
  const name = basename(path);
  const inKnownFolder = TARGETS.flatMap(({ folders }) => folders)
    .filter((folder) => basename(folder) === basename(dirname(path)))
    .map((folder) => `${folder}/${name}`);
  // Endings such as `.agent.md` are surer signs than a header, so they are tried first.
  const guess = (head: Data): string | undefined =>
    TARGETS.map((target) => target.placeLoose?.(name, head)).find(Boolean);
  return guess({}) ?? inKnownFolder.find(isToolPath) ?? guess(headOf(file));
}

/**
 * Gives loose files the paths they would have in a repository. `read` is called only for Markdown files that need a
 * look. Files that fit nowhere are left out of the result.
 */
export async function arrangeLoose(
  paths: readonly string[],
  read: (path: string) => Promise<FileData>,
): Promise<Map<string, string>> {
  const places = new Map<string, string>();
  const placeUnder = (folder: string, destination: string): void => {
    for (const path of paths) {
      if (!places.has(path) && (folder === '' || path.startsWith(`${folder}/`))) {
        places.set(path, joinPath(destination, folder === '' ? path : path.slice(folder.length + 1)));
      }
    }
  };
  const byDepth = paths.toSorted((a, b) => a.length - b.length);
  const config = byDepth.find((path) => basename(path) === basename(CONFIG_PATH));
  if (config !== undefined) placeUnder(dirname(config), SOURCE_FOLDER);

  const skills = TARGETS.flatMap(({ folders }) => folders).find((folder) => folder.endsWith('/skills'));
  for (const path of byDepth.filter((candidate) => basename(candidate) === 'SKILL.md' && !places.has(candidate))) {
    const name = basename(dirname(path)) || slugify(asText(headOf(await read(path)).name) ?? '') || 'skill';
    if (dirname(path) === '') places.set(path, `${skills}/${name}/SKILL.md`);
    else placeUnder(dirname(path), `${skills}/${name}`);
  }

  const taken = new Set(places.values());
  for (const path of byDepth.filter((candidate) => candidate.endsWith('.md') && !places.has(candidate))) {
    const place = placeFile(path, await read(path));
    if (place === undefined || taken.has(place)) continue;
    taken.add(place);
    places.set(path, place);
  }
  return places;
}
