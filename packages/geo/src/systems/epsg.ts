import { ValidationError } from '@grid/core';
import { plainName } from '@grid/core/kernel';
import { COMPOUNDS, DATUMS, REFUSED, REGIONS, SHAPES, SHIFTS, SYSTEMS } from './epsg-table.js';
import { type Definition, numberOf, type Parameters, parseParameters, parseRegion } from './parameters.js';

export const WGS84_DATUM = 6326;

/** The codes that proj4 knows too, which need no table. */
function commonText(code: number): string | undefined {
  if (code === 4326) return '+proj=longlat';
  if (code === 3857 || code === 900913) return '+proj=merc +web';
  const [hemisphere, zone] = [Math.floor(code / 100), code % 100];
  if ((hemisphere !== 326 && hemisphere !== 327) || zone < 1 || zone > 60) return undefined;
  return `+proj=utm +zone=${zone}${hemisphere === 327 ? ' +south' : ''}`;
}

let tables:
  | {
      shapes: string[];
      shifts: string[];
      regions: string[];
      datums: string[][];
      systems: Map<number, string>;
    }
  | undefined;

/** Each row starts with its code less that of the row before. */
function byCode(table: string): Map<number, string> {
  let code = 0;
  return new Map(table.split('\n').map((row) => [(code += parseInt(row)), row]));
}

function unpack(): NonNullable<typeof tables> {
  return (tables ??= {
    shapes: SHAPES.split('\n'),
    shifts: SHIFTS.split('\n'),
    regions: REGIONS.split('\n'),
    datums: DATUMS.split('\n').map((row) => row.split('|')),
    systems: byCode(SYSTEMS),
  });
}

/** The definition of a code, or of a compound system's horizontal part, if the table holds it. */
export function findCode(code: number): Definition | undefined {
  const common = commonText(code);
  if (common)
    return { parameters: parseParameters(`${common} +a=6378137 +rf=298.257223563`), datum: WGS84_DATUM };
  const { shapes, shifts, regions, datums, systems } = unpack();
  const row = systems.get(code);
  if (row === undefined) {
    const horizontal = byCode(COMPOUNDS).get(code)?.split('|')[1];
    return horizontal === undefined ? undefined : findCode(Number(horizontal));
  }
  const [, shape, datumIndex, shift, list] = row.split('|');
  const values = list.split(' ');
  const [datum, ellipsoid] = datums[Number(datumIndex)];
  const text = `${shapes[Number(shape)].replace(/#/g, () => values.shift() ?? '')} ${ellipsoid}`;
  return {
    parameters: { ...parseParameters(text), towgs84: shifts[Number(shift)] || undefined },
    datum: Number(datum),
    regions: row
      .split('|')
      .at(5)
      ?.split(' ')
      .map((index) => parseRegion(regions[Number(index)])),
  };
}

export function requireCode(code: number): Definition {
  const definition = findCode(code);
  if (definition) return definition;
  const refusal = byCode(REFUSED).get(code)?.split('|');
  throw new ValidationError(
    refusal
      ? `EPSG:${code} (${refusal[1]}) is not supported: ${refusal[2]}`
      : `EPSG:${code} is not a known code of a horizontal coordinate system: give its WKT or PROJ text`,
  );
}

/** The listed system with this datum and origin, whose shift suits the region better than that of the whole datum. */
export function findZone(datum: number, parameters: Parameters): Definition | undefined {
  const originOf = (given: Parameters): string => {
    const { proj, zone, south } = given;
    if (proj === 'utm') return `tmerc,${6 * Number(zone) - 183},0,${south === undefined ? 0 : 1e7}`;
    return [proj, ...['lon_0', 'lat_0', 'y_0'].map((key) => Number(numberOf(given, key).toFixed(2)))].join();
  };
  const { datums, systems } = unpack();
  const [index, origin] = [`${datums.findIndex(([code]) => Number(code) === datum)}`, originOf(parameters)];
  for (const [code, row] of systems) {
    const listed = row.split('|', 3)[2] === index ? findCode(code) : undefined;
    if (listed && originOf(listed.parameters) === origin) return listed;
  }
  return undefined;
}

/** The geographic system of the datum that GDAL or Esri calls so. */
export function findDatum(name: string): Definition | undefined {
  const plain = plainName(name.replace(/^D_| ensemble$/, ''));
  if (/^(wgs(19)?84|worldgeodeticsystem1984)$/.test(plain)) return findCode(4326);
  const row = unpack().datums.find((fields) => fields.includes(plain, 3));
  return row && requireCode(Number(row[2]));
}
