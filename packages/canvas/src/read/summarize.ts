import { type Ground, METERS_PER, type RasterInfo, type Size } from '@grid/core';
import { DEGREES, heightUnitOf } from '../crs/system.js';
import { describePlacement } from '../raster/placement.js';
import type { Job } from './job.js';
import type { ReadRasterOptions } from './options.js';
import type { Metadata, Stored } from './stored.js';

/** Puts what every format says into the one model. */
export function summarize(
  {
    placement,
    system = {},
    noData: marker,
    bandUnit,
    details,
    transparent,
  }: Metadata & Pick<Stored, 'transparent'>,
  { width, height, channels = 1 }: Size & { readonly channels?: number },
  { options, format, sides }: Job,
): RasterInfo {
  const { crs, wkt, verticalCrs, verticalUnit } = system;
  const ground = withUnit(system.ground, options.unit);
  const groundUnit = ground && ground.kind !== 'geographic' && heightUnitOf(ground.unit);
  // As gdaldem assumes, heights over a ground in feet are in feet.
  const implied = groundUnit && groundUnit !== 'meter' ? METERS_PER[groundUnit] : undefined;
  const stated = options.heightUnit
    ? METERS_PER[options.heightUnit]
    : options.encoding
      ? 1
      : (bandUnit ?? verticalUnit);
  const fields = {
    noData: options.noData ?? marker ?? (channels === 1 && !options.encoding ? transparent?.[0] : undefined),
    ground,
    crs,
    wkt,
    verticalCrs,
    ...(placement && ground && describePlacement(placement, { width, height }, ground)),
    ...describeHeights(details, stated ?? implied),
    warnings: sides.warnings.size > 0 ? [...sides.warnings] : undefined,
  };
  return {
    format,
    width,
    height,
    bands: channels,
    overviews: [],
    ...details,
    ...Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)),
  };
}

export function withUnit(ground: Ground | undefined, unit: ReadRasterOptions['unit']): Ground | undefined {
  if (unit === undefined) return ground;
  const isGeographic = ground?.kind === 'geographic';
  if (unit === 'degree') return isGeographic ? { ...ground, unit: 1 } : DEGREES;
  return { kind: 'flat', ...(!isGeographic && ground), unit: METERS_PER[unit] };
}

/** A unit that the model has no name for, such as the centimetre, goes into the scale. */
function describeHeights(
  { scale = 1, offset = 0 }: Metadata['details'] = {},
  meters?: number,
): Partial<RasterInfo> {
  if (meters === undefined) return {};
  const heightUnit = heightUnitOf(meters);
  return heightUnit
    ? { heightUnit }
    : { heightUnit: 'meter', scale: scale * meters, offset: offset * meters };
}
