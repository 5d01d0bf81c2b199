import type { Point } from '../grid/shape.js';
import type { Ground } from './raster.js';

const WGS84_RADIUS = 6_378_137;
const WGS84_FLATTENING = 1 / 298.257223563;
const RADIANS = Math.PI / 180;

/**
 * The metres that one unit spans to the east and to the north at a y coordinate. A cell centred on a pole
 * still has a width, so a latitude is kept `margin` units from there.
 */
export function metersPerUnit(ground: Ground, y: number, margin = 0): Point {
  const { kind, unit, radius = WGS84_RADIUS, equatorScale = 1, equatorY = 0 } = ground;
  if (kind === 'flat') return { x: unit, y: unit };
  const { flattening = ground.radius === undefined ? WGS84_FLATTENING : 0 } = ground;
  const e2 = flattening * (2 - flattening);
  // Radians of longitude in one unit.
  const turn = kind === 'geographic' ? unit * RADIANS : unit / (radius * equatorScale);
  const isConformal = kind === 'mercator' || kind === 'web-mercator';
  const climb = kind === 'equirectangular' ? unit / radius : turn;
  const highest = Math.PI / 2 - Math.min(1, margin * climb);
  const latitude = isConformal
    ? mercatorLatitude((y - equatorY) * climb, kind === 'mercator' ? Math.sqrt(e2) : 0)
    : Math.max(-highest, Math.min(highest, (y - equatorY) * climb));

  const w = Math.sqrt(1 - e2 * Math.sin(latitude) ** 2);
  const east = (turn * radius * Math.cos(latitude)) / w;
  if (kind === 'mercator') return { x: east, y: east };
  const north = (climb * radius * (1 - e2)) / w ** 3;
  // Web Mercator applies the sphere's formulas to the ellipsoid's latitudes.
  return { x: east, y: isConformal ? north * Math.cos(latitude) : north };
}

/** From the isometric latitude, on an ellipsoid of eccentricity e. Each round gains two digits on the Earth. */
function mercatorLatitude(isometric: number, e: number): number {
  let latitude = 0;
  for (let round = 0; round < 8; round++)
    latitude = Math.atan(Math.sinh(isometric + e * Math.atanh(e * Math.sin(latitude))));
  return latitude;
}
