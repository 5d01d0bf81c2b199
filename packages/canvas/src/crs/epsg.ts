// EPSG's definitions as WKT. They are large, so this file is loaded only where a unit alone will not do.
import { GEOGRAPHIC, PROJECTED, SHAPES, VERTICAL } from './epsg-definitions.js';
import { isSameLength, withoutAxes } from './print-wkt.js';
import { ALL_ROLES, type Projection, projectionOf, valueOf, WEB_MERCATOR } from './projections.js';
import { authority, childOf, codeOf, findNode, parseWkt, plainName, unitOf, type WktNode } from './wkt.js';

type Row = readonly string[];

let parsed: {
  shapes: string[];
  geographic: Map<number, Row>;
  projected: Map<number, Row>;
  vertical: Map<number, Row>;
};

function tables(): typeof parsed {
  const rowsOf = (text: string, isRelative = false): Map<number, Row> => {
    let code = 0;
    return new Map(
      text.split('\n').map((line) => {
        const [first, ...row] = line.split('|');
        return [(code = Number(first) + (isRelative ? code : 0)), row];
      }),
    );
  };
  return (parsed ??= {
    shapes: SHAPES.split('\n'),
    geographic: rowsOf(GEOGRAPHIC),
    projected: rowsOf(PROJECTED, true),
    vertical: rowsOf(VERTICAL),
  });
}

const shape = (index: string): string => tables().shapes[Number(index)];

export function geographicWkt(code: number): string | undefined {
  const row = tables().geographic.get(code);
  if (!row) return undefined;
  const [name, datum, , datumCode, ellipsoid, rest] = row;
  return `GEOGCS["${name}",DATUM["${datum}",${shape(ellipsoid)},${authority(datumCode)}],${shape(rest)},${authority(code)}]`;
}

function projectedName([name, base]: Row): string {
  return name.replace('~', `${tables().geographic.get(Number(base))?.[0]} / `);
}

function projectedWkt(code: number): string | undefined {
  const row = tables().projected.get(code);
  const base = row && geographicWkt(Number(row[1]));
  if (!base) return undefined;
  const values = row[4].split(' ');
  const rest = shape(row[3]).replaceAll('#', () => values.shift() ?? '');
  return `PROJCS["${projectedName(row)}",${withoutAxes(base)},${rest},${authority(code)}]`;
}

export const horizontalWkt = (code: number): string | undefined => projectedWkt(code) ?? geographicWkt(code);

export function verticalWkt(code: number): string | undefined {
  const row = tables().vertical.get(code);
  return (
    row &&
    `VERT_CS["${row[0]}",VERT_DATUM["${row[1]}",2005,${authority(row[2])}],${shape(row[3])},${authority(code)}]`
  );
}

const codesWhere = (table: Map<number, Row>, test: (row: Row) => boolean): number[] =>
  [...table].filter(([, row]) => test(row)).map(([code]) => code);

/** The geographic system on a datum. */
export const baseOnDatum = (datum: number): number | undefined =>
  codesWhere(tables().geographic, (row) => Number(row[3]) === datum && !row[6])[0];

export function ellipsoidWkt(code: number): string | undefined {
  return tables().shapes.find((text) => text.startsWith('SPHEROID') && text.includes(authority(code)));
}

/** The projection that has this code of its own, or else that of a system, with its lengths in `unit`. */
export function projectionByCode(code: number, unit: number): Projection | undefined {
  const wkt = projectedWkt(codesWhere(tables().projected, (row) => Number(row[2]) === code)[0]);
  return wkt ? inUnit(parseWkt(wkt)[0], unit) : undefined;
}

export function inUnit(system: WktNode, unit: number): Projection {
  const projection = projectionOf(system);
  const factor = (unitOf(system) ?? 1) / unit;
  const [x, y] = [valueOf(projection, 'x') * factor, valueOf(projection, 'y') * factor];
  return { ...projection, parameters: { ...projection.parameters, x, y } };
}

