import { BoundsError, Grid, type Region, type Size, ValidationError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import { reasonOf } from '../io/bytes.js';
import {
  type CanvasLike,
  type ContextLike,
  contextOf,
  type CreateCanvasOption,
  newCanvas,
} from './surface.js';
import type { DomImageSource } from './dom.js';

export interface FromCanvasOptions extends CreateCanvasOption {
  /** The pixels to read. @defaultValue all */
  readonly window?: Region;
}

/** An image or video element, an `ImageBitmap`, a `VideoFrame`, any canvas, or an `Image` of \@napi-rs/canvas. */
export type ImageLike = DomImageSource | Size;

type AnySize = Partial<
  Record<`${'natural' | 'video' | 'display'}${'Width' | 'Height'}` | keyof Size, number>
>;

/** Copies the pixels of a canvas, WebGL's included, or of a 2-D context into an RGBA grid. */
export function fromCanvas(
  source: CanvasLike | ContextLike,
  options: FromCanvasOptions = {},
): Grid<Uint8ClampedArray> {
  requireOptions(options, ['window', 'createCanvas']);
  // Asking a canvas for a 2-D context would deny it any other, so in a browser it is drawn like an image.
  if ('getContext' in Object(source) && !('toBuffer' in source))
    return fromImage(source as CanvasLike, options);
  const context = contextOf(source);
  return readPixels(context, regionIn(context.canvas, options.window));
}

/**
 * Copies a loaded image at its natural size, or a video's current frame, into an RGBA grid. The pixels
 * pass through a canvas, so read heights with `readRaster` instead.
 */
export function fromImage(source: ImageLike, options: FromCanvasOptions = {}): Grid<Uint8ClampedArray> {
  requireOptions(options, ['window', 'createCanvas']);
  const image = Object(source) as AnySize & { complete?: boolean; readyState?: number };
  const width = image.naturalWidth ?? image.videoWidth ?? image.displayWidth ?? image.width ?? 0;
  const height = image.naturalHeight ?? image.videoHeight ?? image.displayHeight ?? image.height ?? 0;
  if (!(width > 0 && height > 0) || image.complete === false || (image.readyState ?? 2) < 2) {
    throw new ValidationError('the image has no pixels: it is empty, closed or not loaded yet');
  }
  const region = regionIn({ width, height }, options.window);
  const context = contextOf(newCanvas(region, options, image as Size));
  context.drawImage(source, -region.x, -region.y, width, height);
  return readPixels(context, { ...region, x: 0, y: 0 });
}

function regionIn({ width, height }: Size, window: Region = { x: 0, y: 0, width, height }): Region {
  const fits = (start: number, length: number, side: number): boolean =>
    start >>> 0 === start && length >>> 0 === length && length > 0 && start + length <= side;
  if (fits(window.x, window.width, width) && fits(window.y, window.height, height)) return window;
  throw new BoundsError(
    `the window of ${window.width}×${window.height} at (${window.x}, ${window.y}) is not within ${width}×${height} pixels`,
  );
}

function readPixels(context: ContextLike, { x, y, width, height }: Region): Grid<Uint8ClampedArray> {
  try {
    return Grid.wrap({ width, height, channels: 4, data: context.getImageData(x, y, width, height).data });
  } catch (cause) {
    throw new ValidationError(
      `the pixels cannot be read; an image from another origin needs CORS: ${reasonOf(cause)}`,
      { cause },
    );
  }
}
