import vader from 'vader-sentiment';

/** VADER's compound score, from −1 to 1 (Hutto and Gilbert, 2014). */
export function lexiconScore(text: string): number {
  return vader.SentimentIntensityAnalyzer.polarity_scores(text).compound;
}
