import { FormatError, METERS_PER } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { ellipsoidWkt, geographicWkt, projectionByCode } from './epsg.js';
import { printGeographic, printLocal, printProjected } from './print-wkt.js';
import { type Projection, type Role, utm } from './projections.js';
import { type CoordinateSystem, lengthOfName, systemOfText } from './system.js';
import { parseWkt, plainName } from './wkt.js';

const BASES = new Map(
  Object.entries({
    nad27: 4267,
    nad83: 4269,
    wgs84: 4326,
    wgs72: 4322,
    eur: 4230,
    ed50: 4230,
    gda94: 4283,
    etrs89: 4258,
  }),
);
const ELLIPSOIDS = new Map(
  Object.entries({
    clarke1866: 7008,
    grs80: 7019,
    grs1980: 7019,
    wgs84: 7030,
    int1909: 7022,
    international1909: 7022,
    airy: 7001,
    bessel: 7004,
    krasovsky: 7024,
  }),
);

/** The method, and the roles of the lines under "Parameters". */
const CONIC = ['parallel1', 'parallel2', 'lon', 'lat', 'x', 'y'] as const;
const METHODS = new Map<string, readonly [string, ...Role[]]>([
  ['albers', ['Albers_Conic_Equal_Area', ...CONIC]],
  ['lambert', ['Lambert_Conformal_Conic_2SP', ...CONIC]],
  ['transverse', ['Transverse_Mercator', 'scale', 'lon', 'lat', 'x', 'y']],
  ['polar', ['Polar_Stereographic', 'lon', 'lat', 'x', 'y']],
  ['mercator', ['Mercator_2SP', 'lon', 'parallel1', 'x', 'y']],
  ['polyconic', ['Polyconic', 'lon', 'lat', 'x', 'y']],
]);

/** A geographic system by the short name of its datum, as ArcInfo and ENVI write it. */
export function baseByName(datum: string | undefined): string | undefined {
  const name = plainName(datum)
    .replace(/^northamerica19/, 'nad')
    .replace(/^european19/, 'ed');
  return geographicWkt(BASES.get(name) ?? 0);
}

/** The lines of keys and values that ArcInfo wrote before there was WKT. A projection that is not known keeps its unit. */
export async function systemOfArcInfo(text: string): Promise<CoordinateSystem> {
  const [head, tail = ''] = text.split(/^[ \t]*parameters\b.*$/im);
  const field = (key: string): string | undefined =>
    new RegExp(`^[ \\t]*${key}[ \\t]+(\\S+)`, 'im').exec(head)?.[1];
  const name = plainName(field('projection'));
  const verticalUnit = lengthOf(field('zunits'));
  const base = baseByName(field('datum')) ?? baseOnEllipsoid(field('spheroid'));
  if (name === 'geographic') {
    const system = await systemOfText(base);
    const isSeconds = /^ds$/i.test(field('units') ?? '');
    return { ...(isSeconds ? { ground: { kind: 'geographic', unit: 1 / 3600 } } : system), verticalUnit };
  }
  const unit = lengthOf(field('units') ?? 'meters');
  if (unit === undefined) throw new FormatError(`the unit ${describeValue(field('units'))} is not known`);
  const projection = projectionOf(name, field, tail, unit);
  const wkt = projection
    ? printProjected('unnamed', base, projection, unit)
    : printLocal(unit, field('projection'));
  return { ...(await systemOfText(wkt)), verticalUnit };
}

/** ArcInfo's foot is the survey foot, and a number counts the units in a metre. */
function lengthOf(word = ''): number | undefined {
  if (/^feet$/i.test(word)) return METERS_PER['us-survey-foot'];
  return Number(word) > 0 ? 1 / Number(word) : lengthOfName(word);
}

function baseOnEllipsoid(name: string | undefined): string {
  const code = ELLIPSOIDS.get(plainName(name)) ?? 7030;
  if (code === 7030) return geographicWkt(4326) ?? '';
  const [ellipsoid, radius, inverse] = parseWkt(ellipsoidWkt(code) ?? '')[0].values;
  return printGeographic({ ellipsoid, radius: Number(radius), inverseFlattening: Number(inverse) });
}

function projectionOf(
  name: string,
  field: (key: string) => string | undefined,
  lines: string,
  unit: number,
): Projection | undefined {
  const zone = Number(field('zone'));
  if (name === 'utm' && Math.abs(zone) >= 1 && Math.abs(zone) <= 60)
    return utm(Math.abs(zone), zone < 0 || Number(field('yshift')) === 1e7, unit);
  if (name === 'stateplane') {
    // EPSG numbers these projections by their FIPS zone, with 30 more for those of 1983.
    const code = 10_000 + Number(field('fipszone')) + (/83/.test(field('datum') ?? '83') ? 30 : 0);
    return projectionByCode(code, unit);
  }
  const [method, ...roles] = METHODS.get(name) ?? [];
  const values = lines
    .split(/[\r\n]+/)
    .map((line) => line.split('/*')[0].trim())
    .filter(Boolean)
    .map(parseAngle);
  if (!method || values.length < roles.length || values.some(Number.isNaN)) return undefined;
  const inUnit = (role: Role, i: number): number =>
    role === 'x' || role === 'y' ? values[i] / unit : values[i];
  return { method, parameters: Object.fromEntries(roles.map((role, i) => [role, inUnit(role, i)])) };
}

/** A number, or degrees, minutes and seconds. */
function parseAngle(line: string): number {
  const size = line.split(/\s+/).reduce((sum, part, i) => sum + Math.abs(Number(part)) / 60 ** i, 0);
  return line.startsWith('-') ? -size : size;
}
