import { onTestFinished } from 'vitest';
import { importFiles } from '../../core/ingest/import-files.ts';
import { seededRandom } from '../../core/ml/random.ts';
import { createWorkspace } from '../../core/store/workspace.ts';
import { scratchFile } from './tweets.ts';

const CUES = {
  negative: ['awful', 'terrible', 'horrible'],
  neutral: ['scheduled', 'listed', 'wooden'],
  positive: ['wonderful', 'great', 'lovely'],
};
const FILLER = `ferry market garden choir harbour bridge tram bakery library pier museum orchard
  station meadow chapel tower`.split(/\s+/);

/** Invented texts, each with one word that gives its mood away. */
export function moodyTexts(count, moods = Object.keys(CUES), seed = 1) {
  const random = seededRandom(seed);
  const any = (words) => words[Math.floor(random() * words.length)];
  return Array.from({ length: count }, (_, at) => {
    const mood = moods[at % moods.length];
    const place = () => any(FILLER);
    return {
      mood,
      text: `The ${place()} ${place()} is ${any(CUES[mood])} by the ${place()} ${place()}`,
    };
  });
}

/** A workspace of `posts`, with a table for each `{ name: [header, …rows] }`. */
export async function withTables(tables, posts = null) {
  const db = createWorkspace('');
  onTestFinished(() => void db.close());
  if (posts) await importFiles(db, [scratchFile(posts)], () => {});
  for (const [name, rows] of Object.entries(tables)) {
    const file = scratchFile(rows.map((row) => `${row.join('\t')}\n`).join(''), `${name}.tsv`);
    await importFiles(db, [file], () => {}, { as: 'table' });
  }
  return db;
}
