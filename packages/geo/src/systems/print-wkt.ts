import { WGS84_DATUM } from './epsg.js';
import { METHODS, PARAMETERS } from './methods.js';
import { numberOf, type Parameters, printParameters } from './parameters.js';
import { type Projection, RADIANS } from './projection.js';

/** The method's name in GDAL's WKT, and its parameters under the keys of `PARAMETERS`. */
function inWktTerms(given: Parameters): [string | undefined, Parameters] {
  const { proj, lat_0, lat_1, lat_2, lat_ts, axis = 'enu', south, zone } = given;
  const parameters = { ...given, k_0: given.k_0 ?? given.k };
  if (given.web !== undefined || axis !== 'enu') return [undefined, {}];
  if (proj === 'utm') {
    const origin = {
      lat_0: '0',
      lon_0: `${6 * Number(zone) - 183}`,
      x_0: '5e5',
      y_0: south === undefined ? '0' : '1e7',
    };
    return ['Transverse_Mercator', { ...origin, k_0: '0.9996' }];
  }
  if (proj === 'lcc' && lat_2 === undefined) {
    const isTangent = (lat_0 ?? lat_1) === lat_1;
    return [
      isTangent ? 'Lambert_Conformal_Conic_1SP' : undefined,
      { ...parameters, lat_0: lat_1, lat_1: undefined },
    ];
  }
  if (proj === 'stere' && Math.abs(Number(lat_0)) === 90)
    return ['Polar_Stereographic', { ...parameters, lat_0: lat_ts ?? lat_0 }];
  if (proj === 'merc' && lat_ts) return ['Mercator_2SP', { ...parameters, lat_1: lat_ts }];
  const method =
    proj === 'omerc' || proj === 'krovak' || given.sweep === 'x'
      ? undefined
      : METHODS.find(([, name]) => name === proj)?.[0];
  return [method, { ...parameters, lat_1: lat_1 ?? lat_ts }];
}

/** WKT for a system that came as PROJ text, since files hold no other form. */
export function printWkt(projection: Projection): string {
  const { parameters, radius, flattening, datum, ground } = projection;
  const shift = parameters.towgs84
    ? `,TOWGS84[${[...parameters.towgs84.split(','), 0, 0, 0, 0].slice(0, 7).join()}]`
    : '';
  const spheroid = `SPHEROID["unknown",${radius},${flattening && Number((1 / flattening).toPrecision(12))}]`;
  const datumText = `DATUM["${datum === WGS84_DATUM ? 'WGS_1984' : 'unknown'}",${spheroid}${shift}]`;
  const meridian = `PRIMEM["${projection.meridian ? 'unknown' : 'Greenwich'}",${projection.meridian}]`;
  const base = `GEOGCS["unknown",${datumText},${meridian},UNIT["degree",${RADIANS}]]`;
  if (ground.kind === 'geographic') return base;
  const [method, values] = inWktTerms(parameters);
  const list = PARAMETERS.filter(([key]) => values[key] !== undefined).map(
    ([key, name]) =>
      `,PARAMETER["${name}",${numberOf(values, key) / (/^[xyh]/.test(key) ? ground.unit : 1)}]`,
  );
  const web =
    parameters.web === undefined ? {} : { web: undefined, rf: undefined, b: parameters.a, nadgrids: '@null' };
  const extension = method ? '' : `,EXTENSION["PROJ4","${printParameters({ ...parameters, ...web })}"]`;
  const unit = `UNIT["${ground.unit === 1 ? 'metre' : 'unknown'}",${ground.unit}]`;
  return `PROJCS["unknown",${base},PROJECTION["${method ?? 'custom_proj4'}"]${method ? list.join('') : ''},${unit}${extension}]`;
}
