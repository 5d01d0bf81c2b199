import type { Region, Size } from '@grid/core';
import type { Bounds, RasterInfo } from './raster.js';

/** Where a raster lies. */
export interface Placement {
  readonly cellSize: { readonly x: number; readonly y: number };
  readonly bounds?: Bounds;
  /** Degrees, or the metres in one unit. */
  readonly unit: 'degree' | number;
  readonly crs?: string;
}

export const FOOT = 0.3048;
export const US_SURVEY_FOOT = 1200 / 3937;

// WGS 84: the equator's radius, and the eccentricity squared.
const RADIUS = 6_378_137;
const E2 = 0.00669437999014;
const RADIANS = Math.PI / 180;

export function placeWindow(
  placement: Placement | undefined,
  size: Size,
  { x, y, width, height }: Region,
): Placement | undefined {
  if (!placement?.bounds) return placement;
  const { bounds, cellSize } = placement;
  return {
    ...placement,
    bounds: {
      minX: bounds.minX + x * cellSize.x,
      minY: bounds.minY + (size.height - y - height) * cellSize.y,
      maxX: bounds.maxX - (size.width - x - width) * cellSize.x,
      maxY: bounds.maxY - y * cellSize.y,
    },
  };
}

export function describePlacement(
  placement: Placement,
  override?: 'degree' | 'meter' | 'foot',
): Pick<RasterInfo, 'bounds' | 'cellSize' | 'groundCellSize' | 'crs'> {
  const { bounds, cellSize, crs } = placement;
  const unit = override ? ({ degree: 'degree', meter: 1, foot: FOOT } as const)[override] : placement.unit;
  const metres = metresPerUnit({ ...placement, unit });
  return {
    ...(bounds && { bounds }),
    cellSize,
    ...(metres && { groundCellSize: { x: cellSize.x * metres.x, y: cellSize.y * metres.y } }),
    ...(crs && { crs }),
  };
}

function metresPerUnit({ bounds, unit, crs }: Placement): { x: number; y: number } | undefined {
  const middle = bounds && (bounds.minY + bounds.maxY) / 2;
  if (unit === 'degree')
    return middle === undefined || Math.abs(middle) >= 90
      ? undefined
      : metresPerRadian(middle * RADIANS, RADIANS);
  if (crs !== 'EPSG:3857' || middle === undefined) return { x: unit, y: unit };
  // Web Mercator's metre is true only on the equator.
  const latitude = Math.atan(Math.sinh(middle / RADIUS));
  const { x, y } = metresPerRadian(latitude, 1 / RADIUS);
  return { x, y: y * Math.cos(latitude) };
}

/** Along the parallel and along the meridian, times a factor. */
function metresPerRadian(latitude: number, factor: number): { x: number; y: number } {
  const w = Math.sqrt(1 - E2 * Math.sin(latitude) ** 2);
  return { x: (factor * RADIUS * Math.cos(latitude)) / w, y: (factor * RADIUS * (1 - E2)) / w ** 3 };
}

export function fitsGlobe({ minX, minY, maxX, maxY }: Bounds, margin: number): boolean {
  return minX >= -180 - margin && maxX <= 360 + margin && minY >= -90 - margin && maxY <= 90 + margin;
}

/** For a file that names no unit. Small cells on the globe are degrees, unless they look like a model's that starts at 0. */
export function guessUnit(bounds: Bounds, cell: number): Placement['unit'] {
  if (!fitsGlobe(bounds, cell)) return 1;
  const circlesGlobe = Math.abs(bounds.maxX - bounds.minX - 360) <= cell && bounds.minY < -cell;
  const startsAtZero = Math.abs(bounds.minX) <= cell && Math.abs(bounds.minY) <= cell;
  return circlesGlobe || cell < (startsAtZero ? 0.001 : 0.5) ? 'degree' : 1;
}
