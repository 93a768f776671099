import {
  isIdentifier,
  isKnownFeature,
  LIKES_FEATURES,
} from '../../contract/analyses/likes-features.ts';
import type { LikesParams } from '../../contract/analyses/likes.ts';
import { RoostError } from '../../contract/errors.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import type { LikesRows, RawFeature } from '../../ml/likes/data.ts';
import { isHeldOut } from '../../ml/split.ts';
import { countWords } from '../../ml/text/counts.ts';
import { lexiconScore } from '../../ml/text/lexicon.ts';
import {
  columnFeature,
  countLikesRows,
  countWithTarget,
  likesRows,
} from '../../store/queries/likes-rows.ts';
import { columnsOf } from '../../store/queries/relation.ts';
import type { Selection } from '../../store/selection.ts';

const FROM_TEXT = new Map([
  ['words', countWords],
  ['sentiment', lexiconScore],
]);

export function readRows(
  data: Selection,
  params: LikesParams,
  features: string[],
  progress: ReportProgress,
): LikesRows {
  const names = [...new Set(features)];
  checkNames(data, names);
  progress('Reading posts', 0);
  // The selection is left out of the count: one that uses random() picks other rows each time.
  const most = countLikesRows({ ...data, where: null }, params);
  const ids: string[] = [];
  const heldOut = new Uint8Array(most);
  const target = new Float64Array(most);
  const columns = names.map(() => new Float64Array(most));
  const fromText = names.map((name) => FROM_TEXT.get(name));
  for (const record of likesRows(data, params, names)) {
    const [id, text, value] = record;
    const row = ids.push(id) - 1;
    const key = text === null || text === '' ? id : text;
    heldOut[row] = Number(isHeldOut(key, params.seed, params.testShare));
    target[row] = value;
    for (let at = 0; at < names.length; at++) {
      const measure = fromText[at];
      const found = measure && text !== null ? measure(text) : record[at + 3];
      columns[at][row] = typeof found === 'number' && Number.isFinite(found) ? found : NaN;
    }
    if (row % 1024 === 0) progress('Reading posts', (0.8 * row) / most);
  }
  if (ids.length === 0) throw whyNoRows(data, params);
  return {
    ids,
    heldOut: heldOut.subarray(0, ids.length),
    target: target.subarray(0, ids.length),
    features: names.map((name, at) => describe(name, columns[at].subarray(0, ids.length))),
  };
}

function describe(name: string, values: Float64Array): RawFeature {
  if (isKnownFeature(name)) {
    const { kind } = LIKES_FEATURES[name];
    // Twitter wrote −1 for a count that it could not give.
    const known = kind === 'count' ? values.map((value) => (value < 0 ? NaN : value)) : values;
    return { name, kind, values: known };
  }
  const all = (holds: (value: number) => boolean) =>
    values.every((value) => Number.isNaN(value) || holds(value));
  if (all((value) => value === 0 || value === 1)) return { name, kind: 'flag', values };
  const isCount = !isIdentifier(name) && all((value) => Number.isInteger(value) && value >= 0);
  return { name, kind: isCount ? 'count' : 'number', values };
}

function checkNames(data: Selection, names: string[]): void {
  const columns = columnsOf(data.db, 'posts');
  const unknown = names.find((name) => !isKnownFeature(name) && !columnFeature(name, columns));
  if (unknown === undefined) return;
  throw new RoostError(
    'usage',
    `There is no feature "${unknown}".`,
    `Choose from ${Object.keys(LIKES_FEATURES).join(', ')}, or name a numeric column of posts or COLUMN=VALUE.`,
  );
}

function whyNoRows(data: Selection, params: LikesParams): RoostError {
  const [posts, withTarget] = countWithTarget(data, params);
  const unsuitable = (message: string, hint: string) => new RoostError('unsuitable', message, hint);
  if (posts === 0) {
    return unsuitable('There are no posts to learn from.', 'Widen the selection, or add files.');
  }
  if (withTarget === 0) {
    return unsuitable(
      `None of these posts records its number of ${params.target}.`,
      'Choose another count to predict (target), or add a file that has this one.',
    );
  }
  if (data.where !== null && countLikesRows({ ...data, where: null }, params) > 0) {
    return unsuitable(
      `No selected post has a count of ${params.target} to learn from.`,
      'Widen the selection. Real counts are on originals, and a retweet has none of its own.',
    );
  }
  if (params.rows !== 'originals') {
    const which =
      params.rows === 'embedded' ? 'original embedded in a retweet or quote' : 'collected post';
    return unsuitable(
      `No ${which} has a count of ${params.target}.`,
      'Use originals with real counts instead (rows=originals).',
    );
  }
  return unsuitable(
    `No post has a real count of ${params.target}: a stream catches posts at birth, and a ` +
      'retweet has no count of its own.',
    'Add a file from a search, an archive, or a stream that includes retweets.',
  );
}
