import type { SimilarParams } from '../../contract/analyses/similar.ts';
import { RoostError } from '../../contract/errors.ts';
import { formatPercent } from '../../contract/words.ts';
import { passesFor, word2vecSpace } from '../../ml/people/post-vectors.ts';
import { countsOf, tfidfSpace } from '../../ml/people/similar.ts';
import type { SimilarModel, Space } from '../../ml/people/similar.ts';
import type { Tokens } from '../../ml/pipeline/frame.ts';
import { countTerms } from '../../ml/text/vocabulary.ts';
import { postsTakenUp } from '../../store/queries/people-acts.ts';
import type { Selection } from '../../store/selection.ts';
import { DocumentBuilder } from '../people/documents.ts';
import type { RecordingContext } from '../pipeline/context.ts';

const MANY_UNTRAINED = 0.1;

export function fitSimilar(data: Selection, params: SimilarParams, context: RecordingContext) {
  const builder = new DocumentBuilder();
  for (const [user, post] of postsTakenUp(data)) builder.add(user, post);
  const { users, documents } = builder.finish();
  if (users.length < 2) {
    throw new RoostError(
      'unsuitable',
      `${users.length === 0 ? 'No' : 'Only one'} account retweets or replies to a known post.`,
      'Use a selection or a file with retweets or replies by several accounts.',
    );
  }
  context.progress('Comparing accounts', 0);
  const maxIter = params.maxIter ?? passesFor(documents.ids.length);
  const isTfidf = params.method === 'tfidf';
  const space = isTfidf
    ? tfidfSpace(documents, params.numFeatures)
    : learnVectors(documents, { ...params, maxIter }, context);
  const shared = sharedPosts(documents);
  const model: SimilarModel = { analysis: 'similar', top: params.top, users, ...shared, space };
  const metrics = {
    users: users.length,
    posts: documents.terms.length,
    sharedPosts: shared.posts.length,
    acts: documents.ids.length,
  };
  return { model, metrics, maxIter: isTfidf ? params.maxIter : maxIter };
}

function sharedPosts(documents: Tokens): Pick<SimilarModel, 'posts' | 'postsOf'> {
  const { terms } = documents;
  const holders = countTerms(documents).documents;
  const shared = [...terms.keys()]
    .filter((term) => holders[term] > 1)
    .sort((a, b) => holders[a] - holders[b] || a - b);
  const placeOf = new Int32Array(terms.length).fill(-1);
  shared.forEach((term, place) => (placeOf[term] = place));
  const posts = shared.map((term) => terms[term]);
  return { posts, postsOf: countsOf(documents, placeOf, posts.length) };
}

function learnVectors(
  documents: Tokens,
  params: SimilarParams & { maxIter: number },
  { random, progress, warn }: RecordingContext,
): Space {
  const label = 'Learning a vector for each post';
  let done = 0;
  const { space, untrained } = word2vecSpace(documents, params, {
    random,
    warn,
    progress: (fraction) => progress(label, (done = fraction)),
    loss: (iteration, loss) =>
      progress(label, done, { kind: 'loss', series: 'Word2Vec', iteration, loss }),
  });
  const share = untrained / (documents.offsets.length - 1);
  if (share >= MANY_UNTRAINED) {
    warn({
      code: 'untrained',
      message:
        `Word2Vec could learn nothing about ${formatPercent(share)} of the accounts, which took up ` +
        'only one post. A neighbour with no post in common may well be chance.',
      fix: { label: 'Use TF-IDF', params: { method: 'tfidf' } },
    });
  }
  return space;
}
