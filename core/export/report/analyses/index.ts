import type { Params } from '../../../contract/parameters.ts';
import { likes } from './likes.ts';
import { network } from './network.ts';
import { overview } from './overview.ts';
import { patterns } from './patterns.ts';
import { coordination, recommend, similar } from './people.ts';
import { pipeline, score } from './pipeline.ts';
import { sentiment } from './sentiment.ts';
import { topics } from './topics.ts';
import type { WriteUp } from './write-up.ts';

const WRITE_UPS = new Map<string, WriteUp<Params>>(
  Object.entries({
    overview,
    likes,
    network,
    sentiment,
    topics,
    similar,
    recommend,
    patterns,
    coordination,
    pipeline,
    score,
  }),
);

/** A workspace may hold runs of an analysis that this version lacks. */
export function writeUpOf(analysis: string): WriteUp<Params> {
  return (
    WRITE_UPS.get(analysis) ?? {
      title: analysis,
      finding: () => [],
      method: () => [`The analysis “${analysis}” was run.`],
      charts: () => [],
    }
  );
}
