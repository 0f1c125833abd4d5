// Passed over as an unknown key, `Tools` would leave an agent every tool. So the source's keys count in any letter case.
import type * as z from '../model/zod';
import type { FieldPath } from '../problem';
import { applySplices, type Splice } from '../syntax/data';
import { yamlSpans } from '../syntax/position';
import { type Data, NONE } from '../values';
import { partsOf } from './schemas';

export interface MiscasedKey {
  typed: FieldPath;
  meant: FieldPath;
}

/** One whose map has the same key in another case too is left out: there is no telling which was meant. */
export function miscasedKeys(schema: z.core.$ZodType | undefined, value: unknown): readonly MiscasedKey[] {
  if (!schema || typeof value !== 'object' || value === null) return NONE;
  const { named, each } = partsOf(schema);
  const present = Object.keys(value);
  const found: MiscasedKey[] = [];
  for (const key of present) {
    const meant = !named || named.has(key) ? key : respelling(key, [...named.keys()], present);
    if (meant === undefined) continue;
    if (meant !== key) found.push({ typed: [key], meant: [meant] });
    for (const inner of miscasedKeys(each ?? named?.get(meant), (value as Data)[key])) {
      const index = Array.isArray(value) ? Number(key) : undefined;
      found.push({ typed: [index ?? key, ...inner.typed], meant: [index ?? meant, ...inner.meant] });
    }
  }
  return found;
}

function respelling(key: string, known: readonly string[], present: readonly string[]): string | undefined {
  const isSame = (other: string): boolean => other.length === key.length && other.toLowerCase() === key.toLowerCase();
  const meant = known.find(isSame);
  return meant !== undefined && present.filter(isSame).length === 1 ? meant : undefined;
}

/** The offset of a key's first letter, which may follow a quote. */
export function keyStart(text: string, offset: number): number {
  return /["']/.test(text.charAt(offset)) ? offset + 1 : offset;
}

/** The YAML with these keys as they were meant. Its length stays, so a position in one is the same in the other. */
export function withKeysRespelled(yaml: string, keys: readonly MiscasedKey[]): string {
  const spanOf = yamlSpans(yaml);
  const splices = keys.flatMap(({ typed, meant }): Splice[] => {
    const [key, start] = [String(typed.at(-1)), keyStart(yaml, spanOf(typed)?.start ?? 0)];
    return yaml.startsWith(key, start) ? [{ start, end: start + key.length, text: String(meant.at(-1)) }] : [];
  });
  return applySplices(yaml, splices);
}
