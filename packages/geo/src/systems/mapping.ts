import { ValidationError } from '@grid/core';
import proj4 from 'proj4';
import { nearest, type Pair, type Projection } from './projection.js';

/** Gives NaN for a point that has no place in either system. */
export type Mapping = (x: number, y: number) => Pair;

export const identity: Mapping = (x, y) => [x, y];

function datumText({ radius, flattening, parameters: { towgs84 } }: Projection): string {
  return `+proj=longlat +a=${radius} +b=${radius * (1 - flattening)}${towgs84 ? ` +towgs84=${towgs84}` : ''}`;
}

function datumShift(from: Projection, to: Projection): Mapping {
  if (Math.abs(from.radius / to.radius - 1) > 0.01) {
    throw new ValidationError(
      `the two systems lie on different bodies, with radii of ${from.radius} m and ${to.radius} m`,
    );
  }
  const isShifted = from.parameters.towgs84 ?? to.parameters.towgs84;
  if (!isShifted || (from.datum && from.datum === to.datum) || datumText(from) === datumText(to))
    return identity;
  const [source, target] = [from, to].map((side) =>
    side.parameters.towgs84 ? datumText(side) : 'EPSG:4326',
  );
  const converter = proj4(source, target);
  return (x, y) => (Number.isFinite(x + y) ? converter.forward<Pair>([nearest(x, 0, 360), y]) : [NaN, NaN]);
}

export function mappingBetween(from: Projection, to: Projection): Mapping {
  if (from === to) return identity;
  const shift = datumShift(from, to);
  return (x, y) => to.fromDegrees(...shift(...from.toDegrees(x, y)));
}
