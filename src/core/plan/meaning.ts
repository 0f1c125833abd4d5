import { asList } from '../syntax/lists';
import type { Format } from '../targets/types';
import { type Data, isEqual, own } from '../values';

/** A header value with its spelling set aside: a list or a comma-separated string, with or without padding. */
export function plainValue(format: Format, key: string, value: unknown): unknown {
  // An empty `tools:` is an empty list to Claude Code. Any other empty key says nothing.
  if (value === null) return key === 'tools' ? [] : undefined;
  const isList =
    typeof value === 'string' || (Array.isArray(value) && value.every((entry) => typeof entry === 'string'));
  if (isList && format.listKeys?.includes(key)) return asList(value);
  return typeof value === 'string' ? value.trim() : value;
}

export function sameValue(format: Format, key: string, a: Data, b: Data): boolean {
  const meaning = (head: Data): unknown => plainValue(format, key, own(head, key)) ?? own(format.defaults, key);
  return isEqual(meaning(a), meaning(b));
}
