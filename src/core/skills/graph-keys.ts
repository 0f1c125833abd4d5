import { type Item, overrideFor } from '../model/items';
import type { Doc } from '../syntax/document';
import { OUTLINES } from '../targets/outline';
import type { Format, Remark } from '../targets/types';
import { type Data, filterData, isData } from '../values';

/** Under `graph`, holds the comment above the first key. */
const COMMENT_KEY = '$comment';

/** Keys of the convention that some tool also reads. */
const SHARED_WITH_TOOLS = ['paths', 'version'];

const TOOLS_KEYS = new Set(OUTLINES.flatMap(({ skillKeys }) => skillKeys));

/**
 * The skill-graph part of a header that declares a `schema_version`. The convention keeps growing, so that is every
 * key which no tool knows: one that a tool acts on, such as `hooks`, must not reach it from another tool's file.
 */
export function graphKeysIn(head: Data): Data | undefined {
  if (head.schema_version === undefined || head.schema_version === null) return undefined;
  return filterData(head, (key, value) => {
    if (key === 'compatibility') return isData(value);
    return value !== null && !key.startsWith('$') && (!TOOLS_KEYS.has(key) || SHARED_WITH_TOOLS.includes(key));
  });
}

/** A skill's `graph`, from a tool's file. */
export function readGraph({ head, comment }: Doc): Data | undefined {
  const keys = graphKeysIn(head);
  return keys && comment !== undefined ? { [COMMENT_KEY]: comment, ...keys } : keys;
}

/** What `graph` adds to a file's header, beside the keys that the format's table writes. */
export function graphHead(item: Item, { fields }: Format): Data {
  if (item.kind !== 'skills' || !item.graph) return {};
  return filterData(item.graph, (key) => key !== COMMENT_KEY && !fields.some(({ keys }) => keys.includes(key)));
}

export function graphComment(item: Item): string | undefined {
  const comment = item.kind === 'skills' ? item.graph?.[COMMENT_KEY] : undefined;
  return typeof comment === 'string' ? comment : undefined;
}

/** `paths` is a hint for routing in the convention, a condition in some tools, and nothing in the rest. */
export function graphRemarks(item: Item, format: Format, { id, label }: { id: string; label: string }): Remark[] {
  if (item.kind !== 'skills' || item.graph?.paths === undefined || overrideFor(item, id).$imported) return [];
  if (format.ownKeys?.includes('paths')) {
    const message = `${label} acts on "paths": it offers the skill only once a matching file is in use.`;
    return [{ field: 'graph', fidelity: 'native', message }];
  }
  const message = `"paths" is in the file, but in ${label} the skill is offered whatever files are in use.`;
  return [{ field: 'graph', fidelity: 'dropped', message }];
}
