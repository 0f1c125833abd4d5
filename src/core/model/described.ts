// A description goes into the JSON Schema, and from there into editors' hints.
import * as z from './zod';

export function described<T extends z.ZodMiniType>(schema: T, description: string): T {
  const copy = z.clone(schema);
  z.globalRegistry.add(copy, { description });
  return copy;
}

export function optional<T extends z.ZodMiniType>(schema: T, description: string): z.ZodMiniOptional<T> {
  const wrapped = z.optional(schema);
  z.globalRegistry.add(wrapped, { description });
  return wrapped;
}
