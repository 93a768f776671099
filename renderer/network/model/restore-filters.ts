import * as z from 'zod/mini';
import { NO_FILTERS } from './filters.ts';
import type { Filters } from './filters.ts';
import type { NetworkData } from './network-data.ts';

const optional = z.nullable(z.number());
const schema = z.object({
  leastDegree: optional,
  mostDegree: optional,
  leastWeight: optional,
  leastCore: optional,
  component: optional,
  communities: z.array(z.int()),
  ego: z.nullable(z.object({ id: z.string(), hops: z.int().check(z.lte(3)) })),
  period: z.nullable(z.tuple([z.number(), z.number()])),
});

/** Components and communities go by number, so filters hold only for the graph they were set on. */
export function restoreFilters(data: NetworkData, saved: Record<string, unknown>): Filters {
  if (saved.fingerprint !== data.fingerprint) return NO_FILTERS;
  return schema.safeParse(saved.filters).data ?? NO_FILTERS;
}
