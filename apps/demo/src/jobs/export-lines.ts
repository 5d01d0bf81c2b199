import { contours, dissolve } from '@grid/canvas/vector';
import { type Point, stats } from '@grid/core';
import { transformGeoJson } from '@grid/geo';
import { levelsWithin } from '../map/relief.js';
import { boundsOf, groundOf, systemOf, toWorld } from '../model/ground.js';
import type { MapSheet } from './export.js';

/** The contours, the profile's line and the polygon: in longitude and latitude, where the terrain has a place. */
export function exportGeoJson({ grid, info, contourInterval, line, polygon }: MapSheet): string {
  const bounds = boundsOf(info, grid);
  const place = (cell: Point): number[] => toWorld(bounds, grid, cell);
  const levels = contourInterval === null ? [] : levelsWithin(stats(grid), contourInterval);
  const feature = (name: string, type: string, coordinates: unknown) => ({
    type: 'Feature',
    properties: { name },
    geometry: { type, coordinates },
  });
  const features = [
    ...contours(grid, { levels, bounds }).features,
    ...(line ? [feature('Profile', 'LineString', [line.from, line.to].map(place))] : []),
    // Dissolving turns the outline the way that GeoJSON asks for, and splits one that crosses itself.
    ...(polygon.length >= 3
      ? [feature('Area', 'MultiPolygon', dissolve([polygon.map(place)]).coordinates)]
      : []),
  ];
  const own = { type: 'FeatureCollection', features };
  const placed = groundOf(info, grid).toDegrees ? transformGeoJson(own, { from: systemOf(info) }) : own;
  // Seven decimals of a degree are a centimetre.
  return JSON.stringify(placed, (_, value: unknown) =>
    typeof value === 'number' ? Number(value.toFixed(7)) : value,
  );
}
