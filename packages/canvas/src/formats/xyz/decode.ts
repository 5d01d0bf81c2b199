import { FormatError, type Grid } from '@grid/core';
import { DEGREES } from '../../crs/system.js';
import { HeightBuffer, textMarker } from '../../raster/height-buffer.js';
import { type Axis, fitAxis, transformOfAxes } from '../../raster/lattice.js';
import { placeByTransform } from '../../raster/placement.js';
import type { Job } from '../../read/job.js';
import type { Stored } from '../../read/stored.js';
import { readNumbers } from '../table/numbers.js';

const COLUMN_NAMES = [
  /^(x|lon|lng|long|longitude|e|east|easting|rechtswert)$/,
  /^(y|lat|latitude|n|north|northing|hochwert)$/,
  /^(z|h|height|alt|altitude|ele|elev|elevation|depth|value)$/,
];

/** A table of three columns and more rows than this is no terrain itself. */
const MOST_ROWS_OF_A_TABLE = 32;

/** A lattice emptier than one cell in so many is taken for the rounding of scattered points. */
const SPARSEST = 2000;

export async function decode(job: Job): Promise<Stored> {
  const { grid, names } = await readPoints(job);
  if (grid.width < 3)
    throw new FormatError(`there are ${grid.width} columns of numbers, where x, y and z are due`);
  const stored = await gridPoints(job, grid, names);
  if (typeof stored === 'string') throw scattered(stored);
  return stored;
}

/** Grids a table that lists a lattice, and gives any other as it is. */
export async function detect(job: Job): Promise<Stored> {
  const { grid, names } = await readPoints(job);
  const isNamed = namedColumns(names)
    .slice(0, 2)
    .every((column) => column >= 0);
  if (grid.width === 3 || (isNamed && grid.width > 3)) {
    const isList = isNamed || grid.height > MOST_ROWS_OF_A_TABLE;
    const stored = await gridPoints(job, grid, names);
    if (typeof stored === 'string') {
      if (isList) throw scattered(`${stored} (if they are rows of cells, the format option "csv" says so)`);
    } else if (isList || isFull(stored.grid, grid.height)) return { ...stored, details: { format: 'xyz' } };
  }
  job.admit(grid);
  return { grid };
}

const isFull = ({ width, height }: Grid, points: number): boolean =>
  width > 1 && height > 1 && points > 0.75 * width * height;

const scattered = (reason: string): FormatError =>
  new FormatError(
    `the points are scattered, not on a lattice: ${reason}; gdal_grid interpolates such points`,
  );

/** No marker applies to the coordinates, and a cell takes several numbers. */
const readPoints = (job: Job): ReturnType<typeof readNumbers> => readNumbers(job, undefined, 4);

function namedColumns(names: readonly string[] = []): number[] {
  const words = names.map((name) => /[a-z]+/.exec(name.toLowerCase().replace(/^\W*point_/, ''))?.[0] ?? '');
  return COLUMN_NAMES.map((pattern) => words.findIndex((word) => pattern.test(word)));
}

/** Gives the reason where the points are on no lattice. */
async function gridPoints(job: Job, table: Grid, names?: readonly string[]): Promise<Stored | string> {
  const { width: columns, height: count, data } = table;
  const named = namedColumns(names);
  const [xAt, yAt] = named[0] >= 0 && named[1] >= 0 ? named : [0, 1];
  const zAt = [named[2], columns > 3 && xAt > 0 && yAt > 0 ? Math.max(xAt, yAt) + 1 : -1, 2, 1, 0].filter(
    (column) => column >= 0 && column < columns && column !== xAt && column !== yAt,
  )[0];
  const axes: Axis[] = [];
  for (const [name, at] of [
    ['x', xAt],
    ['y', yAt],
  ] as const) {
    const values = new Float64Array(count).map((_, i) => data[i * columns + at]);
    const lacking = values.findIndex((value) => !Number.isFinite(value));
    if (lacking >= 0) return `point ${lacking + 1} has no ${name}`;
    const axis = fitAxis(values);
    if (!axis) return `their ${name} values are not evenly spaced`;
    axes.push(axis);
    await job.advance(1);
  }
  const [x, y] = axes;
  const size = { width: x.count, height: y.count };
  const sparse = `the ${count} of them would lie apart in ${x.count}×${y.count} cells`;
  if (x.count * y.count > SPARSEST * count) return sparse;
  job.admit(size);

  const heights = new HeightBuffer(size, textMarker(job.options.noData));
  heights.data.fill(NaN);
  const listedBy = new Int32Array(x.count * y.count);
  const indexOn = ({ first, step }: Axis, value: number): number => Math.round((value - first) / step) || 0;
  for (let i = 0; i < count; i++) {
    const [east, north, z] = [data[i * columns + xAt], data[i * columns + yAt], data[i * columns + zAt]];
    const at = (y.count - 1 - indexOn(y, north)) * x.count + indexOn(x, east);
    if (listedBy[at] && !Object.is(data[(listedBy[at] - 1) * columns + zAt], z))
      return `there are two heights at (${east}, ${north})`;
    listedBy[at] = i + 1;
    heights.set(at, z);
  }
  if (4 * count < listedBy.length && 2 * countTouching(listedBy, x.count) < count) return sparse;

  const top = { ...y, first: y.first + (y.count - 1) * (y.step || 0), step: -y.step };
  return {
    grid: heights.toGrid(),
    placement: placeByTransform(transformOfAxes(x, top)),
    system:
      /^\W*l[on]/i.test(names?.[named[0]] ?? '') && Math.abs(top.first) <= 90
        ? { ground: DEGREES }
        : undefined,
    applied: { noData: true },
  };
}

/** The listed cells that have a listed one to their right or below them. */
function countTouching(listedBy: Int32Array, width: number): number {
  return listedBy.reduce(
    (sum, point, at) => sum + (point && (listedBy[at + 1] || listedBy[at + width]) ? 1 : 0),
    0,
  );
}
