import { DomainError, type Point } from '@grid/core';
import { describeValue, requireOptions } from '@grid/core/kernel';
import { requireLength, requirePoint } from '../geometry/arguments.js';
import { addEdges, type LooseEnd, sortEnds } from './cut.js';
import { type Face, faceOfEdges, requireFace } from './face.js';

export interface Circle extends Point {
  readonly radius: number;
}

export interface SplitByCircleOptions {
  /** The most degrees of arc that one chord stands for, from 0.001 to 90. @defaultValue 2 */
  readonly maxAngle?: number;
}

/** The parts of a face inside and outside a circle. Arcs become chords, which the two parts share. */
export function splitFaceByCircle(
  face: Face,
  circle: Circle,
  options: SplitByCircleOptions = {},
): [inside: Face, outside: Face] {
  const { maxAngle = 2 } = requireOptions(options, ['maxAngle']);
  const center = requirePoint('circle', circle);
  const radius = requireLength('circle.radius', circle.radius);
  if (!(maxAngle >= 0.001 && maxAngle <= 90))
    throw new DomainError(`maxAngle must be from 0.001 to 90 degrees, not ${describeValue(maxAngle)}`);
  const chords = Math.ceil(360 / maxAngle);
  const angleOf = ({ x, y }: Point): number => Math.atan2(y - center.y, x - center.x);
  const distanceOf = ({ x, y }: Point): number => Math.hypot(x - center.x, y - center.y);
  const cornerAt = (along: number): LooseEnd => ({
    x: center.x + radius * Math.cos(along),
    y: center.y + radius * Math.sin(along),
    along,
    surplus: 0,
  });
  const ends = Array.from({ length: chords }, (_, i) => cornerAt(Math.PI * ((2 * i) / chords - 1)));
  const [inside, outside]: number[][] = [[], []];
  let outsideTurn = 0;
  const addOutside = (from: Point, to: Point): void => {
    const turn = angleOf(to) - angleOf(from);
    outsideTurn += turn - 2 * Math.PI * Math.round(turn / (2 * Math.PI));
    addEdges(outside, from, to, 1);
  };

  requireFace(face).forEachEdge((x0, y0, x1, y1) => {
    const [start, end] = [
      { x: x0, y: y0 },
      { x: x1, y: y1 },
    ];
    const [startsInside, endsInside] = [distanceOf(start) < radius, distanceOf(end) < radius];
    const [first, last] = sharesWithin(start, end, center, radius);
    if (!startsInside && !endsInside && first >= last) return addOutside(start, end);
    const at = (t: number): Point => (t === 1 ? end : { x: x0 + t * (x1 - x0), y: y0 + t * (y1 - y0) });
    const [entry, exit] = [startsInside ? start : at(first), endsInside ? end : at(last)];
    addEdges(inside, entry, exit, 1);
    if (!startsInside) {
      addOutside(start, entry);
      ends.push({ ...entry, along: angleOf(entry), surplus: -1 });
    } else if (distanceOf(start) > radius * Math.cos(Math.PI / chords)) {
      // A chord could pass on the wrong side of this vertex, unless one ends beside it.
      ends.push(cornerAt(angleOf(start)));
    }
    if (!endsInside) {
      addOutside(exit, end);
      ends.push({ ...exit, along: angleOf(exit), surplus: 1 });
    }
  });

  // The ends give each arc's winding number but for a constant, which must leave the outer part clear of the centre.
  sortEnds(ends);
  const arcTurn = ends.reduce((sum, { along, surplus }) => sum - along * surplus, 0);
  let count = Math.round((outsideTurn - arcTurn) / (2 * Math.PI));
  ends.forEach((end, i) => {
    count += end.surplus;
    addEdges(inside, end, ends[(i + 1) % ends.length], count);
    addEdges(outside, end, ends[(i + 1) % ends.length], -count);
  });
  return [faceOfEdges(inside, face.form), faceOfEdges(outside, face.form)];
}

/** The shares of an edge's length, from 0 to 1, between which it is within the circle. They are equal if it never is. */
function sharesWithin(start: Point, end: Point, center: Point, radius: number): number[] {
  const length = Math.hypot(end.x - start.x, end.y - start.y);
  const [unitX, unitY] = [(end.x - start.x) / length, (end.y - start.y) / length];
  const foot = (center.x - start.x) * unitX + (center.y - start.y) * unitY;
  const across = (center.x - start.x) * unitY - (center.y - start.y) * unitX;
  const reach = Math.sqrt(Math.max(0, (radius - across) * (radius + across)));
  return [foot - reach, foot + reach].map((distance) => Math.max(0, Math.min(1, distance / length)));
}
