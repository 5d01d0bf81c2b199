import fc from 'fast-check';
import { expect } from 'vitest';

export const box = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];
export const sidesOf = (ring) => ring.map((point, i) => [point, ring[(i + 1) % ring.length]]);
export const total = (values) => [...values].reduce((sum, value) => sum + value, 0);
export const shoelace = (ring) =>
  total(
    sidesOf(ring).map(
      ([a, b]) => (a[0] - ring[0][0]) * (b[1] - ring[0][1]) - (b[0] - ring[0][0]) * (a[1] - ring[0][1]),
    ),
  ) / 2;
export const areaOf = ({ coordinates }) => total(coordinates.flat().map(shoelace));

export function expectClose(actual, expected, tolerance = 1e-12) {
  const [a, b] = [actual, expected].map((values) => (typeof values === 'number' ? [values] : values));
  expect(a.length).toBe(b.length);
  let worst = 0;
  for (let i = 0; i < a.length; i++) worst = Math.max(worst, Math.abs(a[i] - b[i]));
  expect(worst).toBeLessThanOrEqual(tolerance);
}

export function windingAt(ring, x, y) {
  let winding = 0;
  for (const [[x0, y0], [x1, y1]] of sidesOf(ring))
    if (y0 <= y !== y1 <= y && x0 + ((y - y0) / (y1 - y0)) * (x1 - x0) > x) winding += Math.sign(y1 - y0);
  return winding;
}

const RULES = {
  nonzero: (w) => w !== 0,
  evenodd: (w) => w % 2 !== 0,
  positive: (w) => w > 0,
  negative: (w) => w < 0,
};

/** The definition of a shape's inside, for a list of polygons. */
export const isInside = (polygons, x, y, rule) =>
  polygons.some((rings) => {
    const windings = rings.map((ring) => windingAt(ring, x, y));
    return rule
      ? RULES[rule](total(windings))
      : windings.every((winding, i) => (winding !== 0) === (i === 0));
  });

/**
 * Coverage by brute force. Between the heights of all vertices and of all crossings, of edges with each other
 * and with the grid's lines, the covered length in a cell is linear, so the midpoint rule is exact.
 */
export function slabCoverage(polygons, { width, height }, test = (x, y) => isInside(polygons, x, y)) {
  const sides = polygons.flat().flatMap(sidesOf);
  for (let x = 0; x <= width; x++)
    sides.push([
      [x, 0],
      [x, height],
    ]);
  const heights = Array.from({ length: height + 1 }, (_, y) => y);
  for (const [[ax, ay], [bx, by]] of sides) {
    heights.push(ay);
    for (const [[cx, cy], [dx, dy]] of sides) {
      const t =
        ((cx - ax) * (dy - cy) - (cy - ay) * (dx - cx)) / ((bx - ax) * (dy - cy) - (by - ay) * (dx - cx));
      if (t > 0 && t < 1) heights.push(ay + t * (by - ay));
    }
  }
  const within = (values, most) =>
    [...new Set(values.filter((v) => v >= 0 && v <= most))].sort((a, b) => a - b);
  const coverage = new Float64Array(width * height);
  within(heights, height).forEach((bottom, i, all) => {
    if (i === 0) return;
    const y = (all[i - 1] + bottom) / 2;
    const met = sides.filter(([a, b]) => a[1] <= y !== b[1] <= y);
    const xs = within(
      met.map(([a, b]) => a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0])),
      width,
    );
    for (let j = 1; j < xs.length; j++) {
      if (test((xs[j - 1] + xs[j]) / 2, y))
        coverage[Math.floor(all[i - 1]) * width + Math.floor(xs[j - 1])] +=
          (xs[j] - xs[j - 1]) * (bottom - all[i - 1]);
    }
  });
  return coverage;
}

const whole = fc.integer({ min: -1, max: 6 });
/** Whole numbers give shared edges and touching vertices; tenths and nudges give near misses and slivers. */
export const COORDINATES = {
  whole,
  tenths: whole.map((n) => 2 + n * 0.1),
  nudged: fc.tuple(whole, fc.constantFrom(0, 0, 1e-15, -1e-15, 1e-13, -1e-9)).map(([n, nudge]) => n + nudge),
  general: fc.noBias(fc.integer({ min: -2e8, max: 8e8 })).map((n) => n / 99_999_989),
};
export const ringOf = (coordinate) =>
  fc.array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 7 });
export const polygonsOf = (coordinate) =>
  fc.array(fc.array(ringOf(coordinate), { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 2 });
export const anyRule = fc.constantFrom(undefined, undefined, ...Object.keys(RULES));
export const runs = (count) => ({ numRuns: count * Number(process.env.GRID_PROPERTY_SCALE ?? 1) });
