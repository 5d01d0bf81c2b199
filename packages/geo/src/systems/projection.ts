import { type Ground, ValidationError } from '@grid/core';
import proj4 from 'proj4';
import { type Definition, numberOf, type Parameters, printParameters } from './parameters.js';

export type Pair = [x: number, y: number];

/** A system's own mapping, between its coordinates and degrees from Greenwich on its own datum. */
export interface Projection extends Definition {
  readonly radius: number;
  readonly flattening: number;
  /** The prime meridian, in degrees east of Greenwich. */
  readonly meridian: number;
  readonly ground: Ground;
  /** Where x goes with the longitude alone: how far it goes in one turn, and the middle of its usual range. */
  readonly turn?: { readonly length: number; readonly middle: number };
  /** Both give NaN for a point that the projection does not show. */
  toDegrees(x: number, y: number): Pair;
  fromDegrees(longitude: number, latitude: number): Pair;
}

type Step = (point: { x: number; y: number }) => { x: number; y: number } | null | undefined;

interface Compiled {
  readonly a: number;
  readonly b: number;
  readonly to_meter?: number;
  readonly from_greenwich?: number;
  readonly forward: Step;
  readonly inverse: Step;
}

export const RADIANS = Math.PI / 180;
/** Outside their domain, formulas give numbers that do not lead back. This is how far they may miss, in radians. */
const ROUND_TRIP = 2e-4;
/** Those that agree with GDAL in the tests. */
const KNOWN =
  /^(longlat|aea|aeqd|bonne|cass|cea|col_urban|eck6|eqc|eqdc|eqearth|e?tmerc|geos|gnom|krovak|labrd|laea|lcc|merc|mill|moll|nzmg|omerc|ortho|poly|robin|sinu|somerc|sterea?|utm|vandg)$/;
/** GDAL takes these on a sphere, whatever the ellipsoid: of the equator's radius, or for two of the same area. */
const SPHERICAL = /^(eck6|eqc|gnom|mill|moll|robin|vandg)$/;
const AUTHALIC = /^(mill|vandg)$/;

/** The area from the equator to a latitude, for one radian of longitude. */
export function zoneArea(
  { radius, flattening }: Pick<Projection, 'radius' | 'flattening'>,
  latitude: number,
): number {
  const e = Math.sqrt(flattening * (2 - flattening));
  const s = Math.sin(latitude * RADIANS);
  return radius ** 2 * (e === 0 ? s : ((1 - e * e) / 2) * (s / (1 - (e * s) ** 2) + Math.atanh(e * s) / e));
}

/** The value that differs from `value` by whole periods, and lies nearest to `middle`. */
export const nearest = (value: number, middle: number, period: number): number =>
  Math.abs(value - middle) <= (period / 2) * (1 + 1e-12)
    ? value
    : value - period * Math.round((value - middle) / period);

function compile(parameters: Parameters): Compiled {
  return new proj4.Proj(printParameters({ proj: parameters.proj, ...parameters }));
}

