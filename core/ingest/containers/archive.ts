/** Takes the files of a ZIP or tar archive, one after another. */
export interface ArchiveVisitor {
  /** `chunks` can be read until the promise settles. The name is a label, and never used as a path. */
  file(name: string, chunks: AsyncIterable<Buffer>): Promise<void>;
  /** Says that files may have been lost, as in "it is cut off". */
  damaged(how: string): void;
}
