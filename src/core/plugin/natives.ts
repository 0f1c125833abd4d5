import type { FileData, FileTree, Skipped } from '../files';
import { type NativeFile, scan } from '../import/scan';
import { basename } from '../paths';
import { explode } from '../settings/explode';
import { claude } from '../targets/claude';
import { SETTINGS } from '../targets/claude/hooks';
import { fileOf } from '../targets/layout';
import { isData } from '../values';
import { dataAt, inside, lineOf, type Member, type Place, type Plugin } from './layout';
import { filesOfSkill } from './own-files';
import { SERVERS_FILE } from './paths';
import { jsonFile } from './record';

/** A plugin's file or entry, read as if it lay where a project has its like. */
export interface Found {
  native: NativeFile;
  /** Where it really is. */
  path: string;
  line: number;
}

export interface Findings {
  found: Found[];
  skipped: Skipped[];
}

function scanAs(files: FileTree, origin: (path: string) => Pick<Found, 'path' | 'line'>): Findings {
  const { natives, skipped } = scan(files, claude);
  return {
    found: natives.map((native) => ({ native, ...origin(native.path) })),
    skipped: skipped.map((entry) => ({
      ...entry,
      ...origin(entry.path),
      reason: entry.reason.replace(`stays with ${claude.label}`, 'stays in the plugin'),
    })),
  };
}

function document(files: FileTree, folder: string, { path, name }: Member): Findings {
  const file = files.get(path);
  return scanAs(new Map(file && [[`.claude/${folder}/${name}.md`, file]]), () => ({ path, line: 1 }));
}

function skill(files: FileTree, paths: readonly string[], plugin: Plugin, member: Member): Findings {
  const real = new Map(
    filesOfSkill(member, plugin, paths).map((path) => [
      `.claude/skills/${basename(member.name)}/${inside(path, member.path)}`,
      path,
    ]),
  );
  const moved = [...real].flatMap(([to, from]): [string, FileData][] => {
    const file = files.get(from);
    return file ? [[to, file]] : [];
  });
  return scanAs(new Map(moved), (path) => ({ path: real.get(path) ?? member.path, line: 1 }));
}

function entries(place: Place, file: string, key: string): Findings {
  const repo = explode(new Map([[file, jsonFile({ [key]: dataAt(place) })]]));
  return scanAs(repo.files, (path) => {
    const at = repo.settings.get(fileOf(path))?.entries.get(path)?.at ?? [];
    return { path: place.path, line: lineOf(place, ...at.slice(1)) };
  });
}

/** Claude Code reads a hook only inside a group, and so does the scan, which would pass over any other in silence. */
function misshapenHooks(place: Place): Skipped[] {
  const isGroup = (group: unknown): boolean => isData(group) && Array.isArray(group.hooks);
  return Object.entries(dataAt(place))
    .filter(([event, groups]) => event !== 'description' && !(Array.isArray(groups) && groups.every(isGroup)))
    .map(([event]) => ({
      path: place.path,
      line: lineOf(place, event),
      reason: `"${event}" must be a list of entries that each have a "hooks" list. The others are not read.`,
      unreadable: true,
    }));
}

export function nativesOf(plugin: Plugin, files: FileTree, paths: readonly string[]): Findings {
  const all = [
    ...plugin.agents.map((member) => document(files, 'agents', member)),
    ...plugin.skills.map((member) => skill(files, paths, plugin, member)),
    ...plugin.commands.map((member) => document(files, 'commands', member)),
    ...plugin.servers.map((place) => entries(place, SERVERS_FILE, 'mcpServers')),
    ...plugin.hooks.map((place) => entries(place, SETTINGS, 'hooks')),
  ];
  return {
    found: all.flatMap(({ found }) => found),
    skipped: [...all.flatMap(({ skipped }) => skipped), ...plugin.hooks.flatMap(misshapenHooks)],
  };
}
