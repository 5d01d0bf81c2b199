import { ValidationError } from '@grid/core';
import proj4 from 'proj4';
import { nearest, type Pair, type Projection } from './projection.js';

/** Gives NaN for a point that has no place in either system. */
export type Mapping = (x: number, y: number) => Pair;

export const identity: Mapping = (x, y) => [x, y];

function datumText({ radius, flattening }: Projection, towgs84: string | undefined): string {
  return towgs84
    ? `+proj=longlat +a=${radius} +b=${radius * (1 - flattening)} +towgs84=${towgs84}`
    : 'EPSG:4326';
}

function shiftAt({ regions, parameters }: Projection, x: number, y: number): string | undefined {
  const region = regions?.find(
    ({ west, south, east, north }) => y >= south && y <= north && (x < west ? x + 360 : x) <= east,
  );
  return region?.towgs84 ?? parameters.towgs84;
}

function datumShift(from: Projection, to: Projection): Mapping {
  if (Math.abs(from.radius / to.radius - 1) > 0.01) {
    throw new ValidationError(
      `the two systems lie on different bodies, with radii of ${from.radius} m and ${to.radius} m`,
    );
  }
  if (from.datum && from.datum === to.datum) return identity;
  const between = (source: string, target: string): Mapping => {
    if (source === target) return identity;
    const converter = proj4(source, target);
    return (x, y) => (Number.isFinite(x + y) ? converter.forward<Pair>([nearest(x, 0, 360), y]) : [NaN, NaN]);
  };
  if (!from.regions && !to.regions)
    return between(datumText(from, from.parameters.towgs84), datumText(to, to.parameters.towgs84));
  const known = new Map<string, Mapping>();
  return (x, y) => {
    const [source, target] = [from, to].map((side) => shiftAt(side, nearest(x, 0, 360), y));
    const key = `${source} ${target}`;
    const shift = known.get(key) ?? between(datumText(from, source), datumText(to, target));
    known.set(key, shift);
    return shift(x, y);
  };
}

export function mappingBetween(from: Projection, to: Projection): Mapping {
  if (from === to) return identity;
  const shift = datumShift(from, to);
  return (x, y) => to.fromDegrees(...shift(...from.toDegrees(x, y)));
}
