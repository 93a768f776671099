// Fits and lists for all users when five in six have retweeted one post. A third of them have no
// other post, and the rest one or two small ones.
// Usage: node tests/bench/viral-post.ts
import { DocumentBuilder } from '../../core/analyses/people/documents.ts';
import { adviser } from '../../core/ml/people/advice.ts';
import { fitAls } from '../../core/ml/people/als.ts';
import { word2vecSpace } from '../../core/ml/people/post-vectors.ts';
import { countsOf, neighbourFinder, tfidfSpace } from '../../core/ml/people/similar.ts';
import { seededRandom } from '../../core/ml/random.ts';

const WORD2VEC = { vectorSize: 15, minCount: 1, windowSize: 5, maxIter: 5, stepSize: 0.025 };
const ALS = { rank: 16, regParam: 1, alpha: 10, maxIter: 10, seed: 1 };

for (const retweets of [25_000, 100_000]) {
  const random = seededRandom(1);
  const builder = new DocumentBuilder();
  for (let user = 0; user < 1.2 * retweets; user++) {
    if (user < retweets) builder.add(`${user}`, 'viral');
    for (let more = user % 3; more > 0; more--) {
      builder.add(`${user}`, `${Math.floor((random() * retweets) / 2)}`);
    }
  }
  const { users, documents } = builder.finish();
  const { terms } = documents;
  const postsOf = countsOf(documents, Int32Array.from(terms.keys()), terms.length);
  const finder = (space) => neighbourFinder({ space, top: 5, postsOf }, true);
  const context = { random, progress() {}, loss() {}, warn() {} };
  const rule = { top: 5, excludeKnown: true, selfOf: new Int32Array(users.length).fill(-1) };
  const listers = {
    tfidf: () => finder(tfidfSpace(documents, null)),
    hashed: () => finder(tfidfSpace(documents, 16_384)),
    word2vec: () => finder(word2vecSpace(documents, WORD2VEC, context).space),
    recommend: () =>
      adviser({ factors: fitAls(postsOf, ALS), rule, accounts: terms, handles: terms }, true),
  };
  for (const [name, lister] of Object.entries(listers)) {
    const before = process.cpuUsage();
    const listFor = lister();
    users.forEach((_, user) => listFor(user));
    const { user, system } = process.cpuUsage(before);
    console.log(`  ${name}, ${retweets} retweets: ${((user + system) / 1e6).toFixed(1)} s of CPU`);
  }
}
