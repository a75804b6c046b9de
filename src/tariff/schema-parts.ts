/** The building blocks of our schemas. Descriptions end up in the JSON Schema, where editors show them. */
import * as z from "zod/mini";

/** We read every scalar as text; an editor's YAML parser sees numbers and booleans. */
export const scalar = z.union([z.string(), z.number(), z.boolean()]);

export const oneOrMore = z.union([scalar, z.array(scalar)]);

export const mapOf = <T extends z.ZodMiniType>(value: T): z.ZodMiniRecord<z.ZodMiniString, T> =>
  z.record(z.string(), value);

/** A value, or a map from dates or periods to values. */
export const dated = (value: z.ZodMiniType = scalar): z.ZodMiniType => z.union([value, mapOf(value)]);

export const required = <T extends z.ZodMiniType>(schema: T, description: string): T =>
  schema.check(z.describe(description));

/** The wrapper is new, so it can take the description itself. `required` has to copy a schema that others share. */
export function optional<T extends z.ZodMiniType>(schema: T, description: string): z.ZodMiniOptional<T> {
  const wrapper = z.optional(schema);
  z.globalRegistry.add(wrapper, { description });
  return wrapper;
}
