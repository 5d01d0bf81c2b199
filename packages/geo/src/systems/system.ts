import { DomainError, type RasterInfo, ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { findCode, requireCode } from './epsg.js';
import { numberOf } from './parameters.js';
import { printWkt } from './print-wkt.js';
import { readProjText } from './proj-text.js';
import { createProjection, type Projection } from './projection.js';
import { readWkt } from './read-wkt.js';

/** An EPSG code such as `'EPSG:32633'` or `32633`, WKT, PROJ text, or a raster, which stands for its own system. */
export type Crs = string | number | Pick<RasterInfo, 'crs' | 'wkt'>;

export interface CrsOption {
  /** The system of the points. @defaultValue `'EPSG:4326'`: longitude, then latitude */
  readonly crs?: Crs;
}

export interface System extends Projection {
  /** For messages. */
  readonly name: string;
  /** What a raster in this system says of it. */
  readonly fields: Pick<RasterInfo, 'crs' | 'wkt'>;
}

export const WGS84 = 'EPSG:4326';
const KEPT_SYSTEMS = 64;
let compiled: Map<string, System> | undefined;

function compile(text: string): System {
  const plain = /^(wgs ?84|(.*:)?crs:?84)$/i.test(text) ? WGS84 : text;
  const code = /^(?:(?:\+init=|urn:ogc:def:crs:)?epsg:(?:[\d.]*:)?)?(\d+)(?:\+\d+)?$/i.exec(plain)?.[1];
  if (code !== undefined) {
    const name = `EPSG:${Number(code)}`;
    return { ...createProjection(requireCode(Number(code)), name), name, fields: { crs: name } };
  }
  if (/^\w+\s*[[(]/.test(text)) {
    const { wkt, title, code: claimed, ...definition } = readWkt(text);
    const name = `"${title}"`;
    const fields = { wkt, ...(claimed && { crs: `EPSG:${claimed}` }) };
    return { ...createProjection(definition, `the system ${name}`), name, fields };
  }
  if (!/(^|\s)\+?proj\s*=/.test(text)) {
    throw new ValidationError(
      `${describeValue(text)} is not a coordinate system: give a code such as 'EPSG:4326', WKT or PROJ text`,
    );
  }
  const projection = createProjection(readProjText(text), text);
  return { ...projection, name: text, fields: { wkt: printWkt(projection) } };
}

export function systemOf(crs: Crs | undefined, argument = 'crs'): System {
  const isRaster = typeof crs === 'object' && crs !== null;
  const given = isRaster ? (crs.wkt ?? crs.crs) : crs;
  if (isRaster && given === undefined) {
    throw new ValidationError(
      'the raster has no coordinate system: if you know it, say so with withCrs(raster, code)',
    );
  }
  if (typeof given !== 'string' && typeof given !== 'number')
    throw new ValidationError(
      `${argument} must be an EPSG code, WKT, PROJ text or a raster, not ${describeValue(given)}`,
    );
  const system = systemOfText(String(given).trim());
  const code = isRaster && crs.wkt !== undefined ? /^EPSG:(\d+)$/i.exec(crs.crs ?? '') : null;
  if (!code || code[0] === system.fields.crs || !findCode(Number(code[1]))) return system;
  // As in the writers, a code that was put in a raster wins over the text of its old system.
  const coded = systemOfText(code[0]);
  return differInUnitAtMost(system, coded) ? system : coded;
}

function differInUnitAtMost(a: System, b: System): boolean {
  if (a.datum && b.datum && a.datum !== b.datum) return false;
  const [isFirstInDegrees, isSecondInDegrees] = [a, b].map(({ ground }) => ground.kind === 'geographic');
  if (isFirstInDegrees || isSecondInDegrees) return isFirstInDegrees === isSecondInDegrees;
  const [x, y] = ['x_0', 'y_0'].map((key) => numberOf(b.parameters, key) + 1e5);
  const [p, q] = [a, b].map((side) => side.toDegrees(x / side.ground.unit, y / side.ground.unit));
  return !(Math.hypot(p[0] - q[0], p[1] - q[1]) > 1e-6);
}

function systemOfText(text: string): System {
  compiled ??= new Map();
  if (compiled.size > KEPT_SYSTEMS) compiled.clear();
  const system = compiled.get(text) ?? compile(text);
  compiled.set(text, system);
  return system;
}

export function requireLatitude({ ground }: System, x: number, y: number): void {
  if (ground.kind !== 'geographic' || !(Math.abs(y * ground.unit) > 90 + 1e-9)) return;
  const hint =
    Math.abs(x) <= 90 && Math.abs(y) <= 360
      ? 'latitude and longitude seem swapped, and a point is [longitude, latitude]'
      : 'if these are not degrees, name their system';
  throw new DomainError(`[${x}, ${y}] has a latitude of ${y}, past the pole: ${hint}`);
}
