import { ValidationError } from '@grid/core';
import { requireCode } from './epsg.js';
import { type Definition, type Parameters, parseParameters } from './parameters.js';

/** The geographic system of each datum that PROJ text can name. */
const DATUMS: Partial<Record<string, number>> = {
  wgs84: 4326,
  nad83: 4269,
  nad27: 4267,
  osgb36: 4277,
  potsdam: 4314,
  ggrs87: 4121,
  carthage: 4223,
  hermannskogel: 4312,
  ire65: 4299,
  nzgd49: 4272,
};
const ELLIPSOIDS =
  /^(wgs(60|66|72|84)|grs(67|80)|airy|mod_airy|aust_sa|bessel|bess_nam|clrk(66|80|80ign)|evrst(30|48|56|69|ss)|helmert|hough|intl|krass|sphere)$/i;
const UNITS = /^(k?m|[cdm]m|(us-)?(ft|yd|mi|ch|in)|link|fath|kmi|degrees?)$/;
const NUMERIC = /^(l(at|on)_\w+|lonc|[xykh]_0|[abfhkr]|rf|alpha|gamma|zone|to_meter|to_degree|towgs84)$/;
const WORDS =
  /^(proj|datum|ellps|units|pm|axis|south|nadgrids|no_uoff|no_off|no_defs|wktext|type|title|sweep|vunits|geoidgrids|geoid_crs|approx|over|web)$/;

/** proj4 passes over what it does not know, which would put points in a wrong place. So all is checked here. */
function check(parameters: Parameters): void {
  const { datum, ellps, units, nadgrids = '@null', towgs84 } = parameters;
  const refuse = (name: string, why = 'is not supported'): never => {
    throw new ValidationError(`+${name}=${parameters[name]} in PROJ text ${why}`);
  };
  for (const [name, value = ''] of Object.entries(parameters)) {
    if (!NUMERIC.test(name)) {
      if (!WORDS.test(name)) refuse(name);
    } else if (!value.split(',').every((part) => part !== '' && Number.isFinite(Number(part))))
      refuse(name, 'must be a decimal number');
  }
  if (datum !== undefined && !DATUMS[datum.toLowerCase()]) refuse('datum');
  if (ellps !== undefined && !ELLIPSOIDS.test(ellps)) refuse('ellps', 'is not supported: give +a and +rf');
  if (units !== undefined && !UNITS.test(units)) refuse('units');
  if (towgs84 && ![3, 7].includes(towgs84.split(',').length)) refuse('towgs84', 'must have 3 or 7 numbers');
  if (nadgrids !== '@null' && !towgs84)
    refuse('nadgrids', 'needs a grid file: give +towgs84 or an EPSG code');
}

export function readProjText(text: string): Definition {
  // These two are always taken on the sphere that +R_A asks for.
  const given = parseParameters(/proj=(mill|vandg)/.test(text) ? text.replace(/\+R_A\b/i, '') : text);
  check(given);
  const { datum, nadgrids, r, f, proj = '', ...rest } = given;
  const base = datum === undefined ? undefined : requireCode(DATUMS[datum.toLowerCase()] ?? 0);
  const a = r ?? rest.a;
  const isSphere =
    a !== undefined && (r !== undefined || !(rest.b ?? rest.rf ?? rest.ellps ?? (Number(f) || undefined)));
  if (
    proj === 'webmerc' ||
    (proj === 'merc' && nadgrids === '@null' && a === '6378137' && (isSphere || rest.b === a))
  ) {
    const { parameters, datum: code } = requireCode(3857);
    return { parameters: { ...rest, b: undefined, ...parameters }, datum: code };
  }
  const parameters = {
    ...(base && !a && !rest.ellps && { a: base.parameters.a, rf: base.parameters.rf }),
    towgs84: base?.parameters.towgs84,
    ...rest,
    ...(Number(f) > 0 && { rf: `${1 / Number(f)}` }),
    ...(isSphere && { a, b: a }),
    proj: /^(latlong?|lonlat)$/.test(proj) ? 'longlat' : proj,
    over: undefined,
    approx: undefined,
  };
  return { parameters, datum: rest.towgs84 ? undefined : base?.datum };
}
