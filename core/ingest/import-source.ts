import { basename } from 'node:path';
import type { Database } from 'better-sqlite3';
import type { SourceReport } from '../contract/imports.ts';
import { isConnected } from '../store/connection.ts';
import { nextSourceId, sourcesOfSize, writeSource } from '../store/sources.ts';
import { decompress } from './containers/decompress.ts';
import { decode } from './decode.ts';
import { withFileBytes } from './file-bytes.ts';
import type { FileBytes } from './file-bytes.ts';
import type { ImportWarnings } from './import-warnings.ts';
import { MAX_UNRECOGNISED_AT_START } from './limits.ts';
import type { InputFile } from './list-files.ts';
import { describeOtherFile, describeUnread, NoPosts } from './no-posts.ts';
import { peek } from './peek.ts';
import { RecordImporter } from './record-importer.ts';
import { splitLines } from './json/split-lines.ts';

const HEAD_BYTES = 512;

/** Imports one file. If it throws `NoPosts`, it has written nothing. */
export async function importSource(
  db: Database,
  { path, bytes }: InputFile,
  warnings: ImportWarnings,
  onRead: (bytes: number) => void,
): Promise<SourceReport> {
  if (isConnected(path)) throw new NoPosts(path, 'it is an open workspace');

  // Reading a file again would change no post, and would make every one of them a shared one.
  const alike = bytes === null ? [] : sourcesOfSize(db, bytes);
  if (alike.length > 0) {
    const keepAlive = () => {
      onRead(0);
    };
    const { sha256 } = await withFileBytes(path, keepAlive, (file) => file.measure());
    const same = alike.find((source) => source.sha256 === sha256);
    if (same) {
      warnings.note('already-imported', basename(path));
      return { ...same, file: basename(path), added: 0, duplicates: same.added + same.duplicates };
    }
  }
  return withFileBytes(path, onRead, (file) => readSource(db, path, file, warnings));
}

/** bytes → decompress → decode → split into records → format → store */
async function readSource(
  db: Database,
  path: string,
  file: FileBytes,
  warnings: ImportWarnings,
): Promise<SourceReport> {
  const { compression, chunks: unpacked } = await decompress(file.chunks);
  const { encoding, chunks: decoded } = await decode(unpacked);
  const { head, chunks } = await peek(decoded, HEAD_BYTES);
  const other = describeOtherFile(head);
  if (other) throw new NoPosts(path, other);

  const name = basename(path);
  const id = nextSourceId(db);
  const importer = new RecordImporter(db, id, (doubt, line) => {
    warnings.note(doubt, `${name}, line ${line}`);
  });
  const { rejections } = importer;
  const noPosts = () => new NoPosts(path, describeUnread(head, importer.skipped, rejections[0]));
  await splitLines(chunks, (record) => {
    importer.take(record);
    if (importer.format === null && importer.rejected >= MAX_UNRECOGNISED_AT_START) throw noPosts();
  });
  const { format } = importer;
  if (format === null) throw noPosts();

  const counts = importer.finish();
  const measures = await file.measure();
  const report = { file: name, format, encoding, compression, ...measures, ...counts, rejections };
  writeSource(db, id, report);
  return report;
}
