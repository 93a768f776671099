/** Each moves x up by the function's recurrence, to where its asymptotic series is accurate. */
const LARGE = 6;

export function digamma(x: number): number {
  let sum = 0;
  for (; x < LARGE; x++) sum -= 1 / x;
  const s = 1 / (x * x);
  return sum + Math.log(x) - 0.5 / x - s * (1 / 12 - s * (1 / 120 - s * (1 / 252 - s / 240)));
}

export function trigamma(x: number): number {
  let sum = 0;
  for (; x < LARGE; x++) sum += 1 / (x * x);
  const s = 1 / (x * x);
  return sum + s / 2 + (1 + s * (1 / 6 - s * (1 / 30 - s * (1 / 42 - s / 30)))) / x;
}

/** exp ψ(x) to five digits, with no logarithm: inference spends most of its time here. */
export function expDigamma(x: number): number {
  if (x >= 4) return expDigammaOfLarge(x);
  const product = x * (x + 3);
  // 1/x + 1/(x + 1) + 1/(x + 2) + 1/(x + 3)
  const steps = ((2 * x + 3) * (2 * product + 2)) / (product * (product + 2));
  return expDigammaOfLarge(x + 4) * Math.exp(-steps);
}

function expDigammaOfLarge(x: number): number {
  const inverse = 1 / (x - 0.5);
  return x - 0.5 + inverse * (1 / 24 - (37 / 5760) * inverse * inverse);
}
