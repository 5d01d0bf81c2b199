import { FormatError, type Ground, type HeightUnit, METERS_PER, type RasterInfo } from '@grid/core';
import type * as Epsg from './epsg.js';
import { RADIANS } from './print-wkt.js';
import { projectionOf, valueOf, WEB_MERCATOR } from './projections.js';
import { codeOf, findNode, parseWkt, unitOf, type WktNode } from './wkt.js';

/** What a file says of its coordinates and of its heights' datum. */
export interface CoordinateSystem extends Pick<RasterInfo, 'crs' | 'wkt' | 'ground' | 'verticalCrs'> {
  /** The metres in the unit of the heights. */
  readonly verticalUnit?: number;
}

export const FLAT: Ground = { kind: 'flat', unit: 1 };
export const DEGREES: Ground = { kind: 'geographic', unit: 1 };
export const WGS84: CoordinateSystem = { crs: 'EPSG:4326', ground: DEGREES };

export const HORIZONTAL = /^(PROJC|GEOGC|GEODC|LOCAL_C|ENGC)R?S$/;
export const VERTICAL = /^VERT_?CR?S$/;

export const loadEpsg = (): Promise<typeof Epsg> => import('./epsg.js');

export const epsgNumber = (crs: string | undefined): number | undefined =>
  Number(/^EPSG:(\d+)$/i.exec(crs ?? '')?.[1]) || undefined;

/** Whether a code is among runs such as '7+2 3', which is 7, 8, 9 and 12. */
function isAmong(code: number, runs: string): boolean {
  let last = 0;
  return runs.split(' ').some((run) => {
    const [gap, more = 0] = run.split('+').map(Number);
    last += gap + more;
    return code >= last - more && code <= last;
  });
}

export async function groundOfCode(code: number): Promise<Ground | undefined> {
  if (code === 4326) return DEGREES;
  if (code === 3857 || code === 900_913) return { kind: 'web-mercator', unit: 1 };
  const { GROUNDS, VARYING } = await import('./epsg-units.js');
  const wkt = isAmong(code, VARYING) && (await loadEpsg()).horizontalWkt(code);
  return wkt ? groundOfWkt(parseWkt(wkt)[0]) : GROUNDS.find(([, runs]) => isAmong(code, runs))?.[0];
}

export async function verticalUnitOfCode(code: number): Promise<number | undefined> {
  return (await import('./epsg-units.js')).HEIGHTS.find(([, runs]) => isAmong(code, runs))?.[0];
}

export async function lengthOfCode(code: number | undefined): Promise<number | undefined> {
  return code === undefined ? undefined : code === 9001 ? 1 : (await import('./epsg-units.js')).LENGTHS[code];
}

export function groundOfWkt(system: WktNode): Ground {
  const ellipsoid = findNode([system], /^(SPHEROID|ELLIPSOID)$/);
  const radius = Number(ellipsoid?.values[1]) * (unitOf(ellipsoid) ?? 1);
  const inverse = Number(ellipsoid?.values[2]);
  const isWgs84 = radius === 6_378_137 && Math.abs(inverse - 298.257223563) < 1e-5;
  const body =
    isWgs84 || !(radius > 0 && radius < Infinity)
      ? {}
      : { radius, flattening: inverse > 1 ? 1 / inverse : 0 };
  if (system.keyword.startsWith('GEO'))
    return {
      kind: 'geographic',
      unit: Number(((unitOf(system) ?? RADIANS) / RADIANS).toPrecision(6)),
      ...body,
    };

  const stated = unitOf(system) ?? 1;
  const unit = Object.values(METERS_PER).find((size) => Math.abs(size / stated - 1) < 1e-7) ?? stated;
  const projection = projectionOf(system);
  const { method } = projection;
  const kind =
    method === WEB_MERCATOR
      ? 'web-mercator'
      : method.startsWith('Mercator_')
        ? 'mercator'
        : method === 'Equirectangular' && 'equirectangular';
  if (!kind) return { kind: 'flat', unit };
  const parallel = valueOf(projection, 'parallel1') * RADIANS;
  const flattening = kind === 'mercator' && inverse > 1 ? 1 / inverse : 0;
  const equatorScale =
    (valueOf(projection, 'scale') * Math.cos(parallel)) /
    Math.sqrt(1 - flattening * (2 - flattening) * Math.sin(parallel) ** 2);
  const origin = kind === 'equirectangular' ? (valueOf(projection, 'lat') * RADIANS * radius) / unit : 0;
  const equatorY = valueOf(projection, 'y') - (origin || 0);
  if (!(equatorScale > 0)) return { kind: 'flat', unit };
  return {
    kind,
    unit,
    ...body,
    ...(equatorScale !== 1 && { equatorScale }),
    ...(equatorY !== 0 && { equatorY }),
  };
}

