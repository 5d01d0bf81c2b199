import { childOf, plainName, unitOf, type WktNode } from './wkt.js';

/** The part that a parameter plays, whatever a dialect calls it. Angles are degrees, and lengths in the system's unit. */
export type Role = 'lat' | 'lon' | 'parallel1' | 'parallel2' | 'azimuth' | 'skew' | 'scale' | 'x' | 'y';

export interface Projection {
  /** As GDAL spells it, where it is one of `METHODS`. */
  readonly method: string;
  readonly parameters: Partial<Record<Role, number>>;
  /** Whether the method and the parameters say all that the text did. */
  readonly isComplete?: boolean;
}

interface Method {
  /** GeoTIFF's number for the method, and for the key of each parameter. */
  readonly code: number;
  readonly keys: Partial<Record<Role, number>>;
  /** Whether GDAL's WKT calls the origin the centre. */
  readonly isCentered?: boolean;
  /** Esri's and EPSG's names, made plain. */
  readonly aliases?: string;
}

const SHIFT = { x: 3082, y: 3083 };
const ORIGIN = { lat: 3081, lon: 3080 };
const CENTER = { lat: 3089, lon: 3088 };
const PARALLELS = { parallel1: 3078, parallel2: 3079 };
const SCALED = { ...ORIGIN, scale: 3092, ...SHIFT };
const OBLIQUE = { ...CENTER, azimuth: 3094, skew: 3096, scale: 3093, ...SHIFT };
const CONIC = { ...ORIGIN, ...PARALLELS, ...SHIFT };

/** The projections that GeoTIFF's keys can define. */
export const METHODS: Readonly<Record<string, Method>> = {
  Transverse_Mercator: { code: 1, keys: SCALED, aliases: 'gausskruger' },
  Hotine_Oblique_Mercator: { code: 3, keys: OBLIQUE, isCentered: true },
  Hotine_Oblique_Mercator_Azimuth_Center: { code: 9815, keys: OBLIQUE, isCentered: true },
  Mercator_1SP: { code: 7, keys: { lon: 3080, scale: 3092, ...SHIFT }, aliases: 'mercatorvarianta' },
  Mercator_2SP: {
    code: 7,
    keys: { parallel1: 3078, lon: 3080, ...SHIFT },
    aliases: 'mercator mercatorvariantb',
  },
  Lambert_Conformal_Conic_2SP: {
    code: 8,
    keys: { lat: 3085, lon: 3084, ...PARALLELS, x: 3086, y: 3087 },
    aliases: 'lambertconformalconic lambertconicconformal2sp',
  },
  Lambert_Conformal_Conic_1SP: { code: 9, keys: SCALED, aliases: 'lambertconicconformal1sp' },
  Lambert_Azimuthal_Equal_Area: { code: 10, keys: { ...CENTER, ...SHIFT }, isCentered: true },
  Albers_Conic_Equal_Area: { code: 11, keys: CONIC, isCentered: true, aliases: 'albers albersequalarea' },
  Azimuthal_Equidistant: { code: 12, keys: { ...CENTER, ...SHIFT }, isCentered: true },
  Equidistant_Conic: { code: 13, keys: CONIC, isCentered: true },
  Stereographic: { code: 14, keys: { ...CENTER, scale: 3092, ...SHIFT } },
  Polar_Stereographic: {
    code: 15,
    keys: { ...SCALED, lon: 3095 },
    aliases:
      'stereographicnorthpole stereographicsouthpole polarstereographicvarianta polarstereographicvariantb',
  },
  Oblique_Stereographic: { code: 16, keys: SCALED, aliases: 'doublestereographic' },
  Equirectangular: {
    code: 17,
    keys: { parallel1: 3078, ...CENTER, ...SHIFT },
    aliases: 'equidistantcylindrical equidistantcylindricalspherical platecarree',
  },
  Cassini_Soldner: { code: 18, keys: { ...ORIGIN, ...SHIFT }, aliases: 'cassini' },
  Gnomonic: { code: 19, keys: { ...CENTER, ...SHIFT } },
  Miller_Cylindrical: { code: 20, keys: { ...CENTER, ...SHIFT }, isCentered: true },
  Orthographic: { code: 21, keys: { ...CENTER, ...SHIFT } },
  Polyconic: { code: 22, keys: { ...ORIGIN, ...SHIFT }, aliases: 'americanpolyconic' },
  Robinson: { code: 23, keys: { lon: 3088, ...SHIFT }, isCentered: true },
  Sinusoidal: { code: 24, keys: { lon: 3088, ...SHIFT }, isCentered: true },
  VanDerGrinten: { code: 25, keys: { lon: 3088, ...SHIFT }, aliases: 'vandergrinteni' },
  New_Zealand_Map_Grid: { code: 26, keys: { ...ORIGIN, ...SHIFT } },
  Transverse_Mercator_South_Orientated: { code: 27, keys: SCALED },
  Cylindrical_Equal_Area: { code: 28, keys: { parallel1: 3078, lon: 3080, ...SHIFT } },
};

export const WEB_MERCATOR = 'Web_Mercator';

