import { type Size, ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';

/** What is used of a 2-D context: a browser's, or one of \@napi-rs/canvas. */
export interface ContextLike {
  readonly canvas: Size;
  imageSmoothingEnabled: boolean;
  createImageData(width: number, height: number): Size & { readonly data: Uint8ClampedArray };
  getImageData(
    x: number,
    y: number,
    width: number,
    height: number,
  ): Size & { readonly data: Uint8ClampedArray };
  putImageData(imageData: unknown, x: number, y: number): void;
  drawImage(image: unknown, x: number, y: number, width: number, height: number): void;
}

/** A canvas element, an `OffscreenCanvas`, or a canvas of \@napi-rs/canvas. */
export interface CanvasLike extends Size {
  getContext(kind: '2d'): unknown;
}

export interface CreateCanvasOption<C extends CanvasLike = CanvasLike> {
  /** Needed in Node, where it is the `createCanvas` of \@napi-rs/canvas. */
  readonly createCanvas?: {
    (width: number, height: number): C;
    // Takes up that function's overload for SVG, from which C would otherwise be inferred.
    (width: number, height: number, svgFlag: never): unknown;
  };
}

export function contextOf(target: CanvasLike | ContextLike): ContextLike {
  const candidate = Object(target) as CanvasLike | ContextLike;
  const context = 'getContext' in candidate ? (candidate.getContext('2d') as ContextLike | null) : candidate;
  if (context && 'putImageData' in context) return context;
  throw new ValidationError(
    `expected a 2-D context, or a canvas that has no other kind of context, not ${describeValue(target)}`,
  );
}

/** An element where there is a document, so that the canvas can be shown. In Node, one of the kind of `like`. */
export function newCanvas(
  { width, height }: Size,
  { createCanvas }: CreateCanvasOption,
  like?: Size,
): CanvasLike {
  if (createCanvas) return createCanvas(width, height);
  if (like && 'toBuffer' in like)
    return new (like.constructor as new (width: number, height: number) => CanvasLike)(width, height);
  if (typeof document !== 'undefined')
    return Object.assign(document.createElement('canvas'), { width, height });
  if (typeof OffscreenCanvas !== 'undefined') return new OffscreenCanvas(width, height);
  throw new ValidationError('there is no canvas here; in Node, pass { createCanvas } from @napi-rs/canvas');
}
