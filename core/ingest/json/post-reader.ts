import type { ImportOptions } from '../../contract/import-options.ts';
import type { Observation } from '../../store/sighting.ts';
import { isGeneratedId } from '../fields/ids.ts';
import type { Archive, Format, FormatContext } from '../formats/format.ts';
import { noticeOf } from '../formats/index.ts';
import { twitterV1 } from '../formats/twitter-v1.ts';
import { xArchive } from '../formats/x-archive.ts';
import type { Sink } from '../sink.ts';
import { exactlyIfNeeded } from './parser.ts';
import type { Parser } from './parser.ts';
import { cellOf, valueAt } from './paths.ts';
import { recordsIn } from './records.ts';
import type { JsonRecord } from './records.ts';
import type { Piece } from './splitter.ts';
import { timeReader } from './time-reader.ts';

type Reading =
  | { observation: Observation; format: Format; dateUnread: boolean }
  | { notice: string }
  | { reason: string };

export interface PostSource {
  options: ImportOptions;
  encoding: string;
  archive: Archive | null;
  /** The format that most of the first records have. */
  format: Format | undefined;
  /** Stands for that format's name, where the start of the file gives a better one. */
  name?: string;
}

/** Gives the records of a file in a known format to a sink. */
export class PostReader {
  /** What the first skipped record was. */
  notice: string | null = null;
  hasPosts = false;

  readonly #source: PostSource;
  readonly #parser: Parser;
  readonly #sink: Sink;
  readonly #timeOf: (value: unknown) => number | null;

  constructor(source: PostSource, parser: Parser, sink: Sink) {
    this.#source = source;
    this.#parser = parser;
    this.#sink = sink;
    this.#timeOf = timeReader(source.options);
  }

  take(piece: Piece): void {
    const { line, json, listed } = piece;
    const readings = exactlyIfNeeded(piece, this.#parser, (value) =>
      recordsIn(value, listed).map((record) => this.#read(record)),
    );
    for (const reading of readings) {
      if ('reason' in reading) {
        this.#sink.reject(line, reading.reason);
      } else if ('notice' in reading) {
        this.notice ??= reading.notice;
        this.#sink.skip();
      } else {
        if (!this.hasPosts) this.#begin(reading.format);
        if (reading.dateUnread) this.#sink.doubt('dates-unread', line);
        if (isGeneratedId(reading.observation.post.id)) this.#sink.doubt('ids-rounded', line);
        this.#sink.post(reading.observation, line, json.length / readings.length);
      }
    }
  }

  #read({ fields, format: detected, written }: JsonRecord): Reading {
    if (fields === null) return { reason: 'The record is not a JSON object.' };
    const notice = detected ? null : noticeOf(fields);
    if (notice) return { notice };
    const { format: usual, archive, options } = this.#source;
    // A record with few fields may pass for v1.1, and lose what the file's own format would keep.
    const isUsual =
      (!detected || (detected === twitterV1 && !fields.user)) && usual?.admits?.(fields);
    const format = isUsual ? usual : detected;
    if (!format) return { reason: 'The record is not a post in a format that Roost reads.' };

    let dateUnread = false;
    const time: FormatContext['time'] = (value) => {
      const seconds = this.#timeOf(value);
      dateUnread ||= seconds === null && Boolean(value);
      return seconds;
    };
    const observation = format.read(fields, {
      archive: format === xArchive ? archive : null,
      time,
    });
    for (const path of options.fields ?? []) {
      const found = valueAt(fields, path) ?? valueAt(written, path) ?? valueAt(fields.data, path);
      observation.post.extras = { ...observation.post.extras, [path]: cellOf(found) };
    }
    return { observation, format, dateUnread };
  }

  #begin(first: Format): void {
    const { name, format = first, encoding, options } = this.#source;
    const choices = { separator: null, header: null, dateOrder: null, timeZone: null };
    const layout = { format: name ?? format.name, guessed: false, encoding, ...choices };
    this.#sink.begin(
      { ...layout, as: 'posts', columns: [], rows: [], map: {} },
      options.fields ?? [],
    );
    this.hasPosts = true;
  }
}
