import { ValidationError } from '@grid/core';
import { isSameLength, lengthCode, RADIANS } from '../../crs/print-wkt.js';
import { METHODS, projectionOf, rolesOf, valueOf } from '../../crs/projections.js';
import { type CoordinateSystem, epsgNumber, loadEpsg } from '../../crs/system.js';
import { printSystem } from '../../crs/system-text.js';
import { childOf, codeOf, parseWkt, unitOf, type WktNode } from '../../crs/wkt.js';
import { GEO_KEY, type GeoKeys, MODEL, USER_DEFINED, WKT_MARK } from './geo-keys.js';

type Entry = readonly [number, number | readonly number[] | string];

const [PIXEL_IS_AREA, DEGREE] = [1, 9102];

export async function keysOfSystem(system: CoordinateSystem): Promise<GeoKeys> {
  const entries = [...(await horizontalKeys(system)), ...verticalKeys(system.verticalCrs)];
  return new Map(entries.length > 0 ? [[GEO_KEY.rasterType, PIXEL_IS_AREA], ...entries] : []);
}

const plain = (name = 'unknown'): string => name.replaceAll('|', '/');

function lengthKeys(meters: number): Entry[] {
  const code = lengthCode(meters);
  return code
    ? [[GEO_KEY.linearUnit, code]]
    : [
        [GEO_KEY.linearUnit, USER_DEFINED],
        [GEO_KEY.linearUnitSize, [meters]],
      ];
}

async function horizontalKeys(system: CoordinateSystem): Promise<Entry[]> {
  const { crs, wkt, ground } = system;
  const code = epsgNumber(crs) === 900_913 ? 3857 : epsgNumber(crs);
  if (code && code >= 1024 && code < USER_DEFINED) {
    if (ground?.kind === 'geographic')
      return [
        [GEO_KEY.modelType, MODEL.geographic],
        [GEO_KEY.geographicCrs, code],
      ];
    const unit = ground?.unit ?? 1;
    return [
      [GEO_KEY.modelType, MODEL.projected],
      [GEO_KEY.projectedCrs, code],
      ...(wkt || (unit !== 1 && lengthCode(unit)) ? lengthKeys(unit) : []),
    ];
  }
  if (wkt === undefined) {
    if (crs !== undefined)
      throw new ValidationError(
        `crs must be a code from EPSG:1024 to EPSG:32766, not "${crs}"; wkt takes other systems`,
      );
    return [];
  }
  const [node] = parseWkt(wkt);
  if (node.keyword === 'LOCAL_CS')
    return [[GEO_KEY.citation, plain(node.values[0])], ...lengthKeys(unitOf(node) ?? 1)];
  const text = (await printSystem(system))?.replace(/\s*\n\s*/g, '');
  return (
    (await definingKeys(node)) ?? [
      [GEO_KEY.modelType, USER_DEFINED],
      [GEO_KEY.projectedCitation, WKT_MARK + text],
    ]
  );
}

/** The standard's own keys, which every reader knows, where they can say all of it. */
async function definingKeys(node: WktNode): Promise<Entry[] | undefined> {
  const base = await baseKeys(node.keyword === 'GEOGCS' ? node : childOf(node, /^GEOGCS$/));
  if (!base) return undefined;
  if (node.keyword === 'GEOGCS') return [[GEO_KEY.modelType, MODEL.geographic], ...base];
  const projection = projectionOf(node);
  if (!projection.isComplete) return undefined;
  const { code, keys } = METHODS[projection.method];
  return [
    [GEO_KEY.modelType, MODEL.projected],
    [GEO_KEY.citation, plain(node.values[0])],
    ...base,
    [GEO_KEY.projectedCrs, USER_DEFINED],
    [GEO_KEY.projection, USER_DEFINED],
    [GEO_KEY.method, code],
    ...lengthKeys(unitOf(node) ?? 1),
    ...rolesOf(projection.method).map((role): Entry => [keys[role] ?? 0, [valueOf(projection, role)]]),
  ];
}

async function baseKeys(base: WktNode | undefined): Promise<Entry[] | undefined> {
  const [datum, meridian] = [childOf(base, /^DATUM$/), childOf(base, /^PRIMEM$/)];
  const ellipsoid = childOf(datum, /^SPHEROID$/);
  const shift = childOf(datum, /^TOWGS84$/)?.values.map(Number);
  // Readers disagree on the unit of angles in any but the usual system.
  const isUsual =
    isSameLength(unitOf(base) ?? 1, RADIANS) &&
    Number(meridian?.values[1]) === 0 &&
    !childOf(datum, /^EXTENSION$/);
  if (!base || !ellipsoid || !isUsual) return undefined;
  const code = shift?.some(Boolean) ? undefined : (codeOf(base) ?? (await loadEpsg()).identify(base));
  if (code && code < USER_DEFINED)
    return [
      [GEO_KEY.geographicCrs, code],
      [GEO_KEY.angularUnit, DEGREE],
    ];
  // Esri's names are understood only inside its WKT.
  if (datum?.values[0]?.startsWith('D_')) return undefined;
  const [radius, inverse] = ellipsoid.values.slice(1).map(Number);
  const names = { 'GCS Name': base, Datum: datum, Ellipsoid: ellipsoid, Primem: meridian };
  return [
    [GEO_KEY.geographicCrs, USER_DEFINED],
    [
      GEO_KEY.geographicCitation,
      Object.entries(names)
        .map(([label, node]) => `${label} = ${plain(node?.values[0])}|`)
        .join(''),
    ],
    [GEO_KEY.datum, USER_DEFINED],
    [GEO_KEY.angularUnit, DEGREE],
    [GEO_KEY.ellipsoid, USER_DEFINED],
    [GEO_KEY.radius, [radius]],
    inverse ? [GEO_KEY.inverseFlattening, [inverse]] : [GEO_KEY.polarRadius, [radius]],
    [GEO_KEY.meridianAt, [0]],
    ...(shift ? [[GEO_KEY.toWgs84, shift.slice(3).some(Boolean) ? shift : shift.slice(0, 3)] as const] : []),
  ];
}

function verticalKeys(verticalCrs: string | undefined): Entry[] {
  if (verticalCrs === undefined) return [];
  const code = epsgNumber(verticalCrs);
  if (code && code >= USER_DEFINED)
    throw new ValidationError(`verticalCrs must be a code below EPSG:32767, not "${verticalCrs}"`);
  if (code) return [[GEO_KEY.verticalCrs, code]];
  const [node] = parseWkt(verticalCrs);
  const datum = childOf(node, /DATUM$/);
  const unit = lengthCode(unitOf(node) ?? 1);
  return [
    [GEO_KEY.verticalCrs, USER_DEFINED],
    [GEO_KEY.verticalCitation, `VCS Name = ${plain(node.values[0])}|Datum = ${plain(datum?.values[0])}|`],
    [GEO_KEY.verticalDatum, codeOf(datum) ?? USER_DEFINED],
    ...(unit ? [[GEO_KEY.verticalUnit, unit] as const] : []),
  ];
}
