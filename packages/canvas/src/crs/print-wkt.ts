import { METERS_PER } from '@grid/core';
import { printProjection, type Projection } from './projections.js';
import { authority, quote } from './wkt.js';

export const RADIANS = Math.PI / 180;

/** A geographic system that has no code. */
export interface GeographicParts {
  readonly name?: string;
  readonly datum?: string;
  readonly ellipsoid?: string;
  readonly radius: number;
  /** 0 for a sphere. */
  readonly inverseFlattening: number;
  readonly toWgs84?: readonly number[];
  readonly meridian?: string;
  /** Degrees east of Greenwich. */
  readonly meridianAt?: number;
  /** The degrees in one unit. */
  readonly unit?: number;
}

export const WGS84_SHAPE: GeographicParts = { radius: 6_378_137, inverseFlattening: 298.257223563 };

const NAMED_LENGTHS = [
  ['metre', 1, 9001],
  ['foot', METERS_PER.foot, 9002],
  ['US survey foot', METERS_PER['us-survey-foot'], 9003],
] as const;

export const isSameLength = (a: number, b: number): boolean => Math.abs(a / b - 1) < 1e-7;

export const lengthCode = (meters: number): number | undefined =>
  NAMED_LENGTHS.find(([, size]) => isSameLength(size, meters))?.[2];

export function printLength(meters: number): string {
  const [name, size, code] = NAMED_LENGTHS.find((unit) => isSameLength(unit[1], meters)) ?? [
    'unknown',
    meters,
  ];
  return `UNIT["${name}",${size}${code ? `,${authority(code)}` : ''}]`;
}

export function printGeographic(parts: GeographicParts): string {
  const {
    name = 'unknown',
    datum = 'unknown',
    ellipsoid = 'unknown',
    toWgs84,
    meridianAt = 0,
    unit = 1,
  } = parts;
  const shape = `SPHEROID[${quote(ellipsoid)},${parts.radius},${parts.inverseFlattening}]`;
  const shift = toWgs84 ? `,TOWGS84[${[...toWgs84, 0, 0, 0, 0].slice(0, 7).join(',')}]` : '';
  const meridian = `PRIMEM[${quote(parts.meridian ?? (meridianAt ? 'unknown' : 'Greenwich'))},${meridianAt}]`;
  const angle =
    unit === 1 ? `UNIT["degree",0.0174532925199433,${authority(9122)}]` : `UNIT["unknown",${unit * RADIANS}]`;
  return `GEOGCS[${quote(name)},DATUM[${quote(datum)},${shape}${shift}],${meridian},${angle}]`;
}

/** The order of latitude and longitude says nothing inside a projected system. */
export const withoutAxes = (base: string): string => base.replace(/,AXIS\[[^\]]*\]/g, '');

export function printProjected(name: string, base: string, projection: Projection, unit: number): string {
  const outward = (projection.parameters.lat ?? 0) < 0 ? 'NORTH' : 'SOUTH';
  const axes =
    projection.method === 'Polar_Stereographic'
      ? `AXIS["Easting",${outward}],AXIS["Northing",${outward}]`
      : projection.method.endsWith('South_Orientated')
        ? 'AXIS["Westing",WEST],AXIS["Southing",SOUTH]'
        : 'AXIS["Easting",EAST],AXIS["Northing",NORTH]';
  return `PROJCS[${quote(name)},${withoutAxes(base)},${printProjection(projection)},${printLength(unit)},${axes}]`;
}

export const printLocal = (unit: number, name = 'unknown'): string =>
  `LOCAL_CS[${quote(name)},${printLength(unit)},AXIS["Easting",EAST],AXIS["Northing",NORTH]]`;

export function printVertical(name: string, datum: string, unit: number, datumCode?: number): string {
  const code = datumCode ? `,${authority(datumCode)}` : '';
  return `VERT_CS[${quote(name)},VERT_DATUM[${quote(datum)},2005${code}],${printLength(unit)},AXIS["Up",UP]]`;
}
