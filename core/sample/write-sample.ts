import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { constants, createGzip } from 'node:zlib';
import { RoostError } from '../contract/errors.ts';
import type { ReportProgress } from '../contract/progress.ts';
import { writeWhole } from '../files/whole-file.ts';
import { generatePosts } from './generate.ts';
import type { SampleOptions } from './model.ts';
import { tweetEncoder } from './twitter/tweet.ts';

export const DEFAULT_SAMPLE_POSTS = 20_000;
export const MAX_SAMPLE_POSTS = 10_000_000;

const LABEL = 'Writing the sample';
const CHUNK_BYTES = 1 << 20;
/** Room for a few chunks, so that one is made while others are compressed and written. */
const QUEUE = { highWaterMark: 4 * CHUNK_BYTES };
const MOST_BYTES_PER_UTF16_UNIT = 3;

/** Writes a synthetic collection as Twitter API v1.1 JSON Lines, gzipped if `path` ends in .gz. */
export async function writeSample(
  path: string,
  options: SampleOptions,
  progress: ReportProgress,
): Promise<void> {
  checkOptions(options);
  await writeWhole(path, async (partial) => {
    // Opened first, so that an early cancel cannot leave the file to appear after the clean-up.
    const file = (await open(partial, 'w')).createWriteStream(QUEUE);
    const chunks = encodeChunks(options, progress);
    if (!/\.gz$/i.test(path)) return pipeline(chunks, file);
    const gzip = createGzip({ ...QUEUE, level: constants.Z_BEST_SPEED, chunkSize: CHUNK_BYTES });
    return pipeline(chunks, gzip, file);
  });
}

function checkOptions({ posts, seed }: SampleOptions): void {
  if (!Number.isInteger(posts) || posts < 1 || posts > MAX_SAMPLE_POSTS) {
    const hint = `Give a whole number from 1 to ${MAX_SAMPLE_POSTS.toLocaleString('en')}.`;
    throw new RoostError('usage', `A sample cannot have ${posts} posts.`, hint);
  }
  if (!Number.isSafeInteger(seed)) {
    throw new RoostError('usage', `The seed cannot be ${seed}.`, 'Give a whole number.');
  }
}

async function* encodeChunks(
  options: SampleOptions,
  progress: ReportProgress,
): AsyncGenerator<Buffer> {
  const encode = tweetEncoder();
  let chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  let used = 0;
  let written = 0;
  progress(LABEL, 0);
  for (const post of generatePosts(options)) {
    const line = encode(post);
    if (used + line.length * MOST_BYTES_PER_UTF16_UNIT >= CHUNK_BYTES) {
      yield chunk.subarray(0, used);
      // The streams start on their next chunk only when the event loop turns.
      await setImmediate();
      progress(LABEL, written / options.posts);
      chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      used = 0;
    }
    used += chunk.write(line, used);
    used = chunk.writeUInt8(0x0a, used);
    written++;
  }
  yield chunk.subarray(0, used);
  progress(LABEL, 1);
}
