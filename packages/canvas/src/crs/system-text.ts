import { isSameLength, printProjected } from './print-wkt.js';
import { type CoordinateSystem, epsgNumber, groundOfCode, loadEpsg } from './system.js';
import { childOf, parseWkt } from './wkt.js';

/** The system as one WKT, compound where it has a vertical part. Absent where a code is past the table. */
export async function printSystem({ crs, wkt, verticalCrs }: CoordinateSystem): Promise<string | undefined> {
  const [code, heightCode] = [epsgNumber(crs), epsgNumber(verticalCrs)];
  const horizontal = wkt ?? (code && (await loadEpsg()).horizontalWkt(code));
  const vertical = heightCode ? (await loadEpsg()).verticalWkt(heightCode) : verticalCrs;
  if (!horizontal) return code ? undefined : vertical;
  if (!vertical) return horizontal;
  const name = [horizontal, vertical].map((text) => /"([^"]*)"/.exec(text)?.[1]).join(' + ');
  return `${/^\w+CRS/i.test(horizontal) ? 'COMPOUNDCRS' : 'COMPD_CS'}["${name}",${horizontal},${vertical}]`;
}

/** A projected system by its code. In another unit than the code's own, only a text can say what it is. */
export async function systemInUnit(code: number, unit: number | undefined): Promise<CoordinateSystem> {
  const crs = `EPSG:${code}`;
  const ground = (await groundOfCode(code)) ?? { kind: 'flat', unit: unit ?? 1 };
  if (!unit || ground.kind === 'geographic' || isSameLength(unit, ground.unit)) return { crs, ground };
  const { horizontalWkt, inUnit } = await loadEpsg();
  const text = horizontalWkt(code);
  const [system] = text ? parseWkt(text) : [];
  const projection = system && inUnit(system, unit);
  const base = childOf(system, /^GEOGCS$/)?.text;
  const wkt =
    base && projection?.isComplete ? printProjected(system.values[0], base, projection, unit) : undefined;
  return { crs, wkt, ground: { ...ground, unit } };
}
