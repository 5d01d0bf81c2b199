import {
  type Bounds,
  DomainError,
  type GeoTransform,
  geoTransformOf,
  type Grid,
  type Ground,
  METERS_PER,
  type RasterInfo,
  ValidationError,
} from '@grid/core';
import { describeValue, requireChoice, requireFiniteNumber } from '@grid/core/kernel';
import { isSameLength, printGeographic, printLocal, WGS84_SHAPE } from '../crs/print-wkt.js';
import {
  type CoordinateSystem,
  DEGREES,
  epsgNumber,
  FLAT,
  groundOfCode,
  loadEpsg,
  systemOfText,
} from '../crs/system.js';
import { systemInUnit } from '../crs/system-text.js';
import { fitsGlobe, guessGround, placeByTransform } from '../raster/placement.js';
import { withUnit } from '../read/summarize.js';
import type { RasterMetadata } from './metadata.js';

export interface PlaceToWrite {
  readonly transform?: GeoTransform;
  /** Where they are given, and agree with the transform. */
  readonly bounds?: Bounds;
  /** Where it has both `crs` and `wkt`, they are one system, or differ only in their unit. */
  readonly system: CoordinateSystem;
}

type Own = Partial<RasterInfo> & Pick<RasterMetadata, 'unit'>;

/** The place that options and a raster's own fields give between them. */
export async function placeToWrite(grid: Grid, own: Own, options: RasterMetadata): Promise<PlaceToWrite> {
  if (options.place === false) return { system: {} };
  const { geoTransform = own.geoTransform, bounds = options.geoTransform ? undefined : own.bounds } = options;
  if (bounds) {
    for (const edge of ['minX', 'minY', 'maxX', 'maxY'] as const)
      requireFiniteNumber(`bounds.${edge}`, bounds[edge]);
    if (bounds.maxX <= bounds.minX || bounds.maxY <= bounds.minY)
      throw new DomainError('bounds must have maxX above minX, and maxY above minY');
  }
  if (geoTransform && !placeByTransform(geoTransform))
    throw new DomainError('geoTransform must be six finite numbers that give a cell an area');
  const { width, height } = options.geoTransform ? grid : own;
  const transform = geoTransformOf({ grid, width, height, geoTransform, bounds });

  const isReplaced = (options.crs ?? own.crs) !== own.crs || (options.wkt ?? own.wkt) !== own.wkt;
  const { crs, wkt } = isReplaced ? options : own;
  const { unit = own.unit, verticalCrs = own.verticalCrs } = options;
  if (unit !== undefined) requireChoice<string>('unit', unit, ['degree', ...Object.keys(METERS_PER)]);
  const guess = guessGround(transform && { transform }, grid);
  const stated = withUnit(isReplaced ? undefined : (own.ground ?? groundOfSizes(own)), unit);
  const system =
    crs !== undefined && crs !== null
      ? await codedSystem(crs, wkt, stated, unit !== undefined, bounds)
      : wkt !== undefined
        ? await systemOfText(requireText('wkt', wkt), false)
        : transform && stated && (stated.kind !== guess.kind || stated.unit !== guess.unit)
          ? namelessSystem(stated)
          : {};
  return {
    transform,
    bounds,
    system: { ...system, ...(verticalCrs !== undefined && (await verticalPart(verticalCrs))) },
  };
}

function requireText(name: string, text: unknown): string {
  if (typeof text === 'string' && /^\s*\w+\s*[[(]/.test(text)) return text;
  throw new ValidationError(
    `${name} must be WKT${name === 'wkt' ? '' : ' or an EPSG code'}, not ${describeValue(text)}`,
  );
}

async function verticalPart(verticalCrs: string): Promise<CoordinateSystem> {
  if (epsgNumber(verticalCrs)) return { verticalCrs };
  const system = await systemOfText(requireText('verticalCrs', verticalCrs), false);
  if (system.verticalCrs) return { verticalCrs: system.verticalCrs };
  throw new ValidationError(`verticalCrs must be a vertical system, not ${describeValue(verticalCrs)}`);
}

async function codedSystem(
  crs: string,
  text: string | undefined,
  stated: Ground | undefined,
  isAsked: boolean,
  bounds?: Bounds,
): Promise<CoordinateSystem> {
  if (/^EPSG:\d+\+\d+$/i.test(crs)) return systemOfText(crs);
  const code = epsgNumber(crs);
  // An .aux.xml holds any name that GDAL may know, while GeoTIFF's writer refuses it.
  if (!code || code < 1024) return { crs };
  const known = await groundOfCode(code);
  // A caller who replaces a raster's code leaves its old text behind.
  const isCurrent =
    text !== undefined &&
    ((await systemOfText(text)).crs === `EPSG:${code}` ||
      nameOf(text) === nameOf((await loadEpsg()).horizontalWkt(code)));
  const wkt = isCurrent ? text : undefined;
  if (!known) return { crs, wkt, ground: stated ?? (bounds && fitsGlobe(bounds, 1) ? DEGREES : FLAT) };
  // Metres may be a mere guess from a file that named no system.
  const isMeant =
    stated &&
    stated.kind !== 'geographic' &&
    known.kind !== 'geographic' &&
    (isAsked || isCurrent || stated.unit !== 1);
  return isMeant && !isSameLength(stated.unit, known.unit)
    ? systemInUnit(code, stated.unit)
    : { crs, wkt, ground: known };
}

const nameOf = (wkt = ''): string | undefined => /"([^"]*)"/.exec(wkt)?.[1];

/** For a raster that has only its two cell sizes to tell its unit. */
function groundOfSizes({ cellSize, groundCellSize }: Own): Ground | undefined {
  const meters = cellSize && groundCellSize ? groundCellSize.y / cellSize.y : NaN;
  const unit = Object.values(METERS_PER).find((size) => isSameLength(size, meters));
  return meters > 1e5 ? DEGREES : unit ? { kind: 'flat', unit } : undefined;
}

/** Keeps a unit that a reader would not guess. */
function namelessSystem(ground: Ground): CoordinateSystem {
  const { kind, unit, radius, flattening } = ground;
  const shape = radius ? { radius, inverseFlattening: flattening ? 1 / flattening : 0 } : WGS84_SHAPE;
  return { ground, wkt: kind === 'geographic' ? printGeographic({ ...shape, unit }) : printLocal(unit) };
}
