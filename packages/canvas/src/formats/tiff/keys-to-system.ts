import { FormatError } from '@grid/core';
import {
  isSameLength,
  printGeographic,
  printLocal,
  printProjected,
  printVertical,
  RADIANS,
  WGS84_SHAPE,
} from '../../crs/print-wkt.js';
import { METHODS, type Projection, type Role, rolesOf, valueOf } from '../../crs/projections.js';
import {
  type CoordinateSystem,
  DEGREES,
  groundOfCode,
  lengthOfCode,
  loadEpsg,
  systemOfText,
  verticalSystem,
} from '../../crs/system.js';
import { systemInUnit } from '../../crs/system-text.js';
import { parseWkt, unitOf } from '../../crs/wkt.js';
import { GEO_KEY, type GeoKeys, MODEL, USER_DEFINED, WKT_MARK } from './geo-keys.js';

/** The keys that may hold each parameter. Writers do not agree on which is for which method. */
const KEYS_BY_ROLE: Record<Role, readonly number[]> = {
  lat: [3081, 3085, 3089],
  lon: [3080, 3084, 3088, 3095],
  parallel1: [3078],
  parallel2: [3079],
  azimuth: [3094],
  skew: [3096, 3094],
  scale: [3092, 3093],
  x: [3082, 3086, 3090],
  y: [3083, 3087, 3091],
};

/** The degrees in each angular unit that is not the degree. */
const ANGLES: Partial<Record<number, number>> = {
  9101: 1 / RADIANS,
  9103: 1 / 60,
  9104: 1 / 3600,
  9105: 0.9,
  9106: 0.9,
};

class Keys {
  constructor(private readonly keys: GeoKeys) {}

  number(key: number): number | undefined {
    const value = this.keys.get(key);
    const first = typeof value === 'object' ? value[0] : value;
    return typeof first === 'number' && Number.isFinite(first) ? first : undefined;
  }

  /** Absent for a thing that the file defines itself. */
  code(key: number): number | undefined {
    const value = this.number(key);
    return value && value !== USER_DEFINED && Number.isInteger(value) && value > 0 ? value : undefined;
  }

  positive(key: number): number | undefined {
    const value = this.number(key) ?? 0;
    return value > 0 ? value : undefined;
  }

  numbers(key: number): readonly number[] | undefined {
    const value = this.keys.get(key);
    return typeof value === 'object' && value.every(Number.isFinite) ? value : undefined;
  }

  text(key: number): string {
    const value = this.keys.get(key);
    return typeof value === 'string' ? value : '';
  }

  /** A name from a citation such as "GCS Name = a|Datum = b|", or the whole of a plain one. */
  name(key: number, label: string): string | undefined {
    const text = this.text(key);
    if (!text.includes(' = '))
      return label.endsWith('Name') ? text.split(/[|\n]/)[0] || undefined : undefined;
    return text
      .split('|')
      .find((part) => part.startsWith(`${label} = `))
      ?.slice(label.length + 3);
  }
}

export async function systemOfKeys(all: GeoKeys): Promise<CoordinateSystem> {
  const keys = new Keys(all);
  return { ...(await horizontalOf(keys)), ...(await verticalOf(keys)) };
}

async function horizontalOf(keys: Keys): Promise<CoordinateSystem> {
  const model = keys.number(GEO_KEY.modelType);
  const unit = (await lengthOfCode(keys.code(GEO_KEY.linearUnit))) ?? keys.positive(GEO_KEY.linearUnitSize);
  const projected = model === MODEL.geographic ? undefined : keys.code(GEO_KEY.projectedCrs);
  if (projected) return systemInUnit(projected, unit);
  const cited = await citedSystem(keys);
  if (cited) return cited;

  const isProjected =
    model === MODEL.projected || [GEO_KEY.projection, GEO_KEY.method].some((key) => keys.number(key));
  const hasBase =
    [GEO_KEY.geographicCrs, GEO_KEY.datum, GEO_KEY.ellipsoid].some((key) => keys.code(key)) ||
    keys.positive(GEO_KEY.radius);
  if (model === MODEL.geographic || (!isProjected && hasBase && !(model && unit))) {
    const code = keys.code(GEO_KEY.geographicCrs);
    if (!code) return hasBase ? systemOfText(await baseOf(keys), false) : { ground: DEGREES };
    const ground = await groundOfCode(code);
    return { crs: `EPSG:${code}`, ground: ground ?? DEGREES };
  }
  const name = keys.name(GEO_KEY.citation, 'PCS Name') ?? keys.name(GEO_KEY.projectedCitation, 'PCS Name');
  const projection = await projectionOf(keys, unit ?? 1);
  if (projection) {
    const base = await baseOf(keys);
    const text = printProjected(
      name ?? 'unnamed',
      base,
      await inUnitOf(base, projection, keys, unit ?? 1),
      unit ?? 1,
    );
    return systemOfText(text, false);
  }
  if (!isProjected && unit && name) return systemOfText(printLocal(unit, name), false);
  return isProjected || unit ? { ground: { kind: 'flat', unit: unit ?? 1 } } : {};
}

/**
 * WKT counts a projection's angles in the unit of its base, which may be grads. So should the keys, but GDAL 3.6 reads
 * and writes degrees there. They count as degrees, unless only the other reading gives a system that EPSG lists.
 */
