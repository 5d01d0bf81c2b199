import { requireOptions } from '@grid/core/kernel';
import { requireCoordinate } from '../geometry/coordinates.js';
import {
  type Face,
  FACE_OPTIONS,
  type FaceForm,
  faceOfEdges,
  type FaceOptions,
  requireClosed,
  requireForm,
} from './face.js';

/**
 * Builds faces of either form, point by point or edge by edge. The two ways may be mixed.
 *
 * @example
 * new FaceAccumulator().addPoint(0, 0).addPoint(2, 0).addPoint(0, 1).finish();
 */
export class FaceAccumulator {
  readonly form: FaceForm;
  #edges: number[] = [];
  /** The first and the latest point of the loop in hand. */
  #loop: { readonly firstX: number; readonly firstY: number; x: number; y: number } | undefined;

  /** By default it builds loops. Pass a face to build others of its form. */
  constructor(options: FaceOptions = {}) {
    const { form = 'loops' } = requireOptions(options, FACE_OPTIONS);
    this.form = requireForm(form);
  }

  /** Edges may come in any order, so long as they close in the end. */
  addEdge(x0: number, y0: number, x1: number, y1: number): this {
    this.#edges.push(
      requireCoordinate('x0', x0),
      requireCoordinate('y0', y0),
      requireCoordinate('x1', x1),
      requireCoordinate('y1', y1),
    );
    return this;
  }

  /** Extends the loop in hand, or starts one. */
  addPoint(x: number, y: number): this {
    requireCoordinate('x', x);
    requireCoordinate('y', y);
    const loop = (this.#loop ??= { firstX: x, firstY: y, x, y });
    this.#edges.push(loop.x, loop.y, x, y);
    loop.x = x;
    loop.y = y;
    return this;
  }

  /** Joins the loop in hand to its first point. The next point starts another. */
  closeLoop(): this {
    this.#edges.push(...this.#closingEdge());
    this.#loop = undefined;
    return this;
  }

  /**
   * Closes the loop in hand, gives the face, and starts afresh.
   *
   * @throws {@link FormatError} if the edges do not close. They are kept, so that more can be added.
   */
  finish(): Face {
    const face = faceOfEdges(requireClosed(this.#edges.concat(this.#closingEdge())), this.form);
    this.reset();
    return face;
  }

  /** Forgets all that was added. */
  reset(): this {
    this.#edges = [];
    this.#loop = undefined;
    return this;
  }

  #closingEdge(): number[] {
    const loop = this.#loop;
    return loop ? [loop.x, loop.y, loop.firstX, loop.firstY] : [];
  }
}
