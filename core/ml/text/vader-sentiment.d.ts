declare module 'vader-sentiment' {
  export interface Polarity {
    compound: number;
    pos: number;
    neg: number;
    neu: number;
  }

  const vader: {
    SentimentIntensityAnalyzer: {
      polarity_scores(text: string): Polarity;
      /** Appends the valence of `word`, which is at `index`, to `valences`. */
      sentiment_valence(
        start: number,
        text: { words_and_emoticons: string[]; is_cap_diff: boolean },
        word: string,
        index: number,
        valences: number[],
      ): number[];
      but_check(words: string[], valences: number[]): number[];
      score_valence(valences: number[], text: string): Polarity;
    };
  };
  export default vader;
}
