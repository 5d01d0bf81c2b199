import type { Size } from '@grid/core';
import { FOOT, guessUnit, type Placement, US_SURVEY_FOOT } from '../../raster/placement.js';
import type { Directory } from './directory.js';
import { GEO_KEY, MODEL, TAG } from './tags.js';

const PIXEL_IS_POINT = 2;
const USER_DEFINED = 32_767;
const METRES_BY_UNIT: Partial<Record<number, number>> = {
  9001: 1,
  9002: FOOT,
  9003: US_SURVEY_FOOT,
  9036: 1000,
};

export interface Georeference {
  readonly placement?: Placement;
  /** Whether the stored columns run from east to west, and the rows from south to north. */
  readonly flipsX?: boolean;
  readonly flipsY?: boolean;
}

/** Places a level of the given size, which covers the same ground as the full one. */
export async function readGeoreference(directory: Directory, full: Size, level: Size): Promise<Georeference> {
  const transform = await readTransform(directory);
  if (!transform?.every(Number.isFinite)) return {};
  const keys = await readKeys(directory);
  // X = a·x + b·y + c and Y = d·x + e·y + f.
  const [a, b, c, d, e, f] = transform;
  const cellSize = {
    x: Math.hypot(a, d) * (full.width / level.width),
    y: Math.hypot(b, e) * (full.height / level.height),
  };
  if (!(cellSize.x > 0 && cellSize.y > 0)) return {};

  const model =
    keys.get(GEO_KEY.modelType) ??
    (keys.has(GEO_KEY.projectedCrs)
      ? MODEL.projected
      : keys.has(GEO_KEY.geographicCrs)
        ? MODEL.geographic
        : undefined);
  const code = keys.get(model === MODEL.geographic ? GEO_KEY.geographicCrs : GEO_KEY.projectedCrs);
  const crs = code && code < USER_DEFINED ? `EPSG:${code}` : undefined;
  const metres = METRES_BY_UNIT[keys.get(GEO_KEY.linearUnit) ?? 0] ?? keys.get(GEO_KEY.linearUnitSize) ?? 1;
  const unit = model === MODEL.geographic ? 'degree' : metres;
  if (b !== 0 || d !== 0) return { placement: { cellSize, unit, crs } };

  const shift = keys.get(GEO_KEY.rasterType) === PIXEL_IS_POINT ? 0.5 : 0;
  const xs = [c - shift * a, c - shift * a + a * full.width];
  const ys = [f - shift * e, f - shift * e + e * full.height];
  const bounds = {
    minX: Math.min(...xs),
    minY: Math.min(...ys),
    maxX: Math.max(...xs),
    maxY: Math.max(...ys),
  };
  return {
    placement: { bounds, cellSize, crs, unit: model === undefined ? guessUnit(bounds, Math.abs(a)) : unit },
    flipsX: a < 0,
    flipsY: e > 0,
  };
}

async function readTransform(directory: Directory): Promise<number[] | undefined> {
  const [scaleX, scaleY] = await directory.values('pixelScale');
  if (scaleX && scaleY && directory.count('tiepoint') >= 6) {
    const [x, y, , worldX, worldY] = await directory.values('tiepoint', 0, 6);
    // A negative scale is a writer's slip for north-up, and GDAL takes it so.
    return [scaleX, 0, worldX - x * scaleX, 0, -Math.abs(scaleY), worldY + y * Math.abs(scaleY)];
  }
  const matrix = await directory.values('transformation');
  return matrix.length === 16 ? [0, 1, 3, 4, 5, 7].map((i) => matrix[i]) : undefined;
}

async function readKeys(directory: Directory): Promise<Map<number, number>> {
  const entries = await directory.values('geoKeys');
  const doubles = await directory.values('geoDoubles');
  const keys = new Map<number, number>();
  for (let at = 4; at + 4 <= entries.length; at += 4) {
    const [key, place, , value] = entries.subarray(at, at + 4);
    if (place === 0) keys.set(key, value);
    else if (place === TAG.geoDoubles && doubles[value] > 0) keys.set(key, doubles[value]);
  }
  return keys;
}
