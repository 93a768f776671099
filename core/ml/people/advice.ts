import { isolated, listOf } from '../../contract/words.ts';
import type { Scored } from './best.ts';
import { modelLister, reasonFinder } from './recommend.ts';
import type { RecommendModel } from './recommend.ts';

export interface Advice extends Scored {
  because: string;
}

/** A user's recommendations, each with its reason in words. */
export function adviser({ factors, rule, accounts, handles }: RecommendModel, forAll: boolean) {
  const listFor = modelLister(factors, rule, forAll);
  const reasonsFor = reasonFinder(factors);
  const nameOf = ({ place }: Scored) => {
    const handle = handles[place];
    return handle === null ? `account ${accounts[place]}` : isolated(`@${handle}`);
  };
  const inWords = (account: number, reasons: Scored[]) => {
    if (reasons.length === 0) return 'Among the most mentioned';
    if (reasons.some(({ place }) => place === account)) return 'They already mention it';
    return `Follows from their mentions of ${listOf(reasons.map(nameOf))}`;
  };
  return (user: number): Advice[] => {
    const list = listFor(user);
    const reasons = reasonsFor(user, list);
    return list.map((one, at) => ({ ...one, because: inWords(one.place, reasons[at]) }));
  };
}

/** Why a user has no recommendations, to follow their name. `user` is −1 if they are unknown. */
export function whyNoAdvice(user: number): string {
  return user < 0
    ? 'mentions nobody in the collected posts, so there is nothing to go on.'
    : 'already mentions every other account that is mentioned here.';
}
