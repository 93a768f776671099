import type { Warning } from '../contract/result.ts';
import type { Doubt } from './formats/format.ts';

type Code =
  | Doubt
  | 'records-rejected'
  | 'files-passed-over'
  | 'files-unread'
  | 'archive-damaged'
  | 'already-imported'
  | 'table-renamed'
  | 'file-restarted';

/** What is counted, and what to say of it. */
const MESSAGES: Record<Code, [noun: string, sentence: string]> = {
  'records-rejected': ['record', 'could not be read'],
  'ids-rounded': [
    'record',
    'had no id, or a rounded one for itself or a post that it refers to, so one was generated',
  ],
  'ids-reused': ['record', 'had a short id that a different post has, and got a generated one'],
  'dates-unread': ['record', 'had a date that could not be read, which is left unknown'],
  'text-garbled': ['record', 'had bytes that are not UTF-8, which were read as Windows-1252'],
  'list-unclosed': ['file', 'ended before its JSON array was closed, and may have been cut off'],
  'includes-unread': ['page', 'had posts read without their includes, being broken or over 32 MiB'],
  'encoding-guessed': [
    'file',
    'had no declared encoding, so a code page was guessed, which --encoding changes',
  ],
  'dates-ambiguous': [
    'file',
    'had ambiguous dates, which could be day-first or month-first; --date-order says which',
  ],
  'numbers-ambiguous': [
    'column',
    'had numbers such as 1,234, whose mark could be for decimals or for thousands',
  ],
  'values-unread': ['record', 'had a count that is no whole number, which is left unknown'],
  'rows-repaired': [
    'record',
    'had stray quotes, separators or line breaks, or no last cells, and could be repaired',
  ],
  'rows-passed-over': [
    'line',
    'stood above or below the table, as a title or a total does, and not in it',
  ],
  'files-passed-over': ['file', 'held no posts'],
  'files-unread': ['file', 'could not be read'],
  'archive-damaged': ['archive', 'could be read only in part'],
  'table-renamed': ['file', 'could not have the table name that was asked for'],
  'file-restarted': ['file', 'had been emptied or replaced, and was read from its start'],
  'already-imported': ['file', 'had been imported before, and added nothing'],
};

/** Gathers one warning of each kind, however many records or files earn it. */
export class ImportWarnings {
  readonly #notes = new Map<Code, { count: number; first: string }>();

  note(code: Code, where: string, count = 1): void {
    const note = this.#notes.get(code);
    if (note) note.count += count;
    else this.#notes.set(code, { count, first: where });
  }

  include(other: ImportWarnings): void {
    for (const [code, { count, first }] of other.#notes) this.note(code, first, count);
  }

  list(): Warning[] {
    return Array.from(this.#notes, ([code, { count, first }]) => {
      const [noun, sentence] = MESSAGES[code];
      const message =
        count === 1
          ? `1 ${noun} ${sentence} (${first}).`
          : `${count.toLocaleString('en-US')} ${noun}s ${sentence} (the first is ${first}).`;
      return { code, message };
    });
  }
}
