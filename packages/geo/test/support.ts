import { readFileSync } from 'node:fs';
import { describePlace, Grid } from '@grid/core';

export const fixture = (name) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8'));

export const centerOf = ({ geoTransform: [left, a, b, top, d, e] }, x, y) => [
  left + a * (x + 0.5) + b * (y + 0.5),
  top + d * (x + 0.5) + e * (y + 0.5),
];

/** A raster whose values are a function of its coordinates. */
export function rasterOf(crs, width, height, geoTransform, valueAt, dtype = 'float32') {
  const grid = Grid.generate({ width, height, dtype }, (x, y) =>
    valueAt(...centerOf({ geoTransform }, x, y), x, y),
  );
  return { grid, crs, ...describePlace(grid, geoTransform) };
}

export const centersOf = (raster) =>
  Array.from({ length: raster.width * raster.height }, (_, i) =>
    centerOf(raster, i % raster.width, Math.floor(i / raster.width)),
  );

/** NaN if any pair has one. */
export const largestDifference = (a, b) =>
  Array.from(a).reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
