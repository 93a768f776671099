const TWITTER_EPOCH = 1_288_834_974_657;

/** An id in Twitter's layout: milliseconds above, and 22 bits that tell equal times apart. */
export function snowflake(time: number, sequence: number): string {
  return ((BigInt(time - TWITTER_EPOCH) << 22n) | BigInt(sequence % 2 ** 22)).toString();
}
