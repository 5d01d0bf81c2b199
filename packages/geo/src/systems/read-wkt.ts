import { ValidationError } from '@grid/core';
import { childOf, codeOf, findNode, parseWkt, plainName, unitOf, type WktNode } from '@grid/core/kernel';
import { findCode, findDatum, findZone } from './epsg.js';
import { METHODS, PARAMETERS } from './methods.js';
import type { Definition, Parameters } from './parameters.js';
import { readProjText } from './proj-text.js';
import { RADIANS } from './projection.js';

const PROJECTED = /^(PROJCS|PROJCRS|PROJECTEDCRS)$/;
const GEOGRAPHIC = /^(GEOGCS|(BASE)?GEO[GD]CRS|GEOGRAPHICCRS|GEODETICCRS)$/;
const PARIS = 2.33722917;

type Numbers = Partial<Record<string, number>>;

const degreesIn = (node: WktNode | undefined, fallback: number): number =>
  Number(((unitOf(node) ?? fallback * RADIANS) / RADIANS).toPrecision(10));

/** The horizontal system in WKT 1, WKT 2 or Esri's dialect, with its own text and the code that it claims. */
export function readWkt(text: string): Definition & { wkt: string; title: string; code?: number } {
  const nodes = parseWkt(text);
  const within = findNode(nodes, /^SOURCECRS$/)?.children ?? nodes;
  const system = findNode(within, PROJECTED) ?? findNode(within, GEOGRAPHIC);
  const base = system && findNode([system], GEOGRAPHIC);
  const title = (system ?? nodes[0]).values[0] ?? '';
  const refuse = (why: string): never => {
    throw new ValidationError(`the system "${title}" is not supported: ${why}`);
  };
  if (
    !system ||
    !base ||
    childOf(base, /^DERIVINGCONVERSION$/) ||
    childOf(base, /^CS$/)?.values[0] === 'Cartesian'
  )
    return refuse('it is neither geographic nor projected');

  const code = codeOf(system);
  const listed = code === undefined ? undefined : findCode(code);
  const shift = shiftOf(nodes, base, refuse);
  const named = { wkt: within === nodes ? system.text : text, title, code };
  const datumName = childOf(base, /^(DATUM|ENSEMBLE|GEODETICDATUM)$/)?.values[0] ?? '';
  const known = shift ? undefined : (listed ?? findCode(codeOf(base) ?? 0) ?? findDatum(datumName));
  const extension = childOf(system, /^EXTENSION$/);
  if (extension?.values[0] === 'PROJ4') return { ...named, ...readProjText(extension.values[1] ?? '') };

  const degrees = degreesIn(base, 1);
  const projection =
    system === base ? { proj: 'longlat', to_degree: `${degrees}` } : projectionOf(system, degrees);
  if (typeof projection === 'string') {
    if (!listed) return refuse(projection);
    return {
      ...named,
      ...listed,
      ...(shift && { parameters: { ...listed.parameters, towgs84: shift }, regions: undefined }),
    };
  }
  const ellipsoid = findNode([base], /^(SPHEROID|ELLIPSOID)$/);
  const a = Number(ellipsoid?.values[1]) * (unitOf(ellipsoid) ?? 1);
  const rf = Number(ellipsoid?.values[2]);
  if (!(a > 0 && rf >= 0)) refuse('it gives no ellipsoid');
  const meridian = childOf(base, /^PRIMEM/);
  // Dialects disagree on whether this angle is in degrees where the others are in grads.
  const pm = /^paris$/i.test(meridian?.values[0] ?? '')
    ? PARIS
    : Number(meridian?.values[1] ?? 0) * degreesIn(meridian, 1);
  const isRegional = !listed && system !== base && (known?.parameters.towgs84 ?? known?.regions);
  const zone = isRegional && known?.datum ? findZone(known.datum, projection) : undefined;
  const parameters = {
    ...projection,
    a: `${a}`,
    ...(rf > 0 ? { rf: `${rf}` } : { b: `${a}` }),
    ...(pm !== 0 && { pm: `${pm}` }),
    towgs84: shift ?? (zone ?? known)?.parameters.towgs84,
  };
  return { ...named, parameters, datum: known?.datum, regions: (zone ?? known)?.regions };
}

/** The shift to WGS 84 that the text itself gives. */
function shiftOf(nodes: WktNode[], base: WktNode, refuse: (why: string) => never): string | undefined {
  const bound = findNode(nodes, /^ABRIDGEDTRANSFORMATION$/);
  if (!bound)
    return findNode([base], /^TOWGS84$/)
      ?.values.map(Number)
      .join();
  const method = childOf(bound, /^METHOD$/)?.values[0] ?? '';
  if (!/^(geocentric translations|position vector|coordinate frame)/i.test(method))
    refuse(`its datum is shifted by "${method}"`);
  const values = bound.children.flatMap(({ keyword, values }) =>
    keyword === 'PARAMETER' ? Number(values[1]) : [],
  );
  const sign = /^coordinate/i.test(method) ? -1 : 1;
  return values.map((value, i) => (i < 3 ? value : i < 6 ? sign * value : (value - 1) * 1e6)).join();
}

