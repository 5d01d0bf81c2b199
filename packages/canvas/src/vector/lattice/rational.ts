/** An exact fraction with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function fraction(numerator: bigint, denominator: bigint): Rational {
  return denominator < 0n ? { numerator: -numerator, denominator: -denominator } : { numerator, denominator };
}

export function compareRationals(a: Rational, b: Rational): number {
  return Math.sign(Number(a.numerator * b.denominator - b.numerator * a.denominator));
}

export function lowestTerms({ numerator, denominator }: Rational): Rational {
  let [divisor, rest] = [denominator, numerator < 0n ? -numerator : numerator];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

/** The nearest double, for a value that is 0 or not far below 1 in size. */
export function toNumber({ numerator, denominator }: Rational): number {
  return Number((numerator << 64n) / denominator) / 2 ** 64;
}

/** Takes halves upward. */
export function nearestInteger({ numerator, denominator }: Rational): number {
  const [shifted, divisor] = [2n * numerator + denominator, 2n * denominator];
  return Number(shifted / divisor - BigInt(shifted % divisor < 0n));
}
