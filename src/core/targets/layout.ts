import type { Item, Kind } from '../model/items';
import { basename, dirname, joinPath } from '../paths';
import { type Address, entryPath, parseAddress, unescapeName } from '../settings/address';
import type { Section, SettingsFile } from '../settings/types';
import { groupBy, memoize, own } from '../values';
import { TARGETS } from '.';
import type { ForeignRead, Format, Target } from './types';

const formatsByKind = memoize((formats: readonly Format[]) => groupBy(formats, ({ kind }) => kind));

export function formatsOf(target: Target, kind: Kind): readonly Format[] {
  return formatsByKind(target.formats).get(kind) ?? [];
}

/** The format that a tool's existing file is read by. */
export function formatAt(target: Target, path: string): Format | undefined {
  return target.formats.find((format) => !format.standIn && format.pattern.test(path));
}

export function stemOf(format: Format, path: string): string {
  const stem = basename(nestedStemOf(format, path) ?? dirname(path));
  return addressOf(path) ? unescapeName(stem) : stem;
}

/** The stem with the subfolders above it. */
export function nestedStemOf(format: Format, path: string): string | undefined {
  return format.pattern.exec(path)?.groups?.stem;
}

/** The targets are not there yet while this module loads. */
let settingsFiles: { all: readonly SettingsFile[]; any: RegExp } | undefined;

export function settingsAt(path: string): SettingsFile | undefined {
  if (!settingsFiles) {
    const all = TARGETS.flatMap(({ settings = [] }) => settings);
    settingsFiles = { all, any: new RegExp(all.map(({ pattern }) => pattern.source).join('|'), 'i') };
  }
  return settingsFiles.any.test(path) ? settingsFiles.all.find(({ pattern }) => pattern.test(path)) : undefined;
}

export interface Located extends Address {
  settings: SettingsFile;
  entries: Section;
}

/** Where an entry of a settings file is. Nothing, for the path of a whole file. */
export function addressOf(path: string): Located | undefined {
  const address = path.includes('#') ? parseAddress(path) : undefined;
  const settings = address && settingsAt(address.file);
  const entries = address && own(settings?.sections, address.section);
  return address && settings && entries && { settings, entries, ...address };
}

/** The file that a path names, or that holds the entry which it names. */
export function fileOf(path: string): string {
  return addressOf(path)?.file ?? path;
}

/** In `$path`, stands for the name that the entry would have anyway. */
export const USUAL_NAME = '*';

/** What to store as `$path` for an item that was found at `path`. */
export function pinOf(format: Format, item: Item, path: string): string {
  const address = addressOf(path);
  if (!address || (format.entryName && format.entryName(item) !== address.name)) return path;
  return entryPath(address.file, address.section, USUAL_NAME);
}

export function pathOfPin(format: Format, item: Item, pin: string): string {
  const address = addressOf(pin);
  if (address?.name !== USUAL_NAME || !format.entryName) return pin;
  return entryPath(address.file, address.section, format.entryName(item));
}

export function isInFolders(target: Target, path: string): boolean {
  return target.folders.some((folder) => path[folder.length] === '/' && path.startsWith(folder));
}

/** Whether Troupe could have written this path for the target. A lock that names any other is not believed. */
export function isTargetPath(target: Target, path: string): boolean {
  const file = fileOf(path);
  return (
    isInFolders(target, path) ||
    (target.guard !== undefined && 'path' in target.guard.wiring && target.guard.wiring.path === path) ||
    [...target.formats, ...(target.mayShare?.formats ?? [])].some(({ pattern }) => pattern.test(path)) ||
    (target.settings ?? []).some(({ pattern }) => pattern.test(file))
  );
}

export function isToolPath(path: string): boolean {
  return TARGETS.some((target) => isInFolders(target, path)) || TARGETS.some((target) => isTargetPath(target, path));
}

export const knownKeys: (format: Format) => readonly string[] = memoize((format) => [
  ...format.fields.flatMap((field) => field.keys),
  ...(format.ownKeys ?? []),
]);

/** Whether the target loads another tool's file, whatever else exists. */
export function alwaysReads(target: Target, path: string, item?: Item): boolean {
  return target.alsoReads.some((read) => !read.unless && !read.isPartial && covers(read, path, item));
}

/** The file that a tool reads in place of the one at `path`, if there is one. */
export function hiderOf({ firstOf }: Target, path: string, exists: (path: string) => boolean): string | undefined {
  if (!firstOf?.some((name) => path.endsWith(name))) return undefined;
  const [folder, name] = firstOf.includes(path) ? ['', path] : [dirname(path), basename(path)];
  return firstOf
    .slice(0, Math.max(0, firstOf.indexOf(name)))
    .map((earlier) => joinPath(folder, earlier))
    .find(exists);
}

export function covers({ pattern, takes }: ForeignRead, path: string, item?: Item): boolean {
  return pattern.test(path) && (!item || !takes || takes(item));
}
