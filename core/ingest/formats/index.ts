import type { JsonObject } from '../json/values.ts';
import { bluesky } from './bluesky.ts';
import { flat } from './flat.ts';
import type { Format } from './format.ts';
import { mastodon } from './mastodon.ts';
import { snscrape } from './snscrape.ts';
import { twint } from './twint.ts';
import { twitterV1 } from './twitter-v1.ts';
import { twitterV2 } from './twitter-v2.ts';
import { xArchive } from './x-archive.ts';
import { zeeschuimer } from './zeeschuimer.ts';

/** The first to recognise a record reads it. */
export const FORMATS: readonly Format[] = [
  xArchive,
  twitterV1,
  twitterV2,
  zeeschuimer,
  snscrape,
  twint,
  bluesky,
  mastodon,
  flat,
];

export function formatOf(record: JsonObject): Format | undefined {
  return FORMATS.find((format) => format.detects(record));
}

/** What records like this one are called, if it is known to be something other than a post. */
export function noticeOf(record: JsonObject): string | null {
  for (const format of FORMATS) {
    const notice = format.notice?.(record);
    if (notice) return notice;
  }
  return null;
}
