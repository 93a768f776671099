import type { Random } from '../ml/random.ts';
import { COMMUNITIES } from './communities.ts';
import { pick, weightedPicker } from './draws.ts';
import type { Account } from './model.ts';

const BRIDGE_SHARE = 0.06;
const BRIDGE_FOLLOWS_ABROAD = 0.35;
const STRAY_FOLLOWS = 0.008;
const TRIADIC_CLOSURE = 0.5;

/**
 * Fills in `follows` and `audience`. As in Holme and Kim's model, an account follows either a
 * popular account, or one followed by an account it already follows, which closes a triangle.
 */
export function chooseFollows(random: Random, accounts: readonly Account[]): void {
  const popularIn = COMMUNITIES.map((community) =>
    weightedPicker(
      accounts.filter((account) => account.community === community),
      ({ profile }) => Math.exp(0.75 * Math.log(profile.followers)),
    ),
  );
  // The best known choose first, so that the rest have their choices to copy.
  const byFame = [...accounts].sort((a, b) => b.profile.followers - a.profile.followers);

  for (const account of byFame) {
    const home = COMMUNITIES.indexOf(account.community);
    const abroad = (home + pick(random, [1, COMMUNITIES.length - 1])) % COMMUNITIES.length;
    const shareAbroad = random() < BRIDGE_SHARE ? BRIDGE_FOLLOWS_ABROAD : 0;

    const candidate = (): Account => {
      if (random() < STRAY_FOLLOWS) return pick(random, popularIn)(random);
      if (random() < shareAbroad) return popularIn[abroad](random);
      if (account.follows.length > 0 && random() < TRIADIC_CLOSURE) {
        const { follows } = pick(random, account.follows);
        const theirs = follows.length > 0 ? pick(random, follows) : null;
        if (theirs?.community === account.community) return theirs;
      }
      return popularIn[home](random);
    };

    const attempts = Math.round(2 + 3.5 * account.activity);
    for (let attempt = 0; attempt < attempts; attempt++) {
      const other = candidate();
      if (other === account || account.follows.includes(other)) continue;
      account.follows.push(other);
      other.audience.push(account);
    }
  }
}
