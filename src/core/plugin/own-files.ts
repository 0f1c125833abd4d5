import { decodeText, type FileTree } from '../files';
import { isLitter } from '../import/select';
import { joinPath, resolvePath, withFolders } from '../paths';
import { groupBy, memoize, unique } from '../values';
import { dataAt, inside, isWithin, layoutOf, type Member, type Plugin } from './layout';
import { RECORD } from './paths';

/** The plugin's root in any spelling, a quote that may close after it, and the path from there. */
export const ROOT_REFERENCE = /\$(?:\{CLAUDE_PLUGIN_ROOT(?::-[^{}]*)?\}|CLAUDE_PLUGIN_ROOT\b)(?:("?)\/([\w@./-]*\w))?/g;

const byPlace = memoize((paths: readonly string[]) => {
  const pairs = paths.flatMap((path) => ['', ...withFolders([path])].map((place) => ({ place, path })));
  return groupBy(pairs, ({ place }) => place);
});

/** Those of which `isWithin` holds. Quick when asked again about the same list. */
function pathsWithin(paths: readonly string[], place: string): string[] {
  return (byPlace(paths).get(place) ?? []).map(({ path }) => path);
}

/** The files of a skill, its main one among them. */
export function filesOfSkill({ path: folder }: Member, { root }: Plugin, paths: readonly string[]): string[] {
  const isBundled = (path: string): boolean =>
    folder === root
      ? !inside(path, root).startsWith('.') && !isLitter(path)
      : !isLitter(`.claude/skills/_/${inside(path, folder)}`);
  return pathsWithin(paths, folder).filter((path) => path !== folder && isBundled(path));
}

/** What goes along with a file that is named from the plugin's root: the folder at the root that it lies in. */
export function companyOf(named: string, plugin: Plugin, paths: readonly string[]): string[] {
  const [top = ''] = resolvePath('', named).split('/');
  if (top === '' || top === '..') return [];
  const place = joinPath(plugin.root, ['agents', 'commands', 'skills'].includes(top) ? named : top);
  const isSetting = (path: string): boolean =>
    [...plugin.hooks, ...plugin.servers].some((other) => other.path === path);
  return pathsWithin(paths, place).filter((path) => !isLitter(path) && !isSetting(path));
}

export function memberFiles(plugin: Plugin, paths: readonly string[]): string[] {
  return [
    ...[...plugin.agents, ...plugin.commands].map(({ path }) => path),
    ...plugin.skills.flatMap((skill) => filesOfSkill(skill, plugin, paths)),
  ];
}

/**
 * The files of a listing that its plugins are made of, as far as `files` tell. A manifest names an item and an item a
 * script, so the caller reads these and asks again until there are no more.
 */
export function pluginFiles(paths: readonly string[], files: FileTree): Set<string> {
  const { plugins, settings } = layoutOf(paths, files);
  const ofPlugin = (plugin: Plugin): string[] => {
    const members = memberFiles(plugin, paths);
    const texts = [
      ...members.map((path) => decodeText(files.get(path) ?? { content: '' })?.text ?? ''),
      ...[...plugin.hooks, ...plugin.servers].map((place) => JSON.stringify(dataAt(place)).replaceAll('\\"', '"')),
    ];
    const named = unique(
      texts.flatMap((text) => [...text.matchAll(ROOT_REFERENCE)].flatMap((match) => match[2] ?? [])),
    );
    // A link in a skill's place is named, so that an import can say that it was not followed.
    const direct = paths.filter(
      (path) => /^(agents|commands|skills(\/[^/.]+)?)$/.test(inside(path, plugin.root)) && isWithin(path, plugin.root),
    );
    return [
      joinPath(plugin.root, RECORD),
      ...members,
      ...direct,
      ...named.flatMap((path) => companyOf(path, plugin, paths)),
    ];
  };
  return new Set([...settings, ...plugins.flatMap(ofPlugin)]);
}
