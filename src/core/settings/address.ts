import { hashOf } from '../files';
import { type Data, sortedJson } from '../values';
import type { Section } from './types';

/**
 * An entry of a settings file is addressed as `<file>#<section>/<name>`. Under that path it is compiled, imported,
 * planned and locked like a file of its own.
 */
export interface Address {
  file: string;
  section: string;
  name: string;
}

export function entryPath(file: string, section: string, name: string): string {
  return `${file}#${section}/${name.replaceAll('%', '%25').replace(/[/\\#\p{Cc}]|^\.+$/gu, escapeAll)}`;
}

function escapeAll(text: string): string {
  return text.replace(/[\s\S]/g, (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

export function unescapeName(name: string): string {
  return name.replace(/%([\da-f]{2})/g, (_escape, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

export function parseAddress(path: string): Address | undefined {
  const [, file, section = '', name = ''] = /^([^#]+)#([\w.]+)\/([^/]+)$/.exec(path) ?? [];
  return file === undefined ? undefined : { file, section, name: unescapeName(name) };
}

/** Matches the paths of a section's entries. `file` is the source of a regular expression. */
export function entryPattern(file: string, section: string): RegExp {
  return new RegExp(`^(?:${file})#(?:${section})/(?<stem>[^/]+)$`);
}

/** The order of keys does not count, since a file's syntax may decide it. */
export function hashOfValue(value: unknown): string {
  return hashOf({ content: sortedJson(value) });
}

/** The name of an entry that has no key. It is a digest, so the lock holds none of the entry's text. */
export function nameByContent(section: Pick<Section, 'identify'>, value: Data): string {
  return hashOfValue(section.identify?.(value) ?? value).slice(0, 12);
}
