import type { GridLike, NumericData } from '@grid/core';
import { numericGrid, requireOneChannel } from '@grid/core/kernel';
import { finiteRange } from '../../color/range.js';
import { chainEdges } from '../geometry/chain-edges.js';
import type { FeatureCollection, MultiLineString, MultiPolygon } from '../geometry/geojson.js';
import { toClosedRing, toPositions } from '../geometry/ring.js';
import { type BoundsOption, requireBounds } from '../geometry/world.js';
import { overlay } from '../overlay/overlay.js';
import { chooseLevels, type LevelOptions } from './levels.js';
import { type Isolines, marchSquares } from './marching-squares.js';

export interface ContourOptions extends LevelOptions, BoundsOption {}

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
  const { levels, lines, place } = trace('contours', grid, options, false);
  const features = levels.map((level, i): Contours['features'][number] => ({
    type: 'Feature',
    properties: { level },
    geometry: { type: 'MultiLineString', coordinates: chainEdges(lines[i]).map(toPositions).map(place) },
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
  const { levels, lines, borders, place } = trace('contourBands', grid, options, true);
  const features = levels.slice(1).map((max, i): ContourBands['features'][number] => {
    // Where values equal a level, lines touch and run along each other. The overlay sorts that out.
    const edges = lines[i].concat(borders[i], lines[i + 1]);
    const firstUpperEdge = (lines[i].length + borders[i].length) / 4;
    let winding = 0;
    const polygons = overlay(edges, {
      cross: (edge, step) => (winding += edge < firstUpperEdge ? step : -step),
      isInside: () => winding > 0,
    });
    return {
      type: 'Feature',
      properties: { min: levels[i], max },
      geometry: {
        type: 'MultiPolygon',
        coordinates: polygons.map((rings) => rings.map(toClosedRing).map(place)),
      },
    };
  });
  return { type: 'FeatureCollection', features: features.filter(hasCoordinates) };
}

const hasCoordinates = ({ geometry }: { geometry: { coordinates: unknown[] } }): boolean =>
  geometry.coordinates.length > 0;

interface Traced extends Isolines {
  readonly levels: number[];
  /** Moves a line from cells to the caller's coordinates. */
  readonly place: (line: [number, number][]) => [number, number][];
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
  const levels = chooseLevels(options, values.some(Number.isFinite) ? finiteRange(grid.data) : undefined);
  const cuts = levels.map((level, i) => (isTopClosed && i === levels.length - 1 ? justAbove(level) : level));
  const { lines, borders } = marchSquares(grid, cuts);
  const between = (from: number, to: number, share: number): number =>
    share === 1 ? to : from + share * (to - from);
  const place: Traced['place'] = (line) => {
    if (!bounds) return line;
    for (const point of line) {
      point[0] = between(bounds.minX, bounds.maxX, point[0] / grid.width);
      point[1] = between(bounds.maxY, bounds.minY, point[1] / grid.height);
    }
    // The world is the mirror image of the cells.
    return line.reverse();
  };
  return { levels, lines, borders, place };
}

/** The next double. */
const justAbove = (value: number): number => value + Math.max(Number.MIN_VALUE, Math.abs(value) * 1.2e-16);
