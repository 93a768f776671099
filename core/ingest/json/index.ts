import type { ImportOptions } from '../../contract/import-options.ts';
import type { Archive } from '../formats/format.ts';
import { decode } from '../decode.ts';
import type { Entry } from '../entry.ts';
import { twitterV1 } from '../formats/twitter-v1.ts';
import { archiveRole, xArchive } from '../formats/x-archive.ts';
import { NoPosts } from '../no-posts.ts';
import { peek } from '../peek.ts';
import type { Sink } from '../sink.ts';
import { LOOKAHEAD } from './cursor.ts';
import { Parser } from './parser.ts';
import { Router } from './router.ts';
import { FILLER, Splitter } from './splitter.ts';

export interface JsonContext {
  /** The X archive that the file is part of. */
  archive?: Archive | null;
  /** Is given the dotted paths met in the first records, before any of them goes to the sink. */
  onPaths?: (paths: string[]) => void;
  /** The number of the entry's first line, if it continues a file. */
  firstLine?: number;
}

const START = /^(?:\[\s*)*(?:\{\s*(?:"|\}|$)|"\{\\"|\]\s*;?\s*$)|^\[\s*(?:\[|"|null|\/\*|$)/;
const LIST_OF_NUMBERS = /^\[\s*-?[\d.]+\s*,/;
const LATER_RECORD = /[\r\n][ \t]*\{\s*"[^"\r\n]*"\s*:/;

/** `head` is the first bytes of a file, as UTF-8. */
export function looksLikeJson(head: Buffer): boolean {
  const trim = (text: string) => text.replace(/^[^!-\xff]+/, '');
  let text = trim(head.toString('latin1'));
  for (let filler; (filler = FILLER.exec(text));) text = trim(text.slice(filler[0].length));
  // A file may begin in mid-record, or with a collector's message.
  return START.test(text) || LIST_OF_NUMBERS.test(text) || LATER_RECORD.test(text);
}

export async function readJson(
  entry: Entry,
  options: ImportOptions,
  sink: Sink,
  { archive = null, onPaths, firstLine = 1 }: JsonContext = {},
): Promise<void> {
  const decoded = await decode(entry.chunks, options.encoding, (doubt, line, detail) =>
    sink.doubt(doubt, line + firstLine - 1, detail),
  );
  const { head, chunks } = await peek(decoded.chunks, LOOKAHEAD);
  const role = archiveRole(entry.name, head);
  const isGrailbird = role === 'posts' && head.toString().trimStart().startsWith('Grailbird');
  const source = {
    options,
    archive,
    encoding: decoded.encoding,
    format: isGrailbird ? twitterV1 : role ? xArchive : undefined,
    name: isGrailbird ? 'grailbird' : undefined,
  };

  const parser = new Parser();
  const router = new Router(source, parser, sink, onPaths);
  await new Splitter(chunks, parser, router, { firstLine }).run();
  router.finish();

  const { posts } = router;
  if (!posts || posts.hasPosts || firstLine > 1) return;
  if (posts.notice) throw new NoPosts(entry.name, `it holds only ${posts.notice}`);
  if (role) throw new NoPosts(entry.name, 'it is a part of an X archive that holds none');
}