/** The code of a system in Esri's or GDAL's WKT that names none, where one has the same datum and numbers. */
export function identify(system: WktNode): number | undefined {
  if (system.keyword === 'GEOGCS') return identifyBases(system)[0];
  const geographic = childOf(system, /^GEOGCS$/);
  if (system.keyword !== 'PROJCS' || !geographic) return undefined;
  const bases = identifyBases(geographic);
  const projection = projectionOf(system);
  const unit = unitOf(system) ?? 1;
  if (projection.method === WEB_MERCATOR) {
    const isPlain = ALL_ROLES.every((role) => valueOf(projection, role) === (role === 'scale' ? 1 : 0));
    return isPlain && unit === 1 && bases.includes(4326) ? 3857 : undefined;
  }
  if (!projection.isComplete) return undefined;
  const { projected } = tables();
  const lon = valueOf(projection, 'lon');
  const mayFit = (row: Row): boolean =>
    bases.includes(Number(row[1])) && row[4].split(' ').some((value) => Math.abs(Number(value) - lon) < 1e-6);
  const fitting = codesWhere(projected, mayFit).filter((code) => {
    const wkt = projectedWkt(code);
    const [other] = wkt ? parseWkt(wkt) : [];
    return (
      other && isSameLength(unitOf(other) ?? 1, unit) && isSameProjection(projectionOf(other), projection)
    );
  });
  // Several codes may differ in nothing but their names and the order of their axes.
  const words = (name: string): string[] => name.toLowerCase().match(/[a-z]+|\d+/g) ?? [];
  const own = words(system.values[0] ?? '');
  const merit = (code: number): number => {
    const row = projected.get(code) ?? [];
    const others = words(projectedName(row));
    return 2 * others.filter((word) => own.includes(word)).length - others.length - (row[5] ? 100 : 0);
  };
  return fitting.sort((a, b) => merit(b) - merit(a))[0];
}

function isSameProjection(a: Projection, b: Projection): boolean {
  const [first, second] = [a, b].map((projection) => {
    const parallels = [valueOf(projection, 'parallel1'), valueOf(projection, 'parallel2')].sort(
      (p, q) => p - q,
    );
    return {
      ...projection,
      parameters: { ...projection.parameters, parallel1: parallels[0], parallel2: parallels[1] },
    };
  });
  const isNear = (role: (typeof ALL_ROLES)[number]): boolean =>
    Math.abs(valueOf(first, role) - valueOf(second, role)) <= (role === 'x' || role === 'y' ? 2e-3 : 1e-8);
  return a.isComplete === true && a.method === b.method && ALL_ROLES.every(isNear);
}

function identifyBases(system: WktNode): number[] {
  const claimed = codeOf(system);
  if (claimed) return [claimed];
  const datum = childOf(system, /^DATUM$/);
  // A shift of its own would be lost behind a code.
  if (childOf(datum, /^TOWGS84$/)?.values.some(Number)) return [];
  const name = plainName(datum?.values[0]?.replace(/^D_/, ''));
  const numbers = (node: WktNode): number[] => [
    Number(findNode([node], /^SPHEROID$/)?.values[1]),
    Number(childOf(node, /^PRIMEM$/)?.values[1]),
    1e3 * (unitOf(node) ?? NaN),
  ];
  const own = numbers(system);
  const isNamed = (row: Row): boolean =>
    name !== '' && !row[6] && [row[1], row[2]].map(plainName).includes(name);
  return codesWhere(tables().geographic, isNamed).filter((code) =>
    numbers(parseWkt(geographicWkt(code) ?? '')[0]).every((value, i) => Math.abs(value - own[i]) < 1e-2),
  );
}

/** Esri's short names for vertical systems. */
const VERTICAL_ALIASES: Partial<Record<string, string>> = {
  egm96geoid: 'EGM96 geoid',
  egm2008geoid: 'EGM2008 geoid',
  navd1988: 'North American Vertical Datum 1988',
  ngvd1929: 'National Geodetic Vertical Datum 1929',
};

export function identifyVertical(system: WktNode): number | undefined {
  const written = plainName(childOf(system, /DATUM$/)?.values[0]);
  const datum = plainName(Object.hasOwn(VERTICAL_ALIASES, written) ? VERTICAL_ALIASES[written] : written);
  const isAltered = system.children.some(
    ({ keyword, values: [name, value] }) =>
      (keyword === 'PARAMETER' && Number(value) !== (/direction/i.test(name) ? 1 : 0)) ||
      /^down$/i.test(value),
  );
  const fits = (row: Row): boolean =>
    plainName(row[1]) === datum &&
    shape(row[3]).includes(',UP]') &&
    isSameLength(Number(shape(row[3]).split(',')[1]), unitOf(system) ?? 1);
  return isAltered ? undefined : codesWhere(tables().vertical, fits)[0];
}

export function verticalDatumName(datum: number): string | undefined {
  return [...tables().vertical.values()].find((row) => Number(row[2]) === datum)?.[1];
}
