import type { FillRule } from '../vector/geometry/fill-rule.js';
import type { Geometry } from '../vector/geometry/geojson.js';
import { readGeometry } from '../vector/geometry/read-geometry.js';
import { type Coordinates, ringArea } from '../vector/geometry/ring.js';
import { toAffine, type Transform, transformInPlace } from '../vector/geometry/transform.js';

/** A circle holds x, y and its radius. */
export interface Subpath {
  readonly kind: 'ring' | 'line' | 'circle';
  readonly numbers: Coordinates;
}

/** Without a rule, outlines and holes are wound against each other, so that the non-zero rule fills them rightly. */
export function readSubpaths(
  shape: Geometry,
  projection: Transform | undefined,
  fillRule: FillRule | undefined,
  radius: number,
): Subpath[] {
  const { polygons, lines, points } = readGeometry(shape, fillRule);
  const matrix = toAffine(projection);
  const subpaths: Subpath[] = [];
  for (const { rings, rule } of polygons) {
    rings.forEach((ring, i) => {
      transformInPlace(ring, matrix);
      if (!rule && ringArea(ring) < 0 === (i === 0)) reversePoints(ring);
      if (ring.length > 2) subpaths.push({ kind: 'ring', numbers: ring });
    });
  }
  for (const line of lines)
    if (line.length > 2) subpaths.push({ kind: 'line', numbers: transformInPlace(line, matrix) });
  for (const list of radius > 0 ? points : []) {
    transformInPlace(list, matrix);
    for (let i = 0; i < list.length; i += 2)
      subpaths.push({ kind: 'circle', numbers: Float64Array.of(list[i], list[i + 1], radius) });
  }
  return subpaths;
}

function reversePoints(flat: Coordinates): void {
  flat.reverse();
  for (let i = 0; i < flat.length; i += 2) [flat[i], flat[i + 1]] = [flat[i + 1], flat[i]];
}

/** A line that ends where it began is joined there, as a ring is. */
const isClosed = ({ kind, numbers }: Subpath): boolean =>
  kind === 'ring' || (numbers[0] === numbers.at(-2) && numbers[1] === numbers.at(-1));

export function tracePath(context: CanvasRenderingContext2D, subpaths: Subpath[]): void {
  context.beginPath();
  for (const subpath of subpaths) {
    const { kind, numbers } = subpath;
    if (kind === 'circle') {
      context.moveTo(numbers[0] + numbers[2], numbers[1]);
      context.arc(numbers[0], numbers[1], numbers[2], 0, 2 * Math.PI);
    } else {
      context.moveTo(numbers[0], numbers[1]);
      for (let i = 2; i < numbers.length; i += 2) context.lineTo(numbers[i], numbers[i + 1]);
    }
    if (kind === 'circle' || isClosed(subpath)) context.closePath();
  }
}

/** SVG path data, good to a thousandth of a pixel where a unit spans `scale` pixels. */
export function pathData(subpaths: Subpath[], scale: number): string {
  const digits = Math.max(0, Math.min(100, Math.ceil(3 + Math.log10(scale))));
  const print = (value: number): number => Number(value.toFixed(digits));
  const parts = subpaths.map((subpath) => {
    if (subpath.kind !== 'circle')
      return `M${Array.from(subpath.numbers, print).join(' ')}${isClosed(subpath) ? 'Z' : ''}`;
    const [x, y, radius] = Array.from(subpath.numbers, print);
    const halfCircle = (dx: number): string => `a${radius} ${radius} 0 0 1 ${dx} 0`;
    return `M${print(x + radius)} ${y}${halfCircle(-2 * radius)}${halfCircle(2 * radius)}Z`;
  });
  return parts.join('');
}