/** Each role's name in GDAL's WKT, and the plain names that it goes by. */
const ROLES: Record<Role, readonly [string, RegExp]> = {
  lat: ['latitude_of_origin', /^latitudeof((natural|false)?origin|(projection)?cent(er|re))$/],
  lon: [
    'central_meridian',
    /^(centralmeridian|longitudeof((natural|false)?origin|(projection)?cent(er|re)))$/,
  ],
  parallel1: ['standard_parallel_1', /^(standardparallel1|latitudeof(1st)?standardparallel)$/],
  parallel2: ['standard_parallel_2', /^(standardparallel2|latitudeof2ndstandardparallel)$/],
  azimuth: ['azimuth', /^azimuth/],
  skew: ['rectified_grid_angle', /^(rectifiedgridangle|anglefromrectified)/],
  scale: ['scale_factor', /^scalefactor/],
  x: ['false_easting', /^(falseeasting|eastingat)/],
  y: ['false_northing', /^(falsenorthing|northingat)/],
};

export const ALL_ROLES = Object.keys(ROLES) as Role[];

export const rolesOf = (method: string): Role[] => Object.keys(METHODS[method].keys) as Role[];

export const valueOf = ({ parameters }: Projection, role: Role): number =>
  parameters[role] ?? (role === 'scale' ? 1 : 0);

/** The projection of a projected system, in terms that are the same for every dialect. */
export function projectionOf(system: WktNode): Projection {
  const conversion = childOf(system, /^CONVERSION$/) ?? system;
  const name = plainName(childOf(conversion, /^(PROJECTION|METHOD)$/)?.values[0]);
  const parameters: Projection['parameters'] = {};
  let isComplete = conversion === system && !childOf(system, /^EXTENSION$/);
  for (const parameter of conversion.children.filter(({ keyword }) => keyword === 'PARAMETER')) {
    const role = ALL_ROLES.find((candidate) => ROLES[candidate][1].test(plainName(parameter.values[0])));
    const value = Number(parameter.values[1]);
    // Version 2 gives each length a unit of its own.
    const factor = role === 'x' || role === 'y' ? (unitOf(parameter) ?? NaN) / (unitOf(system) ?? 1) || 1 : 1;
    if (role && Number.isFinite(value)) parameters[role] = value * factor;
    else isComplete = false;
  }
  const isSpherical = /\+a=(\d+) \+b=\1 /.test(childOf(system, /^EXTENSION$/)?.values[1] ?? '');
  if (/auxiliarysphere|pseudomercator/.test(name) || (name === 'mercator1sp' && isSpherical))
    return { method: WEB_MERCATOR, parameters };
  const method = Object.keys(METHODS).find(
    (known) => plainName(known) === name || METHODS[known].aliases?.split(' ').includes(name),
  );
  if (!method) return { method: name, parameters };
  const projection = inGdalTerms(method, parameters);
  const roles = rolesOf(projection.method);
  const isUsed = (role: Role): boolean => valueOf(projection, role) !== (role === 'scale' ? 1 : 0);
  return {
    ...projection,
    isComplete: isComplete && ALL_ROLES.every((role) => roles.includes(role) || !isUsed(role)),
  };
}

/** Esri has one name for two forms of a method, and calls some origins standard parallels. */
function inGdalTerms(method: string, parameters: Projection['parameters']): Projection {
  const { parallel1, ...others } = parameters;
  const isTangent = parameters.parallel2 === undefined && parallel1 === (parameters.lat ?? parallel1);
  if (method.startsWith('Lambert_Conformal') && isTangent)
    return { method: 'Lambert_Conformal_Conic_1SP', parameters: { lat: parallel1, ...others } };
  if (method === 'Polar_Stereographic' && parallel1 !== undefined)
    return { method, parameters: { ...others, lat: parallel1 } };
  if (method.startsWith('Hotine')) return { method, parameters: { skew: parameters.azimuth, ...parameters } };
  if (method === 'Mercator_2SP' && !parallel1) return { method: 'Mercator_1SP', parameters: others };
  return { method, parameters };
}

/** The PROJECTION and PARAMETER nodes for one of `METHODS`. */
export function printProjection(projection: Projection): string {
  const { method } = projection;
  const centered: Partial<Record<Role, string>> = METHODS[method].isCentered
    ? { lat: 'latitude_of_center', lon: 'longitude_of_center' }
    : {};
  // Away from the pole, the latitude is that of true scale, and a scale factor would contradict it.
  const hasScale = method !== 'Polar_Stereographic' || Math.abs(valueOf(projection, 'lat')) === 90;
  const parameters = rolesOf(method)
    .filter((role) => role !== 'scale' || hasScale)
    .map((role) => `PARAMETER["${centered[role] ?? ROLES[role][0]}",${valueOf(projection, role)}]`);
  return [`PROJECTION["${method}"]`, ...parameters].join(',');
}

export function utm(zone: number, isSouth: boolean, unit = 1): Projection {
  return {
    method: 'Transverse_Mercator',
    parameters: { lon: 6 * zone - 183, scale: 0.9996, x: 5e5 / unit, y: isSouth ? 1e7 / unit : 0 },
  };
}