export function createProjection(definition: Definition, name: string): Projection {
  const { parameters } = definition;
  const { proj = '', axis = 'enu', pm } = parameters;
  const refuse = (why: string): never => {
    throw new ValidationError(`${name} is not supported: ${why}`);
  };
  if (!KNOWN.test(proj)) refuse(`there is no projection "${proj}"`);
  if (!/^[ew][ns]u$/.test(axis)) refuse(`its axes are "${axis}", and x must run along east and west`);
  if (proj === 'utm' && !(numberOf(parameters, 'zone') >= 1 && numberOf(parameters, 'zone') <= 60))
    refuse('UTM needs a zone from 1 to 60');
  const {
    a,
    b,
    to_meter: meters = 1,
    from_greenwich: meridian = 0,
  } = compile({ ...parameters, proj: 'longlat' });
  if (!(a > 0 && b > 0 && meters > 0)) refuse('its ellipsoid or unit is not a positive number');
  if (pm && !meridian && Number(pm) !== 0 && pm !== 'greenwich') refuse(`the meridian "${pm}" is unknown`);
  const body = { ...definition, radius: a, flattening: 1 - b / a, meridian: meridian / RADIANS };
  const shape =
    a === 6378137 && Math.abs(b - 6356752.3142) < 1e-3 ? {} : { radius: a, flattening: body.flattening };
  if (proj === 'longlat') return { ...body, ...geographic(parameters, meridian / RADIANS, shape) };

  const isWeb = parameters.web !== undefined;
  const r = `${AUTHALIC.test(proj) ? Math.sqrt(zoneArea(body, 90)) : a}`;
  const sphere =
    isWeb || SPHERICAL.test(proj) ? { ellps: undefined, datum: undefined, rf: undefined, a: r, b: r } : {};
  // proj4 would take a cone with one parallel, and no latitude of origin, for another.
  const cone = proj === 'lcc' && !parameters.lat_2 ? { lat_0: parameters.lat_0 ?? parameters.lat_1 } : {};
  // For these two, proj4 leaves out the false origin on the way there but not on the way back.
  const unshifted = /^(sinu|eck6)$/.test(proj) ? { x_0: '0', y_0: '0' } : undefined;
  const [shiftX, shiftY] = ['x_0', 'y_0'].map((key) => (unshifted ? numberOf(parameters, key) : 0));
  const compiled = compile({
    lat_ts: proj === 'cea' ? '0' : undefined,
    ...parameters,
    ...sphere,
    ...cone,
    ...unshifted,
  });
  const [east, north] = [axis[0] === 'w' ? -meters : meters, axis[1] === 's' ? -meters : meters];
  const run = (step: Step, x: number, y: number): Pair => {
    try {
      const point = Number.isFinite(x + y) ? step.call(compiled, { x, y }) : undefined;
      return [point?.x ?? NaN, point?.y ?? NaN];
    } catch {
      return [NaN, NaN];
    }
  };

  const center = numberOf(parameters, 'lon_0') * RADIANS;
  const falseEasting = numberOf(parameters, 'x_0');
  const isCylinder = /^(merc|eqc|cea|mill)$/.test(proj);
  const [oneRadian, equator] = run(compiled.forward, center + 1, 0);
  const around = 2 * Math.PI * (oneRadian - falseEasting);
  const scaled = {
    unit: meters,
    ...shape,
    equatorScale: around / (2 * Math.PI * a),
    equatorY: equator / meters,
  };
  const kind = proj === 'eqc' ? 'equirectangular' : 'mercator';
  return {
    ...body,
    ground: isWeb
      ? { kind: 'web-mercator', unit: meters }
      : proj === 'merc' || proj === 'eqc'
        ? { kind, ...scaled }
        : { kind: 'flat', unit: meters },
    turn: isCylinder ? { length: around / meters, middle: falseEasting / east } : undefined,
    toDegrees(x, y) {
      const easting = isCylinder ? nearest(x * east, falseEasting, around) : x * east - shiftX;
      const northing = y * north - shiftY;
      const [lambda, phi] = run(compiled.inverse, easting, northing);
      const [backX, backY] = run(compiled.forward, lambda, phi);
      const missX = isCylinder ? nearest(backX - easting, 0, around) : backX - easting;
      if (!(Math.hypot(missX, backY - northing) <= ROUND_TRIP * a)) return [NaN, NaN];
      return [(lambda + meridian) / RADIANS, phi / RADIANS];
    },
    fromDegrees(longitude, latitude) {
      const [lambda, phi] = [
        nearest(longitude * RADIANS - meridian, center, 2 * Math.PI),
        latitude * RADIANS,
      ];
      const [x, y] = run(compiled.forward, lambda, phi);
      const [backLambda, backPhi] = run(compiled.inverse, x, y);
      const miss = Math.hypot(nearest(backLambda - lambda, 0, 2 * Math.PI) * Math.cos(phi), backPhi - phi);
      return miss <= ROUND_TRIP ? [(x + shiftX) / east, (y + shiftY) / north] : [NaN, NaN];
    },
  };
}

function geographic(
  parameters: Parameters,
  meridian: number,
  shape: Partial<Ground>,
): Pick<Projection, 'ground' | 'turn' | 'toDegrees' | 'fromDegrees'> {
  const unit = numberOf(parameters, 'to_degree', 1);
  const middle = numberOf(parameters, 'lon_wrap');
  return {
    ground: { ...shape, kind: 'geographic', unit },
    turn: { length: 360 / unit, middle: middle / unit },
    toDegrees: (x, y) =>
      Math.abs(y * unit) <= 90 + 1e-9
        ? [x * unit + meridian, Math.max(-90, Math.min(90, y * unit))]
        : [NaN, NaN],
    fromDegrees: (longitude, latitude) => [
      nearest(longitude - meridian, middle, 360) / unit,
      latitude / unit,
    ],
  };
}
