import { fieldsOf, type Item, type Override } from '../model/items';
import { nativeKeys } from '../model/overrides';
import { graphHead } from '../skills/graph-keys';
import { formatsOf } from '../targets/layout';
import type { Context, Field, Remark } from '../targets/types';
import { type Data, filterData, isEqual, withoutUndefined } from '../values';
import type { Placement } from './types';

/** What became of a field's override: used as it is, fitted to the shared value, or passed over. */
export type OverrideState = 'applied' | 'fitted' | 'lapsed';

export interface ResolvedHead {
  head: Data;
  implied: string[];
  remarks: Remark[];
  /** By field name, for the fields that have an override. */
  states: ReadonlyMap<string, OverrideState>;
}

const NO_STATES: ResolvedHead['states'] = new Map();

export function agrees(field: Field, read: Partial<Item>, item: Item, context: Context): boolean {
  if (field.agrees) return field.agrees(read, item, context);
  const values = fieldsOf(item);
  return Object.entries(read).every(([key, value]) => isEqual(value, values[key]));
}

export function keysOfField(field: Field, data: Data): Data {
  return filterData(data, (key) => field.keys.includes(key));
}

/** In an override, null leaves a key out. */
function overlay(base: Data, override: Data): Data {
  return filterData({ ...base, ...withoutUndefined(override) }, (_key, value) => value !== null);
}

/** Builds a file's header from the format's table, then the tool's overrides, then the tool's own keys. */
export function resolveHead(
  item: Item,
  { target, format }: Placement,
  override: Override,
  context: Context,
): ResolvedHead {
  const native = nativeKeys(override);
  const hasNative = Object.keys(native).length > 0;
  const states = hasNative ? new Map<string, OverrideState>() : undefined;
  const result: ResolvedHead = { head: {}, implied: [], remarks: [], states: states ?? NO_STATES };

  for (const field of format.fields) {
    const own = hasNative ? keysOfField(field, native) : native;
    let values = field.write(item, context);

    if (states && Object.keys(own).length > 0) {
      const written = withoutUndefined(values);
      const read = (some: Data): Partial<Item> => field.read({ ...result.head, ...some }, context);
      const refines = override.$refines?.includes(field.name) ?? false;
      values = overlay(refines ? {} : written, own);
      let state: OverrideState = 'applied';
      if (!agrees(field, read(values), item, context) && (field.fit || refines)) {
        const fitted = withoutUndefined(field.fit?.(own, item, refines, context) ?? {});
        values = overlay(written, fitted);
        state = Object.keys(fitted).length > 0 ? 'fitted' : 'lapsed';
      }
      states.set(field.name, state);
      if (state !== 'lapsed' && !agrees(field, read(values), item, context)) {
        result.remarks.push(overriddenRemark(field, field.widens?.(read(values), item) ?? false, values, context));
      }
    }

    for (const key in values) {
      const value = values[key];
      if (value !== undefined && value !== null) result.head[key] = value;
    }
    const madeUp = field.fallback?.(item, context);
    if (!madeUp) continue;
    for (const key in madeUp) {
      if (madeUp[key] === undefined || values[key] !== undefined || own[key] === null) continue;
      result.head[key] = madeUp[key];
      if (override.$imported) result.implied.push(key);
    }
  }

  const graph = item.kind === 'skills' && graphHead(item, format);
  if (graph)
    result.head = overlay({ ...withoutUndefined({ schema_version: graph.schema_version }), ...result.head }, graph);
  if (!hasNative) return result;

  // Keys of the kind's other formats are leftovers from when the item was written that way.
  const mapped = formatsOf(target, item.kind).flatMap((other) => other.fields.flatMap((field) => field.keys));
  const isOwnKey = (key: string): boolean =>
    !format.fields.some((field) => field.keys.includes(key)) && (!format.standIn || !mapped.includes(key));
  result.head = overlay(result.head, filterData(native, isOwnKey));
  return result;
}

function overriddenRemark({ name }: Field, widens: boolean, values: Data, { label }: Context): Remark {
  const isOmitted = Object.keys(values).length === 0;
  const message = isOmitted
    ? `An override leaves "${name}" out of ${label}'s file.`
    : `An override gives ${label} its own "${name}", so the shared value does not reach it.`;
  if (widens) return { field: name, fidelity: 'widened', message };
  return { field: name, fidelity: isOmitted ? 'dropped' : 'native', message };
}
