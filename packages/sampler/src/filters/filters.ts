/** A weight as a function of the distance in cells, which is 0 from `radius` on. */
export interface Filter {
  readonly radius: number;
  readonly weight: (distance: number) => number;
}

export const tent = (t: number): number => (t < 1 ? 1 - t : 0);

export const catmullRom = (t: number): number =>
  t < 1 ? (1.5 * t - 2.5) * t * t + 1 : t < 2 ? ((2.5 - 0.5 * t) * t - 4) * t + 2 : 0;

function lanczos3(t: number): number {
  // Math.sin misses its zeros, and a cell must be reproduced exactly at its own centre.
  if (t >= 3 || Number.isInteger(t)) return t === 0 ? 1 : 0;
  const angle = Math.PI * t;
  return (3 * Math.sin(angle) * Math.sin(angle / 3)) / (angle * angle);
}

export const FILTERS = {
  bilinear: { radius: 1, weight: tent },
  bicubic: { radius: 2, weight: catmullRom },
  lanczos3: { radius: 3, weight: lanczos3 },
} satisfies Record<string, Filter>;
