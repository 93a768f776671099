import type { Random } from '../../ml/random.ts';
import { integerBetween, pick } from '../draws.ts';

export type Grammar = (random: Random) => string;

/** The choices for each slot, parted by `|`. */
export type Vocabulary = Record<string, string>;

/**
 * Picks one of `templates` and fills its slots: `{crop}` from the vocabulary, `{Crop}` likewise
 * with a capital, `{red|green}` with one of those, and `{2-9}` with a number in that range.
 */
export function grammar(templates: readonly string[], vocabulary: Vocabulary = {}): Grammar {
  const compiled = templates.map((template) =>
    template
      .split(/[{}]/)
      .map((piece, index): Grammar => (index % 2 === 0 ? () => piece : slot(piece, vocabulary))),
  );
  return (random) => {
    let text = '';
    for (const piece of pick(random, compiled)) text += piece(random);
    return text;
  };
}

function slot(name: string, vocabulary: Vocabulary): Grammar {
  if (/^\d+-\d+$/.test(name)) {
    const [low, high] = name.split('-').map(Number);
    return (random) => String(integerBetween(random, low, high));
  }
  const choices = name.includes('|') ? name.split('|') : wordsFor(name, vocabulary);
  return (random) => pick(random, choices);
}

function wordsFor(name: string, vocabulary: Vocabulary): string[] {
  const key = name.toLowerCase();
  if (!(key in vocabulary)) throw new Error(`The sample's grammar has no words for {${name}}.`);
  const words = vocabulary[key].split('|');
  return key === name ? words : words.map((word) => word[0].toUpperCase() + word.slice(1));
}
