import { contours, dissolve } from '@grid/canvas/vector';
import { DomainError, type Point, stats } from '@grid/core';
import { transformGeoJson } from '@grid/geo';
import { levelsWithin } from '../map/relief.js';
import { boundsOf, type Ground, groundOf, likelySystemOf, toWorld } from '../model/ground.js';
import { pointBetween } from '../model/numbers.js';
import type { MapSheet } from './export.js';
import { cutLine, cutOutline } from './world-edges.js';

/** A line that is straight on the map is curved in degrees, so it goes out in pieces of about this many. */
const PIECE = 0.1;
const MOST_PIECES = 400;

const feature = (properties: object, type: string, coordinates: readonly unknown[]) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});

/** The contours, the profile's line and the polygon: in longitude and latitude, where the terrain has a place. */
export function exportGeoJson({ grid, info, contourInterval, line, polygon }: MapSheet): string {
  const bounds = boundsOf(info, grid);
  const { toDegrees } = groundOf(info, grid);
  const from = likelySystemOf(info, grid);
  const along = (corners: readonly Point[]): number[][] =>
    (toDegrees ? inPieces(corners, toDegrees) : corners).map((cell) => toWorld(bounds, grid, cell));
  const linesOf = (path: number[][]): number[][][] =>
    toDegrees ? inDegrees(path, from).flatMap(cutLine) : [path];

  const levels = contourInterval === null ? [] : levelsWithin(stats(grid), contourInterval);
  const features = contours(grid, { levels, bounds }).features.map(({ properties, geometry }) =>
    feature(properties, geometry.type, geometry.coordinates.flatMap(linesOf)),
  );
  if (line) {
    const parts = linesOf(along([line.from, line.to]));
    const [type, coordinates] = parts.length === 1 ? ['LineString', parts[0]] : ['MultiLineString', parts];
    features.push(feature({ name: 'Profile' }, type, coordinates));
  }
  if (polygon.length >= 3) {
    const outline = along([...polygon, polygon[0]]);
    // Dissolving turns the outline the way that GeoJSON asks for, and splits one that crosses itself.
    const parts = toDegrees ? cutOutline(inDegrees(outline, from).flat()) : dissolve([outline]).coordinates;
    features.push(feature({ name: 'Area' }, 'MultiPolygon', parts));
  }
  // Seven decimals of a degree are a centimetre.
  return JSON.stringify({ type: 'FeatureCollection', features }, (_, value: unknown) =>
    typeof value === 'number' ? Number(value.toFixed(7)) : value,
  );
}

function inPieces(corners: readonly Point[], toDegrees: NonNullable<Ground['toDegrees']>): Point[] {
  return corners.flatMap((to, i) => {
    if (i === 0) return [to];
    const from = corners[i - 1];
    const [a, b] = [from, to].map(toDegrees);
    const needed = Math.floor(Math.hypot(b[0] - a[0], b[1] - a[1]) / PIECE) + 1;
    const count = needed < MOST_PIECES ? needed : MOST_PIECES;
    return Array.from({ length: count }, (_, piece) => pointBetween(from, to, (piece + 1) / count));
  });
}

/** The parts of a line that lie on the Earth, which the corners of some world maps do not. */
function inDegrees(line: number[][], from: ReturnType<typeof likelySystemOf>): number[][][] {
  const move = (coordinates: number[][]): number[][] | undefined => {
    try {
      return transformGeoJson({ type: 'LineString', coordinates }, { from }).coordinates;
    } catch (error) {
      if (error instanceof DomainError) return undefined;
      throw error;
    }
  };
  const whole = move(line);
  if (whole) return [whole];
  const runs: number[][][] = [[]];
  for (const point of line) {
    if (move([point])) runs.at(-1)!.push(point);
    else runs.push([]);
  }
  return runs.filter(({ length }) => length > 0).map((run) => move(run)!);
}
