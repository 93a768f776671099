import { constants, deflateRawSync } from 'node:zlib';
import { Zip, ZipPassThrough } from 'fflate';
import { RoostError } from '../../contract/errors.ts';

/** Sizes in a ZIP file without its 64-bit extension have 32 bits. */
const MOST_BYTES = 2 ** 32 - 1;

/** Node's zlib is several times quicker than fflate's own. Flushed blocks join into one stream. */
class Deflated extends ZipPassThrough {
  override compression = 8;

  protected override process(chunk: Uint8Array, final: boolean): void {
    const finishFlush = final ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
    this.ondata(null, deflateRawSync(chunk, { level: 3, finishFlush }), final);
  }
}

/** A ZIP file of these members, each given as its name and its text in pieces. */
export function* zipChunks(members: Iterable<[string, Iterable<string>]>): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  let written = 0;
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
    written += chunk.length;
  });
  for (const [name, pieces] of members) {
    const member = new Deflated(name);
    zip.add(member);
    for (const piece of pieces) {
      member.push(Buffer.from(piece));
      if (Math.max(written, member.size) > MOST_BYTES) {
        const message = 'The table is too large for a workbook, which Roost writes up to 4 GB.';
        throw new RoostError('input', message, 'Export it as CSV or Parquet.');
      }
      yield* ready.splice(0);
    }
    member.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