/** From WKT of any dialect, compound or not, or from codes such as `EPSG:2227+6360`. */
export async function systemOfText(text: string, identifies = true): Promise<CoordinateSystem> {
  const codes = /^\s*EPSG:(\d+)(?:\+(?:EPSG:)?(\d+))?\s*$/i.exec(text);
  if (codes) {
    const vertical = codes[2] ? await verticalSystem(Number(codes[2])) : {};
    return { crs: `EPSG:${codes[1]}`, ground: await groundOfCode(Number(codes[1])), ...vertical };
  }
  const nodes = parseWkt(text);
  const [horizontal, vertical] = [findNode(nodes, HORIZONTAL), findNode(nodes, VERTICAL)];
  if (!horizontal && !vertical)
    throw new FormatError(`a coordinate system of the kind ${nodes[0].keyword} is not supported`);
  const mayIdentify = identifies && /^(PROJ|GEOG)CS$/.test(horizontal?.keyword ?? '');
  const code =
    codeOf(horizontal) ?? (horizontal && mayIdentify ? (await loadEpsg()).identify(horizontal) : undefined);
  const heightCode =
    vertical &&
    (codeOf(vertical) ?? (identifies ? (await loadEpsg()).identifyVertical(vertical) : undefined));
  return {
    ...(code && { crs: `EPSG:${code}` }),
    ...(horizontal && { wkt: horizontal.text, ground: groundOfWkt(horizontal) }),
    ...(vertical && {
      verticalCrs: heightCode ? `EPSG:${heightCode}` : vertical.text,
      verticalUnit: unitOf(vertical),
    }),
  };
}

export async function verticalSystem(code: number): Promise<CoordinateSystem> {
  return { verticalCrs: `EPSG:${code}`, verticalUnit: await verticalUnitOfCode(code) };
}

const LENGTH_NAMES: readonly (readonly [RegExp, number])[] = [
  [/^(m|met(er|re)s?)(\s.*)?$/i, 1],
  [
    /^(us[\s._-]*(survey[\s_-]*)?f(oo|ee)?t|f(oo|ee)?t[\s_-]*\(?us\)?|survey[\s_-]*f(oo|ee)t)$/i,
    METERS_PER['us-survey-foot'],
  ],
  [/^(international[\s_-]*)?f(oo|ee)?t$/i, METERS_PER.foot],
  [/^(km|kilomet(er|re)s?)$/i, 1000],
  [/^(dm|decimet(er|re)s?)$/i, 0.1],
  [/^(cm|centimet(er|re)s?)$/i, 0.01],
  [/^(mm|millimet(er|re)s?)$/i, 0.001],
];

/** The metres in a unit that a file spells out. A rate, such as "m s-1" or "mm/day", has none. */
export function lengthOfName(name = ''): number | undefined {
  return /-\d|\//.test(name) ? undefined : LENGTH_NAMES.find(([pattern]) => pattern.test(name.trim()))?.[1];
}

/** The nearest unit of heights, where one is within a hundred-thousandth, as all the feet of old surveys are. */
export function heightUnitOf(meters: number): HeightUnit | undefined {
  const miss = (unit: HeightUnit): number => Math.abs(METERS_PER[unit] / meters - 1);
  return (Object.keys(METERS_PER) as HeightUnit[])
    .filter((unit) => miss(unit) < 1e-5)
    .sort((a, b) => miss(a) - miss(b))[0];
}
