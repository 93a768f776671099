export interface Link {
  /** η for a mean. It only gives the first guess, so near enough will do. */
  guess(mean: number): number;
  mean(eta: number): number;
  /** dμ/dη. */
  slope(eta: number): number;
}

const logistic = (eta: number) => 1 / (1 + Math.exp(-eta));
const logit = (mean: number) => Math.log(mean / (1 - mean));
const normalDensity = (x: number) => Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);

/** Φ(x) = ½ + φ(x)·(x + x³/3 + x⁵/(3·5) + …), as in Marsaglia (2004). */
function normalShare(x: number): number {
  if (!(Math.abs(x) < 8)) return x > 0 ? 1 : 0;
  let sum = x;
  for (let term = x, odd = 3; Math.abs(term) > 1e-17 * Math.abs(sum); odd += 2) {
    term *= (x * x) / odd;
    sum += term;
  }
  return 0.5 + sum * normalDensity(x);
}

export const LINKS = {
  identity: { guess: (mean) => mean, mean: (eta) => eta, slope: () => 1 },
  log: { guess: Math.log, mean: Math.exp, slope: Math.exp },
  inverse: { guess: (mean) => 1 / mean, mean: (eta) => 1 / eta, slope: (eta) => -1 / eta ** 2 },
  sqrt: { guess: Math.sqrt, mean: (eta) => eta * eta, slope: (eta) => 2 * eta },
  logit: { guess: logit, mean: logistic, slope: (eta) => logistic(eta) * logistic(-eta) },
  probit: { guess: (mean) => logit(mean) / 1.7, mean: normalShare, slope: normalDensity },
  cloglog: {
    guess: (mean) => Math.log(-Math.log1p(-mean)),
    mean: (eta) => -Math.expm1(-Math.exp(eta)),
    slope: (eta) => Math.exp(eta - Math.exp(eta)),
  },
} satisfies Record<string, Link>;

export type LinkName = keyof typeof LINKS;

export interface Family {
  /** The canonical link comes first. */
  links: LinkName[];
  /** The targets it can model, as a test and in words. */
  allows(target: number): boolean;
  range: string;
  start(target: number, weight: number): number;
  /** The nearest mean at which the variance is above 0. */
  clamp(mean: number): number;
  variance(mean: number): number;
  deviance(target: number, mean: number): number;
  /** Whether the variance has a factor that must be estimated. */
  isDispersed: boolean;
}

const EDGE = 1e-14;
const TINY = 1e-100;
const logRatio = (y: number, mean: number) => (y === 0 ? 0 : y * Math.log(y / mean));

export const FAMILIES = {
  gaussian: {
    links: ['identity', 'log', 'inverse'],
    allows: () => true,
    range: 'any number',
    start: (y) => y,
    clamp: (mean) => mean,
    variance: () => 1,
    deviance: (y, mean) => (y - mean) ** 2,
    isDispersed: true,
  },
  binomial: {
    links: ['logit', 'probit', 'cloglog'],
    allows: (y) => y >= 0 && y <= 1,
    range: 'from 0 to 1',
    start: (y, weight) => (weight * y + 0.5) / (weight + 1),
    clamp: (mean) => Math.min(1 - EDGE, Math.max(EDGE, mean)),
    variance: (mean) => mean * (1 - mean),
    deviance: (y, mean) => 2 * (logRatio(y, mean) + logRatio(1 - y, 1 - mean)),
    isDispersed: false,
  },
  poisson: {
    links: ['log', 'identity', 'sqrt'],
    allows: (y) => y >= 0,
    range: '0 or more',
    start: (y) => Math.max(y, 0.1),
    clamp: (mean) => Math.max(TINY, mean),
    variance: (mean) => mean,
    deviance: (y, mean) => 2 * (logRatio(y, mean) - (y - mean)),
    isDispersed: false,
  },
  gamma: {
    links: ['inverse', 'identity', 'log'],
    allows: (y) => y > 0,
    range: 'above 0',
    start: (y) => y,
    clamp: (mean) => Math.max(TINY, mean),
    variance: (mean) => mean * mean,
    deviance: (y, mean) => 2 * ((y - mean) / mean - Math.log(y / mean)),
    isDispersed: true,
  },
} satisfies Record<string, Family>;

export type FamilyName = keyof typeof FAMILIES;
