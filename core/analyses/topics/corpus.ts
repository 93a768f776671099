import type { TopicsParams } from '../../contract/analyses/topics.ts';
import { RoostError } from '../../contract/errors.ts';
import { countOf } from '../../contract/words.ts';
import { columnOf, takeRows } from '../../ml/pipeline/columns.ts';
import { applyPipeline, fitPipeline } from '../../ml/pipeline/fit.ts';
import type { FittedStage, PipelineContext } from '../../ml/pipeline/fit.ts';
import type { Frame, Tokens } from '../../ml/pipeline/frame.ts';
import { isHeldOut } from '../../ml/split.ts';
import { countTerms } from '../../ml/text/vocabulary.ts';
import { during } from '../pipeline/context.ts';
import { frameOfTexts } from './posts.ts';
import type { Posts } from './posts.ts';

export interface Corpus {
  /** From a text to its word counts. */
  stages: FittedStage[];
  train: Frame;
  heldOut: Frame;
  /** How many of the different texts were drawn. */
  drawn: number;
  minDF: number;
}

export const COUNTS = 'topic_counts';
const [TOKENS, SUBJECTS] = ['topic_tokens', 'topic_subjects'];

/** More texts, or more characters of long ones, would take longer and hardly change the topics. */
const MOST_TEXTS = 60_000;
const MOST_CHARACTERS = 20_000_000;
const HELD_OUT_SHARE = 0.1;
/** With fewer texts than this, every one is needed for fitting. */
const ENOUGH_TO_HOLD_OUT = 100;
/** A word in more of the texts than this is the collection's keyword, not a topic's. */
const MOST_SHARE = 0.5;

export function buildCorpus(posts: Posts, params: TopicsParams, context: PipelineContext): Corpus {
  const texts = drawTexts(posts.texts, params.seed);
  const dropped = { links: 'drop', mentions: 'drop', numbers: 'drop', punctuation: false };
  const cleaning = [
    {
      stage: 'TweetTokenizer',
      inputCol: posts.column,
      outputCol: TOKENS,
      ...dropped,
      squeeze: false,
    },
    { stage: 'SubjectWords', inputCol: TOKENS, outputCol: SUBJECTS },
  ];
  const whole = frameOfTexts(posts.column, texts);
  const cleaned = fitPipeline(whole, cleaning, during(context, 0, 0.8), [SUBJECTS]);
  const bags = distinctBags(columnOf(cleaned.frame, SUBJECTS, 'tokens'));
  const share = bags.length >= ENOUGH_TO_HOLD_OUT ? HELD_OUT_SHARE : 0;
  const [train, heldOut] = [false, true].map((side) =>
    takeRows(
      cleaned.frame,
      bags.filter((row) => isHeldOut(texts[row], params.seed, share) === side),
    ),
  );

  const minDF = params.minDF ?? Math.min(5, 2 + Math.floor(bags.length / 3000));
  checkVocabulary(columnOf(train, SUBJECTS, 'tokens'), minDF);
  const counting = {
    stage: 'CountVectorizer',
    inputCol: SUBJECTS,
    outputCol: COUNTS,
    vocabSize: params.vocabSize,
    minDF,
    maxDF: MOST_SHARE,
    binary: true,
  };
  const counted = fitPipeline(train, [counting], during(context, 0.8, 0.9), [COUNTS]);
  return {
    stages: [...cleaned.fitted.stages, ...counted.fitted.stages],
    train: withWords(counted.frame),
    heldOut: applyPipeline(heldOut, counted.fitted, during(context, 0.9, 1), [COUNTS]),
    drawn: texts.length,
    minDF,
  };
}

/** Drawn by a hash and then sorted, so that the order of the files changes nothing. */
function drawTexts(texts: string[], seed: number): string[] {
  const characters = texts.reduce((sum, text) => sum + text.length, 0);
  const share = Math.min(MOST_TEXTS / texts.length, MOST_CHARACTERS / characters);
  return texts.filter((text) => isHeldOut(text, seed + 1, share)).sort();
}

/** One row for each set of words: texts that differ only in a link or a number count once. */
function distinctBags({ offsets, ids }: Tokens): Uint32Array {
  const rows = new Map<string, number>();
  for (let row = 0; row < offsets.length - 1; row++) {
    const bag = Uint32Array.from(new Set(ids.subarray(offsets[row], offsets[row + 1])))
      .sort()
      .join();
    if (bag !== '' && !rows.has(bag)) rows.set(bag, row);
  }
  return Uint32Array.from(rows.values());
}

function withWords(frame: Frame): Frame {
  const { offsets } = columnOf(frame, COUNTS, 'vector');
  return takeRows(
    frame,
    frame.rows.map((_, row) => row).filter((row) => offsets[row + 1] > offsets[row]),
  );
}

function checkVocabulary(tokens: Tokens, minDF: number): void {
  const rows = tokens.offsets.length - 1;
  const usable = countTerms(tokens).documents.filter(
    (found) => found >= minDF && found <= MOST_SHARE * rows,
  );
  if (usable.length >= 2) return;
  throw new RoostError(
    'unsuitable',
    rows === 0
      ? 'The texts have no words but links, mentions, numbers and stop words.'
      : `There are too few words for topics: a word must be in at least ${minDF}, and at ` +
          `most half, of the ${countOf(rows, 'different text')}.`,
    minDF > 1 && rows > 1 ? 'Widen the selection, or lower minDF.' : 'Widen the selection.',
  );
}
