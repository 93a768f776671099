import Database from 'better-sqlite3';
import type { Package, Visitor } from './package.ts';

/** Further strings go to a temporary database, since a sheet may ask for any of them at any time. */
const MOST_HELD_CHARACTERS = 32 * 1024 * 1024;
const OVERHEAD = 16;

/** Gathers the runs of a rich text, without the readings that Japanese text carries beside it. */
export class RichText implements Visitor {
  #text = '';
  #isInText = false;
  #isInReading = false;

  open(name: string): void {
    if (name === 'rPh') this.#isInReading = true;
    this.#isInText = (name === 't' || name === 'v') && !this.#isInReading;
  }

  text(text: string): void {
    if (this.#isInText) this.#text += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.#isInReading = false;
    this.#isInText = false;
  }

  /** XML cannot hold control characters, so a workbook writes them as `_x000D_`. */
  take(): string {
    const text = this.#text;
    this.#text = '';
    return text.replace(/_x([0-9A-Fa-f]{4})_/g, (_, digits: string) =>
      String.fromCharCode(parseInt(digits, 16)),
    );
  }
}

/** The table of texts that a workbook's cells refer to by number. */
export class SharedStrings {
  readonly #held: string[] = [];
  readonly #mostHeld: number;
  #characters = 0;
  #spilled: ReturnType<typeof openSpill> | undefined;

  constructor(mostHeld = MOST_HELD_CHARACTERS) {
    this.#mostHeld = mostHeld;
  }

  async load(workbook: Package, part: string | undefined): Promise<void> {
    const rich = new RichText();
    await workbook.visit(part, {
      open: (name) => rich.open(name),
      text: (text) => rich.text(text),
      close: (name) => (name === 'si' ? this.add(rich.take()) : rich.close(name)),
    });
  }

  add(text: string): void {
    this.#characters += text.length + OVERHEAD;
    if (this.#characters <= this.#mostHeld) this.#held.push(text);
    else (this.#spilled ??= openSpill()).add.run(text);
  }

  at(index: number): string | null {
    if (index < this.#held.length) return this.#held[index] ?? null;
    return this.#spilled?.find.get(index - this.#held.length + 1) ?? null;
  }

  close(): void {
    this.#spilled?.db.close();
  }
}

/** With no name, SQLite makes a file that it removes again, even after a crash. */
function openSpill() {
  const db = new Database('');
  db.exec('PRAGMA journal_mode = OFF; CREATE TABLE strings (text TEXT); BEGIN');
  return {
    db,
    add: db.prepare<[string]>('INSERT INTO strings VALUES (?)'),
    find: db.prepare<[number], string>('SELECT text FROM strings WHERE rowid = ?').pluck(),
  };
}
