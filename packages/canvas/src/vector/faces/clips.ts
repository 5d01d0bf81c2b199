import { DomainError, LimitError, type Point, type PointLike, type Size, ValidationError } from '@grid/core';
import { describeValue, requireSize } from '@grid/core/kernel';
import type { Bounds } from '../../raster/raster.js';
import { requireDirection, requireLength } from '../geometry/arguments.js';
import { requireCoordinate } from '../geometry/coordinates.js';
import { requireBounds } from '../geometry/world.js';
import { cutByLine, cutToBox, X_AXIS, Y_AXIS } from './cut.js';
import { edgesOf, type Face, faceOfEdges } from './face.js';
import { faceArea } from './measures.js';

/** A vertical line, a horizontal one, or the points whose dot product with `normal`, of any length, is `offset`. */
export type Line =
  { readonly x: number } | { readonly y: number } | { readonly normal: PointLike; readonly offset: number };

/** `width` × `height` cells. */
export interface CellLayout extends Size {
  /** The least corner of cell (0, 0). @defaultValue 0 */
  readonly x?: number;
  readonly y?: number;
  /** @defaultValue 1 */
  readonly cellSize?: number | Point;
}

/** The part of a face in the cell of column `x` and row `y`. */
export interface FaceCell extends Point {
  readonly face: Face;
}

const MAX_CELLS = 2 ** 22;

/** The part of a face within a box. */
export function clipFace(face: Face, box: Bounds): Face {
  return faceOfEdges(cutToBox(edgesOf(face), requireBounds(box, 'box')), face.form);
}

/**
 * The parts on both sides of a line, that of lesser x, y or dot product first. Either may be empty.
 *
 * @example
 * const [left, right] = splitFace(face, { x: 0.5 });
 */
export function splitFace(face: Face, line: Line): [Face, Face] {
  const { x, y, normal, offset } = Object(line) as Partial<Point & { normal: Point; offset: number }>;
  if ([x, y, normal].filter((field) => field !== undefined).length !== 1)
    throw new ValidationError('a line is { x }, { y } or { normal, offset }');
  const [low, high] = cutByLine(
    edgesOf(face),
    normal === undefined ? (x === undefined ? Y_AXIS : X_AXIS) : requireDirection('normal', normal),
    requireCoordinate("the line's position", normal === undefined ? (x ?? y) : offset),
  );
  return [faceOfEdges(low, face.form), faceOfEdges(high, face.form)];
}

/** The parts before, between and after parallel lines, whose `offsets` ascend: one more than there are lines. */
export function splitFaceIntoStripes(face: Face, normal: PointLike, offsets: ArrayLike<number>): Face[] {
  const direction = requireDirection('normal', normal);
  if (!(offsets?.length >= 0))
    throw new ValidationError(`offsets must be a list of numbers, not ${describeValue(offsets)}`);
  const cuts = Array.from(offsets, (offset, i) => requireCoordinate(`offsets[${i}]`, offset));
  if (cuts.some((offset, i) => offset < cuts[i - 1]))
    throw new DomainError('offsets must be in ascending order');
  const stripes = new Array<Face>(cuts.length + 1).fill(faceOfEdges([], face?.form));
  forEachStripe(
    edgesOf(face),
    direction,
    (i) => cuts[i - 1],
    0,
    stripes.length,
    (edges, i) => {
      stripes[i] = faceOfEdges(edges, face.form);
    },
  );
  return stripes;
}

/** The parts of a face in the cells of a grid, row by row. Cells with no part of it are left out. */
export function splitFaceIntoCells(face: Face, layout: CellLayout): FaceCell[] {
  const { width, height, x: minX = 0, y: minY = 0, cellSize = 1 } = Object(layout) as CellLayout;
  requireSize('width', width);
  requireSize('height', height);
  requireCoordinate('x', minX);
  requireCoordinate('y', minY);
  const [stepX, stepY] = (
    typeof cellSize === 'object' ? [cellSize?.x, cellSize?.y] : [cellSize, cellSize]
  ).map((step) => requireLength('cellSize', step));
  const [xOf, yOf] = [
    (column: number): number => minX + column * stepX,
    (row: number): number => minY + row * stepY,
  ];
  const inside = cutToBox(edgesOf(face), { minX, minY, maxX: xOf(width), maxY: yOf(height) });
  const requireFew = (count: number): void => {
    if (count > MAX_CELLS)
      throw new LimitError(`the face covers more than ${MAX_CELLS} cells; rasterize gives their areas`);
  };
  requireFew(Math.abs(faceArea(faceOfEdges(inside, 'edges'))) / (stepX * stepY));

  const cells: FaceCell[] = [];
  forEachStripe(inside, Y_AXIS, yOf, 0, height, (row, y) =>
    forEachStripe(row, X_AXIS, xOf, 0, width, (edges, x) =>
      requireFew(cells.push({ x, y, face: faceOfEdges(edges, face.form) })),
    ),
  );
  return cells;
}

/** Visits the stripes from `first` up to `end` that are not empty, halving so that an edge meets few cuts. */
function forEachStripe(
  edges: number[],
  normal: Point,
  startOf: (stripe: number) => number,
  first: number,
  end: number,
  visit: (edges: number[], stripe: number) => void,
): void {
  if (edges.length === 0 || first === end) return;
  if (end === first + 1) return visit(edges, first);
  const middle = Math.floor((first + end) / 2);
  const [low, high] = cutByLine(edges, normal, startOf(middle));
  forEachStripe(low, normal, startOf, first, middle, visit);
  forEachStripe(high, normal, startOf, middle, end, visit);
}
