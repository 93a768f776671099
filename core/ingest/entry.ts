/** One file's content, out of whatever held it. */
export interface Entry {
  /** Without its folder. Inside an archive, the member's name. */
  name: string;
  /** Unpacked, and not yet decoded. Read either this or `asFile`, and only once. */
  chunks: AsyncIterable<Buffer>;
  /** A path to the unpacked bytes, for a format that must seek. It lasts until the entry is read. */
  asFile(): Promise<string>;
}