async function inUnitOf(base: string, projection: Projection, keys: Keys, unit: number): Promise<Projection> {
  const degrees = (unitOf(parseWkt(base)[0]) ?? RADIANS) / RADIANS;
  if (isSameLength(degrees, 1) || keys.code(GEO_KEY.projection)) return projection;
  const { identify } = await loadEpsg();
  const isListed = (reading: Projection): boolean =>
    identify(parseWkt(printProjected('', base, reading, unit))[0]) !== undefined;
  const converted = rolesOf(projection.method).map((role): [Role, number] => [
    role,
    valueOf(projection, role) / (/^(x|y|scale)$/.test(role) ? 1 : degrees),
  ]);
  const fromDegrees = { ...projection, parameters: Object.fromEntries(converted) };
  return !isListed(fromDegrees) && isListed(projection) ? projection : fromDegrees;
}

async function citedSystem(keys: Keys): Promise<CoordinateSystem | undefined> {
  const citations = [GEO_KEY.projectedCitation, GEO_KEY.citation, GEO_KEY.geographicCitation].map((key) =>
    keys.text(key),
  );
  const wkt = citations.find((text) => text.includes(WKT_MARK))?.split(WKT_MARK)[1];
  if (!wkt) return undefined;
  const isOnlyBase = /^GEOGCS/.test(wkt) && keys.number(GEO_KEY.modelType) === MODEL.projected;
  return isOnlyBase
    ? undefined
    : systemOfText(wkt).catch((error: unknown) => {
        // Some writers cut the text off, and their keys say the same.
        if (error instanceof FormatError && keys.code(GEO_KEY.modelType)) return undefined;
        throw error;
      });
}

async function baseOf(keys: Keys): Promise<string> {
  const [code, datum, ellipsoid] = [GEO_KEY.geographicCrs, GEO_KEY.datum, GEO_KEY.ellipsoid].map((key) =>
    keys.code(key),
  );
  const epsg = (code ?? datum ?? ellipsoid) ? await loadEpsg() : undefined;
  const known = epsg?.geographicWkt(code ?? (datum && epsg.baseOnDatum(datum)) ?? 0);
  const toWgs84 = keys.numbers(GEO_KEY.toWgs84);
  if (known) return known;
  const text = ellipsoid && epsg?.ellipsoidWkt(ellipsoid);
  const [shapeName, ...shape] = text ? parseWkt(text)[0].values : [];
  const [radius, polar] = [keys.positive(GEO_KEY.radius), keys.positive(GEO_KEY.polarRadius)];
  const stated =
    radius &&
    (keys.number(GEO_KEY.inverseFlattening) ?? (polar && polar < radius ? radius / (radius - polar) : 0));
  const cited = (label: string): string | undefined => keys.name(GEO_KEY.geographicCitation, label);
  return printGeographic({
    name: cited('GCS Name'),
    datum: cited('Datum'),
    ellipsoid: cited('Ellipsoid') ?? shapeName,
    radius: radius ?? Number(shape[0] ?? WGS84_SHAPE.radius),
    inverseFlattening: stated ?? Number(shape[1] ?? WGS84_SHAPE.inverseFlattening),
    toWgs84,
    meridian: cited('Primem'),
    meridianAt: keys.number(GEO_KEY.meridianAt),
    unit: ANGLES[keys.number(GEO_KEY.angularUnit) ?? 0],
  });
}

async function projectionOf(keys: Keys, unit: number): Promise<Projection | undefined> {
  const [code, number] = [keys.code(GEO_KEY.projection), keys.number(GEO_KEY.method)];
  const known = code && (await loadEpsg()).projectionByCode(code, unit);
  if (known && Object.hasOwn(METHODS, known.method)) return known;
  const found = Object.keys(METHODS).find((name) => METHODS[name].code === number);
  const method =
    found === 'Mercator_1SP' && keys.number(KEYS_BY_ROLE.parallel1[0]) !== undefined ? 'Mercator_2SP' : found;
  if (!method) return undefined;
  const valueFor = (role: Role): number | undefined =>
    [METHODS[method].keys[role] ?? 0, ...KEYS_BY_ROLE[role]]
      .map((key) => keys.number(key))
      .find((value) => value !== undefined);
  return { method, parameters: Object.fromEntries(rolesOf(method).map((role) => [role, valueFor(role)])) };
}

async function verticalOf(keys: Keys): Promise<CoordinateSystem> {
  const [code, datum] = [keys.code(GEO_KEY.verticalCrs), keys.code(GEO_KEY.verticalDatum)];
  const unit = await lengthOfCode(keys.code(GEO_KEY.verticalUnit));
  const known = code ? await verticalSystem(code) : undefined;
  // GeoTIFF 1.0 put the codes of datums and ellipsoids here, and those name no system.
  const isOldCode = code !== undefined && code > 5000 && code < 5200;
  if (known && !isOldCode) return { ...known, verticalUnit: unit ?? known.verticalUnit };
  if (!datum && !(isOldCode && code > 5100) && keys.number(GEO_KEY.verticalCrs) !== USER_DEFINED)
    return unit ? { verticalUnit: unit } : {};
  const name = keys.name(GEO_KEY.verticalCitation, 'VCS Name') ?? 'unknown';
  const datumCode = datum ?? code;
  const sameDatum = datumCode ? (await loadEpsg()).verticalDatumName(datumCode) : undefined;
  const datumName = sameDatum ?? keys.name(GEO_KEY.verticalCitation, 'Datum') ?? 'unknown';
  const system = await systemOfText(printVertical(name, datumName, unit ?? 1, datumCode));
  return { ...system, verticalUnit: unit };
}
