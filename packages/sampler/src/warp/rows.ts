import type { Pyramid } from '../mipmaps/pyramid.js';
import type { Lookup } from '../sampling/lookup.js';
import type { RowMapping } from './mapping.js';

/** Fills `row` with the result's row `y`. Rows are asked for in order. */
export type RowSampler = (y: number, row: Float64Array) => void;

/** Puts the samples at `points`, x and y in turn, in `row`. */
export function samplePoints(lookup: Lookup, points: Float64Array, row: Float64Array): void {
  const { position, values, texture } = lookup;
  const isBounded = lookup.x.edge === 'none' && lookup.y.edge === 'none';
  for (let i = 0, at = 0; i < points.length; i += 2) {
    const x = (position[0] = points[i] - 0.5);
    const y = (position[1] = points[i + 1] - 0.5);
    const isFarOff = isBounded && (x < -1 || y < -1 || x > texture.width || y > texture.height);
    if (!isFarOff) lookup.read(0, values.length);
    for (let channel = 0; channel < values.length; channel++) row[at++] = isFarOff ? NaN : values[channel];
  }
}

/** One sample for each cell. */
export function pointRows(lookup: Lookup, { mapRow }: RowMapping, width: number): RowSampler {
  const points = new Float64Array(2 * width);
  return (y, row) => {
    mapRow(0.5, y + 0.5, points);
    samplePoints(lookup, points, row);
  };
}

/** The mean over each cell's footprint, which is measured between the middles of its sides. */
export function footprintRows(pyramid: Pyramid, { mapRow, steps }: RowMapping, width: number): RowSampler {
  const { point, sides, values } = pyramid;
  const source = pyramid.lookups[0].texture;
  const [centers, lefts] = [new Float64Array(2 * width), new Float64Array(2 * width + 2)];
  const [tops, bottoms] = [centers.slice(), centers.slice()];
  if (steps) {
    sides.set(steps.map((step, i) => step / (i % 2 ? source.height : source.width)));
    pyramid.fitProbes();
  } else mapRow(0.5, 0, bottoms);

  function measure(i: number): void {
    for (let k = 0; k < 2; k++) {
      const size = k === 0 ? source.width : source.height;
      const center = centers[i + k];
      sides[k] = extent(center - lefts[i + k], lefts[i + k + 2] - center) / size;
      sides[k + 2] = extent(center - tops[i + k], bottoms[i + k] - center) / size;
    }
    pyramid.fitProbes();
  }

  return (y, row) => {
    mapRow(0.5, y + 0.5, centers);
    if (!steps) {
      tops.set(bottoms);
      mapRow(0, y + 0.5, lefts);
      mapRow(0.5, y + 1, bottoms);
    }
    for (let i = 0, at = 0; i < centers.length; i += 2) {
      if (!steps) measure(i);
      point[0] = centers[i] / source.width;
      point[1] = centers[i + 1] / source.height;
      pyramid.read();
      for (let channel = 0; channel < values.length; channel++) row[at++] = values[channel];
    }
  };
}

/** Twice the shorter half of a side, as the other may cross a seam of the mapping, or its horizon. */
function extent(before: number, after: number): number {
  return 2 * (Math.abs(after) < Math.abs(before) || before !== before ? after : before) || 0;
}
