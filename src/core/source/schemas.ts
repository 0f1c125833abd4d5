import { ITEM_SCHEMAS } from '../model/items';
import { policySettingsSchema } from '../model/policy-schemas';
import { configSchema } from '../model/schema';
import * as z from '../model/zod';
import type { FieldPath } from '../problem';
import { memoize } from '../values';
import { CONFIG_PATH, itemAt, itemPath, kindsListedIn, LISTS, POLICIES_PATH } from './paths';

/** The keys that a list's file has beside its lists. */
export function settingsShape(path: string): z.core.$ZodShape {
  return path === POLICIES_PATH ? policySettingsSchema.shape : {};
}

const listFileSchemas = new Map<string, z.ZodMiniType>();

/** The schema of a whole YAML file of the source, or of an item's frontmatter. */
export function schemaAt(path: string): z.ZodMiniType | undefined {
  if (path === CONFIG_PATH) return configSchema;
  const item = itemAt(path);
  if (item) return item.kind !== 'skills' || path === itemPath(item) ? ITEM_SCHEMAS[item.kind] : undefined;
  const lists = kindsListedIn(path);
  if (lists.length > 0 && !listFileSchemas.has(path)) {
    const shape = lists.map((kind) => [LISTS[kind].key, z.optional(z.array(ITEM_SCHEMAS[kind]))] as const);
    listFileSchemas.set(path, z.strictObject({ ...settingsShape(path), ...Object.fromEntries(shape) }));
  }
  return listFileSchemas.get(path);
}

/** What a schema says of a value's parts: a map's by their keys, or else all alike. */
export interface Parts {
  named?: ReadonlyMap<string, z.core.$ZodType>;
  each?: z.core.$ZodType;
}

export const partsOf: (schema: z.core.$ZodType) => Parts = memoize((schema) => {
  if (schema instanceof z.ZodMiniOptional) return partsOf(schema.def.innerType);
  if (schema instanceof z.ZodMiniObject) return { named: new Map(Object.entries(schema.shape)) };
  if (schema instanceof z.ZodMiniArray) return { each: schema.def.element };
  return schema instanceof z.ZodMiniRecord ? { each: schema.def.valueType } : {};
});

/** The keys that a schema names for the map at a path. */
export function keysAt(schema: z.core.$ZodType, [step, ...rest]: FieldPath): string[] {
  const { named, each } = partsOf(schema);
  if (step === undefined) return [...(named?.keys() ?? [])];
  const inner = each ?? named?.get(String(step));
  return inner ? keysAt(inner, rest) : [];
}

const MOST_NARROWED = 100;
const narrowings = memoize((_schema: z.ZodMiniType) => new Map<string, z.ZodMiniType>());

/** A map's schema without the optional keys that the data lacks. zod tries every key, and most files have few. */
export function narrowed<T>(schema: z.ZodMiniType<T>, keys: readonly string[]): z.ZodMiniType<T> {
  const [known, name] = [narrowings(schema), JSON.stringify(keys)];
  if (!known.has(name) && known.size < MOST_NARROWED && schema instanceof z.ZodMiniObject) {
    const parts = Object.entries(schema.shape);
    const shape = Object.fromEntries(
      parts.filter(([key, part]) => keys.includes(key) || !(part instanceof z.ZodMiniOptional)),
    );
    known.set(name, z.clone(schema, { ...schema.def, shape }));
  }
  return (known.get(name) ?? schema) as z.ZodMiniType<T>;
}
