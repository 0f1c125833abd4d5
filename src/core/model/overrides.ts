import type { Data } from '../values';
import type { Override } from './items';

/** The tool's own keys in an override. Keys with one `$` are Troupe's; a tool's own `$key` is stored as `$$key`. */
export function nativeKeys(override: Override): Data {
  const entries = Object.entries(override).filter(([key]) => !/^\$(?!\$)/.test(key));
  return Object.fromEntries(entries.map(([key, value]) => [key.replace(/^\$/, ''), value]));
}

export function storedKey(nativeKey: string): string {
  return nativeKey.startsWith('$') ? `$${nativeKey}` : nativeKey;
}