/** The projection in PROJ's terms, or else why there is none. */
function projectionOf(system: WktNode, degrees: number): Parameters | string {
  const conversion = childOf(system, /^CONVERSION$/) ?? system;
  const given = childOf(conversion, /^(PROJECTION|METHOD)$/)?.values[0];
  const name = plainName(given);
  const found = METHODS.find(
    ([known, , aliases]) => plainName(known) === name || aliases?.split(' ').includes(name),
  );
  if (!found) return `there is no projection "${given}"`;
  const meters = unitOf(system) ?? 1;
  const directions = system.children.flatMap(({ keyword, values }) =>
    keyword === 'AXIS' ? values[1]?.toLowerCase() : [],
  );
  const nodes = conversion.children.filter(({ keyword }) => keyword === 'PARAMETER');
  if (found[1] === 'krovak') return krovakOf(nodes, directions, degrees, meters);
  const numbers: Numbers = {};
  for (const node of nodes) {
    const key = PARAMETERS.find(([, , pattern]) => pattern.test(plainName(node.values[0])))?.[0];
    const value = Number(node.values[1]);
    if (!Number.isFinite(value) || (!key && value !== 0))
      return `its parameter "${node.values[0]}" is not understood`;
    if (key === 'gamma' && found[1] !== 'omerc' && value !== 0) return `it is turned by "${node.values[0]}"`;
    if (key === 'k_0') numbers[key] = value * Number(childOf(node, /UNIT$/)?.values[1] ?? 1);
    else if (key)
      numbers[key] = value * (/^[xyh]/.test(key) ? (unitOf(node) ?? meters) : degreesIn(node, degrees));
  }
  const [method, proj] = found;
  const entries = Object.entries(inProjTerms(method, proj, numbers)).filter(
    ([, value]) => value !== undefined,
  );
  if (directions.includes('west') && !method.endsWith('Orientated')) return 'its x runs to the west';
  return {
    proj,
    ...Object.fromEntries(entries.map(([key, value]) => [key, `${value}`])),
    to_meter: `${meters}`,
    ...(/auxiliarysphere|pseudomercator/.test(name) && { web: '' }),
    ...(method.endsWith('Orientated') && { axis: 'wsu' }),
    ...(method === 'Hotine_Oblique_Mercator' && { no_uoff: '' }),
  };
}

/** proj4 knows this projection only as Czechia and Slovakia use it, with x to the east. */
function krovakOf(
  nodes: WktNode[],
  directions: string[],
  degrees: number,
  meters: number,
): Parameters | string {
  const valueOf = (pattern: RegExp): number | undefined => {
    const node = nodes.find(({ values }) => pattern.test(plainName(values[0])));
    return node && Number(node.values[1]);
  };
  // Esri has no axes, and turns the plane by parameters.
  if (directions[0] !== 'east' && !(valueOf(/^xscale/) === -1 && valueOf(/^xyplane/) === 90))
    return 'its x does not run to the east';
  const usual: [RegExp, number][] = [
    [/^latitudeof\w*cent/, 49.5],
    [/^(azimuth|colatitude)/, 30.28814],
    [/^(latitudeof)?pseudo/, 78.5],
    [/^scalefactor/, 0.9999],
    [/^falseeast/, 0],
    [/^falsenorth/, 0],
  ];
  if (
    degrees !== 1 ||
    usual.some(([pattern, value]) => !(Math.abs((valueOf(pattern) ?? NaN) - value) < 1e-5))
  )
    return 'its parameters are not those of S-JTSK';
  return {
    proj: 'krovak',
    lat_0: '49.5',
    lon_0: `${valueOf(/^longitudeof/)}`,
    k: '0.9999',
    to_meter: `${meters}`,
  };
}

function inProjTerms(method: string, proj: string, numbers: Numbers): Numbers {
  const { lat_0, lat_1, lon_0, alpha, gamma } = numbers;
  if (/^(merc|eqc|cea)$/.test(proj))
    return {
      ...numbers,
      lat_1: undefined,
      lat_ts: lat_1 || (proj === 'merc' && lat_0) || undefined,
      ...(proj === 'merc' && { lat_0: 0 }),
    };
  if (proj === 'lcc') return { ...numbers, lat_1: lat_1 ?? lat_0 };
  if (proj === 'omerc') return { ...numbers, lon_0: undefined, lonc: lon_0, gamma: gamma ?? alpha };
  if (method !== 'Polar_Stereographic') return numbers;
  const latitude = lat_1 ?? lat_0 ?? 90;
  return {
    ...numbers,
    lat_1: undefined,
    lat_0: latitude < 0 ? -90 : 90,
    lat_ts: Math.abs(latitude) === 90 ? undefined : latitude,
  };
}
