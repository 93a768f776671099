import * as z from 'zod/mini';

export const name = z.string().check(z.maxLength(1000));
export const count = z.int().check(z.nonnegative());
export const nothing = z.strictObject({});
export const grant = z.strictObject({
  path: z.string(),
  access: z.enum(['read', 'write']),
  seal: name,
});
export const scalar = z.union([z.string(), z.number(), z.boolean(), z.null()]);
export const items = z.array(z.record(name, z.union([scalar, z.array(scalar)])));
export const floats = z.custom<Float32Array>((value) => value instanceof Float32Array);

export const recipeSchema = z.object({
  analysis: name,
  params: z.record(name, z.union([scalar, z.array(z.string()), items])),
  where: z.optional(z.nullable(z.string())),
});
