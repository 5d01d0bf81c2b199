/** A weight as a function of the distance in cells, which is 0 from `radius` on. */
export interface Filter {
  readonly radius: number;
  weight(distance: number): number;
}

const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));

export const FILTERS = {
  nearest: { radius: 0.5, weight: () => 1 },
  bilinear: { radius: 1, weight: (t) => Math.max(0, 1 - t) },
  // Catmull-Rom
  bicubic: {
    radius: 2,
    weight: (t) => (t < 1 ? (1.5 * t - 2.5) * t * t + 1 : t < 2 ? ((2.5 - 0.5 * t) * t - 4) * t + 2 : 0),
  },
  lanczos3: { radius: 3, weight: (t) => (t < 3 ? sinc(t) * sinc(t / 3) : 0) },
} satisfies Record<string, Filter>;
