import {
  type Bounds,
  describePlace,
  type GeoTransform,
  type Ground,
  type RasterInfo,
  type Region,
  type Size,
} from '@grid/core';
import { DEGREES, FLAT } from '../crs/system.js';

/** Where a file's cells lie, in the order in which they are stored. */
export interface Placement {
  readonly transform?: GeoTransform;
  /** Where the file states its edges, which then keep their digits. */
  readonly bounds?: Bounds;
  /** For a file that gives this and no position. */
  readonly cellSize?: { readonly x: number; readonly y: number };
}

/** Which cells of a file were read, and how they were turned afterwards. */
export interface Framing {
  /** Of the whole level. */
  readonly size: Size;
  /** In the stored order. */
  readonly region: Region;
  /** As EXIF numbers it. */
  readonly orientation: number;
}

export function placeByBounds(bounds: Bounds, x: number, y: number): Placement {
  return { bounds, transform: [bounds.minX, x, 0, bounds.maxY, 0, -y] };
}

/** Nothing for numbers that are no transform, or that give the cells no area. */
export function placeByTransform(t: readonly number[]): Placement | undefined {
  const area = t[1] * t[5] - t[2] * t[4];
  const isSound = t.length === 6 && t.every(Number.isFinite) && area !== 0 && Number.isFinite(area);
  return isSound ? { transform: [t[0], t[1], t[2] + 0, t[3], t[4] + 0, t[5]] } : undefined;
}

/** Places a window of a level that covers the same ground as the full size. A window counts from the north-west. */
export function frameWindow(
  stored: Placement | undefined,
  full: Size,
  size: Size,
  window: Region,
): Framing & { placement?: Placement } {
  if (!stored?.transform) return { size, region: window, orientation: 1, placement: stored };
  const t = stored.transform;
  const isRotated = t[2] !== 0 || t[4] !== 0;
  const [flipsX, flipsY] = [!isRotated && t[1] < 0, !isRotated && t[5] > 0];
  const [across, down] = [full.width / size.width, full.height / size.height];
  const [farX, farY] = [t[0] + t[1] * full.width, t[3] + t[5] * full.height];
  const [a, b] = [(flipsX ? -t[1] : t[1]) * across, t[2] * down];
  const [d, e] = [t[4] * across, (flipsY ? -t[5] : t[5]) * down];
  const whole = stored.bounds ?? {
    minX: Math.min(t[0], farX),
    minY: Math.min(t[3], farY),
    maxX: Math.max(t[0], farX),
    maxY: Math.max(t[3], farY),
  };
  const { x, y, width, height } = window;
  const [right, below] = [size.width - x - width, size.height - y - height];
  const left = (isRotated ? t[0] : whole.minX) + x * a + y * b;
  const top = (isRotated ? t[3] : whole.maxY) + x * d + y * e;
  const bounds = { minX: left, minY: whole.minY - below * e, maxX: whole.maxX - right * a, maxY: top };
  return {
    size,
    region: { x: flipsX ? right : x, y: flipsY ? below : y, width, height },
    orientation: flipsY ? (flipsX ? 3 : 4) : flipsX ? 2 : 1,
    placement: { transform: [left, a, b, top, d, e], ...(!isRotated && { bounds }) },
  };
}

export function describePlacement(
  { transform, bounds, cellSize }: Placement,
  size: Size,
  ground: Ground,
): Partial<RasterInfo> {
  if (transform) return { ...describePlace(size, transform, ground), ...(bounds && { bounds }) };
  if (!cellSize || ground.kind === 'geographic') return { cellSize, ground };
  return { cellSize, ground, groundCellSize: { x: cellSize.x * ground.unit, y: cellSize.y * ground.unit } };
}

export function fitsGlobe({ minX, minY, maxX, maxY }: Bounds, margin: number): boolean {
  return minX >= -180 - margin && maxX <= 360 + margin && minY >= -90 - margin && maxY <= 90 + margin;
}

/** For a file that names no unit. Small cells on the globe are degrees, unless they look like a model's that starts at 0. */
export function guessGround(placement: Placement | undefined, size: Size): Ground {
  const { transform, bounds } = frameWindow(placement, size, size, { ...size, x: 0, y: 0 }).placement ?? {};
  if (!transform || !bounds) return FLAT;
  const cell = Math.max(transform[1], -transform[5]);
  if (!fitsGlobe(bounds, cell)) return FLAT;
  const circlesGlobe = Math.abs(bounds.maxX - bounds.minX - 360) <= 1.001 * cell && bounds.minY < -cell;
  const startsAtZero = Math.abs(bounds.minX) <= cell && Math.abs(bounds.minY) <= cell;
  return circlesGlobe || cell < (startsAtZero ? 0.001 : 0.5) ? DEGREES : FLAT;
}
