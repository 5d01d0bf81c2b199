import type { GridLike, NumericData } from '@grid/core';
import { numericGrid, requireOneChannel, requireOptions, valueRange } from '@grid/core/kernel';
import { chainEdges } from '../geometry/chain-edges.js';
import type { FeatureCollection, MultiLineString, MultiPolygon } from '../geometry/geojson.js';
import { toClosedRing, toPositions } from '../geometry/ring.js';
import { type BoundsOption, requireBounds } from '../geometry/world.js';
import { latticeFor, onLattice } from '../overlay/lattice.js';
import { overlay } from '../overlay/overlay.js';
import { chainLevels } from './chain-levels.js';
import { generalizedIsolines, type GeneralizeOptions } from './generalize.js';
import { LevelEdges } from './level-edges.js';
import { chooseLevels, type LevelOptions } from './levels.js';
import { asArrays, type Isolines } from './marching-squares.js';

export interface ContourOptions extends LevelOptions, GeneralizeOptions, BoundsOption {}

/** A feature for each level that has lines, in ascending order. */
export type Contours = FeatureCollection<MultiLineString, { level: number }>;

/** A feature for each band that has an area, in ascending order. */
export type ContourBands = FeatureCollection<MultiPolygon, { min: number; max: number }>;

/**
 * The lines along which a grid takes given values, as GeoJSON. Values lie at the centres of cells.
 * A line closes, or ends at no-data or the grid's border. With y up, the higher ground is on its left.
 *
 * @example
 * contours(raster.grid, { interval: 100, bounds: raster.bounds });
 */
export function contours(grid: GridLike<NumericData>, options: ContourOptions = {}): Contours {
  requireOptions(options, ['levels', 'interval', 'base', 'count', 'simplify', 'smooth', 'bounds']);
  const { levels, lines, place, isMirrored } = trace('contours', grid, options, false);
  const toLine = (flat: Float64Array): [number, number][] =>
    isMirrored ? toPositions(place(flat)).reverse() : toPositions(flat);
  // Simplified or smoothed edges no longer come as squares.
  const chained = lines.every((edges) => edges instanceof LevelEdges)
    ? chainLevels(lines, grid.width, toLine)
    : asArrays({ lines, borders: [] }).lines.map((edges) => chainEdges(edges, toLine));
  const features = chained.map((coordinates, i): Contours['features'][number] => ({
    type: 'Feature',
    properties: { level: levels[i] },
    geometry: { type: 'MultiLineString', coordinates },
  }));
  return { type: 'FeatureCollection', features: features.filter(hasCoordinates) };
}

/**
 * The areas between neighbouring levels, as GeoJSON polygons that fit together and leave out no-data.
 * A band holds its `min`, and only the last holds its `max` too. Levels may be ±Infinity.
 *
 * @example
 * contourBands(heights, { levels: [-Infinity, 0, Infinity] }); // sea and land
 */
export function contourBands(grid: GridLike<NumericData>, options: ContourOptions = {}): ContourBands {
  requireOptions(options, ['levels', 'interval', 'base', 'count', 'simplify', 'smooth', 'bounds']);
  const traced = trace('contourBands', grid, options, true);
  const { levels, place, isMirrored } = traced;
  const { lines, borders } = asArrays(traced);
  // On one lattice in the caller's coordinates, no band needs rounding, so neighbours share their very points.
  const scales = latticeFor(place([0, 0, grid.width, grid.height]));
  for (const edges of [...lines, ...borders].map(place))
    for (let i = 0; i < edges.length; i++) edges[i] = onLattice(edges[i], scales[i & 1]);
  const features = levels.slice(1).map((max, i): ContourBands['features'][number] => {
    // Where values equal a level, lines touch and run along each other. The overlay sorts that out.
    const edges = lines[i].concat(borders[i], lines[i + 1]);
    const firstUpperEdge = (lines[i].length + borders[i].length) / 4;
    let winding = 0;
    const polygons = overlay(edges, {
      cross: (edge, step) => (winding += edge < firstUpperEdge ? step : -step),
      isInside: () => (isMirrored ? winding < 0 : winding > 0),
    });
    return {
      type: 'Feature',
      properties: { min: levels[i], max },
      geometry: {
        type: 'MultiPolygon',
        coordinates: polygons.map((rings) => rings.map(toClosedRing)),
      },
    };
  });
  return { type: 'FeatureCollection', features: features.filter(hasCoordinates) };
}

const hasCoordinates = ({ geometry }: { geometry: { coordinates: unknown[] } }): boolean =>
  geometry.coordinates.length > 0;

interface Traced extends Isolines<number[] | LevelEdges> {
  readonly levels: number[];
  /** Moves points, x and y in turn, from cells to the caller's coordinates. */
  readonly place: <Points extends number[] | Float64Array>(points: Points) => Points;
  /** The world is the mirror image of the cells. */
  readonly isMirrored: boolean;
}

function trace(
  operation: string,
  input: GridLike<NumericData>,
  options: ContourOptions,
  isTopClosed: boolean,
): Traced {
  const grid = requireOneChannel(operation, numericGrid(input));
  const bounds = options.bounds === undefined ? undefined : requireBounds(options.bounds);
  const values: ArrayLike<number> & { some(test: (value: number) => boolean): boolean } = grid.data;
  const levels = chooseLevels(options, values.some(Number.isFinite) ? valueRange(grid) : undefined);
  const cuts = levels.map((level, i) => (isTopClosed && i === levels.length - 1 ? justAbove(level) : level));
  const { lines, borders } = generalizedIsolines(grid, cuts, options, bounds);
  const between = (from: number, to: number, share: number): number =>
    share === 1 ? to : from + share * (to - from);
  const place: Traced['place'] = (points) => {
    for (let i = 0; bounds && i < points.length; i += 2) {
      points[i] = between(bounds.minX, bounds.maxX, points[i] / grid.width);
      points[i + 1] = between(bounds.maxY, bounds.minY, points[i + 1] / grid.height);
    }
    return points;
  };
  return { levels, lines, borders, place, isMirrored: bounds !== undefined };
}

/** The next double. */
const justAbove = (value: number): number => value + Math.max(Number.MIN_VALUE, Math.abs(value) * 1.2e-16);
