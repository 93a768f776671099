declare module 'unbzip2-stream/lib/bzip2.js' {
  /** Gives the next `count` bits, or with `null` moves on to the next whole byte. */
  type ReadBits = (count: number | null) => number;

  const decoder: {
    /** Gives the stream's block size, in units of 100,000 bytes. */
    header(bits: ReadBits): number;
    /** Unpacks one block. Gives the running checksum, or `null` at the end of the stream. */
    decompress(
      bits: ReadBits,
      write: (byte: number) => void,
      scratch: Int32Array,
      blockBytes: number,
      checksum: number,
    ): number | null;
  };
  export default decoder;
}
