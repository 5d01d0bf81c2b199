import { Grid, type PlacedGrid, type Raster } from '@grid/core';
import { derive, type Frame, frameOf, gridOf, toWorld } from '../rasters/placed.js';
import { RADIANS, zoneArea } from '../systems/projection.js';
import { type System, systemOf } from '../systems/system.js';

/** Areas vary so slowly that they are interpolated over this many metres, to about a millionth. */
const REACH = 10_000;

/** Exact, for cells between meridians and parallels. */
function fillByRows(
  areas: Float64Array,
  { width, height, transform }: Frame,
  system: System,
  turn: number,
): void {
  const [left, a, , top, , e] = transform;
  const latitudeOf = (y: number): number => {
    const [, latitude] = system.toDegrees(left, top + e * y);
    return Number.isNaN(latitude) ? 90 * Math.sign(top + e * y) : latitude;
  };
  for (let y = 0; y < height; y++) {
    const zone = zoneArea(system, latitudeOf(y)) - zoneArea(system, latitudeOf(y + 1));
    areas.fill(Math.abs((zone * 2 * Math.PI * a) / turn), y * width, (y + 1) * width);
  }
}

/** From the cross product of a cell's two directions in space, which also holds at a pole. */
function areaAt({ transform }: Frame, system: System, x: number, y: number): number {
  const e2 = system.flattening * (2 - system.flattening);
  const inSpace = (dx: number, dy: number): number[] => {
    const [longitude, latitude] = system.toDegrees(...toWorld(transform, x + 0.5 + dx, y + 0.5 + dy));
    const [lambda, phi] = [longitude * RADIANS, latitude * RADIANS];
    const n = system.radius / Math.sqrt(1 - e2 * Math.sin(phi) ** 2);
    return [
      n * Math.cos(phi) * Math.cos(lambda),
      n * Math.cos(phi) * Math.sin(lambda),
      n * (1 - e2) * Math.sin(phi),
    ];
  };
  const [p, q] = [
    [0.5, 0],
    [0, 0.5],
  ].map(([dx, dy]) => {
    const start = inSpace(-dx, -dy);
    return inSpace(dx, dy).map((value, k) => value - start[k]);
  });
  return Math.hypot(p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]);
}

function fillByLattice(areas: Float64Array, frame: Frame, system: System): void {
  const { width, height } = frame;
  const step = Math.max(
    1,
    Math.floor(REACH / Math.sqrt(areaAt(frame, system, width >> 1, height >> 1))) || 1,
  );
  const rowAt = (y: number): number[] =>
    Array.from({ length: Math.ceil(width / step) + 1 }, (_, i) => areaAt(frame, system, i * step, y));
  const mix = (a: number, b: number, share: number): number => (share === 0 ? a : a + share * (b - a));
  let [upper, lower] = [[] as number[], rowAt(0)];
  for (let y = 0; y < height; y++) {
    if (y % step === 0) [upper, lower] = [lower, rowAt(y + step)];
    const row = upper.map((area, i) => mix(area, lower[i], (y % step) / step));
    for (let x = 0; x < width; x++) {
      const i = Math.floor(x / step);
      areas[y * width + x] = mix(row[i], row[i + 1], x / step - i);
    }
  }
}

/**
 * The area of each cell on the ellipsoid, in square metres, with no-data where the raster has none. Its sum over a
 * zone is the true area of the zone's data, in any system.
 *
 * @example
 * zonalStats(cellAreas(raster).grid, transformGeoJson(zone, { to: raster }), { bounds: raster.bounds }).sum;
 */
export function cellAreas(raster: PlacedGrid): Raster {
  const { width, height, channels, data: values } = gridOf(raster);
  const [system, frame] = [systemOf(raster), frameOf(raster)];
  const grid = Grid.create({ width, height, dtype: 'float64' });
  const [, , b, , d] = frame.transform;
  if (system.turn && b === 0 && d === 0) fillByRows(grid.data, frame, system, system.turn.length);
  else fillByLattice(grid.data, frame, system);
  for (let i = 0; i < width * height; i++) if (Number.isNaN(values[i * channels])) grid.data[i] = NaN;
  return derive({ grid, format: raster.format }, grid, frame.transform, raster);
}
