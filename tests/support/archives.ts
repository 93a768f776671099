import { Zip, ZipDeflate, ZipPassThrough, zipSync } from 'fflate';

/** Each takes `{ name: text or bytes }`. */
export function zip(files, level = 6) {
  const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level, mtime: '2020-01-01' }));
}

/** As a server writes it, with each size after its data. */
export function streamedZip(files, isPacked = true) {
  const pieces = [];
  const archive = new Zip((_, piece) => pieces.push(piece));
  for (const [name, content] of Object.entries(files)) {
    const entry = isPacked ? new ZipDeflate(name) : new ZipPassThrough(name);
    entry.mtime = '2020-01-01';
    archive.add(entry);
    entry.push(Buffer.from(content), true);
  }
  archive.end();
  return Buffer.concat(pieces);
}

export function tar(files) {
  const blocks = Object.entries(files).flatMap(([name, content]) => {
    const data = Buffer.from(content);
    const header = Buffer.alloc(512);
    header.write(name);
    header.write(data.length.toString(8).padStart(11, '0'), 124);
    header.write('        0', 148);
    header.write('ustar\x0000', 257);
    const checksum = header.reduce((sum, byte) => sum + byte, 0);
    header.write(`${checksum.toString(8).padStart(6, '0')}\0`, 148);
    return [header, data, Buffer.alloc(-data.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}
