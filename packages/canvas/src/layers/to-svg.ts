import { DomainError, LimitError, type Size } from '@grid/core';
import { requireFiniteNumber, requireGivenOptions } from '@grid/core/kernel';
import { fromCanvas } from '../canvas/from-canvas.js';
import { type CreateCanvasOption, newCanvas } from '../canvas/surface.js';
import { type Affine, compose, determinant, IDENTITY, invert } from '../vector/geometry/transform.js';
import { isCanvasOnly } from './blend.js';
import { drawingContext, Painter } from './draw-layers.js';
import { type Layer, requireLayer, requireType } from './layer.js';
import { element, escapeText, imageElement, transformAttribute } from './markup.js';

/** `createCanvas` is needed only in Node, and there only if `summary.fitsOne('svg')` is false. */
export interface ToSvgOptions extends Size, CreateCanvasOption {
  /** Pixels for each unit, in the parts that are flattened to pictures. @defaultValue 2 */
  readonly pixelRatio?: number;
  /** The document's title. */
  readonly title?: string;
}

const MAX_PICTURE_SIDE = 16_384;

/**
 * A standalone SVG document of a layer and all beneath it, as they are at the call. Paths stay paths and
 * text stays text. Only a `CanvasLayer`, and the layers that a canvas-only blend mode works on, are flattened.
 *
 * @example
 * const svg = await toSvg(map, { width: 800, height: 600 });
 */
export async function toSvg(layer: Layer, options: ToSvgOptions): Promise<string> {
  requireGivenOptions(options, ['pixelRatio', 'title', 'width', 'height', 'createCanvas']);
  const { width, height, pixelRatio = 2, title = '' } = Object(options) as ToSvgOptions;
  requireLayer(layer);
  requireType('title', title, 'string');
  for (const [name, value] of Object.entries({ width, height, pixelRatio }))
    if (requireFiniteNumber(name, value) <= 0)
      throw new DomainError(`${name} must be positive, not ${value}`);
  const body = await new SvgWriter({ ...options, pixelRatio }).siblings([layer], IDENTITY);
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    style: 'isolation:isolate',
  };
  return element('svg', attributes, titleElement(title) + body);
}

const titleElement = (title?: string): string => (title ? element('title', {}, escapeText(title)) : '');

/** Each method reads all it needs of the tree before it first waits. A matrix leads to the document's units. */
class SvgWriter {
  constructor(private readonly options: ToSvgOptions & { readonly pixelRatio: number }) {}

  async siblings(layers: readonly Layer[], matrix: Affine, areVectors = false): Promise<string> {
    const shown = layers.filter(
      ({ summary, transform }) => summary.paints && determinant(compose(matrix, transform)) !== 0,
    );
    // A canvas-only blend mode needs the pixels of everything before it in its group.
    const flatCount = areVectors ? 0 : shown.findLastIndex(({ blendMode }) => isCanvasOnly(blendMode)) + 1;
    const flatten = (): Promise<string> =>
      this.#picture(matrix, (painter, context, toPixels) => {
        for (const layer of shown.slice(0, flatCount)) painter.paint(layer, context, toPixels);
      });
    const parts = await Promise.all([
      flatCount > 0 ? flatten() : '',
      ...shown.slice(flatCount).map((layer) => this.#layer(layer, matrix)),
    ]);
    return parts.join('');
  }

  async #layer(layer: Layer, outer: Affine): Promise<string> {
    const { opacity, blendMode, transform, content, options, isIsolated } = layer;
    const matrix = compose(outer, transform);
    const attributes = {
      transform: transformAttribute(transform),
      opacity: opacity < 1 ? opacity : undefined,
      style:
        blendMode !== 'normal'
          ? `mix-blend-mode:${blendMode}`
          : isIsolated && opacity === 1
            ? 'isolation:isolate'
            : undefined,
    };
    const inner = titleElement(options.title) + (await this.#content(layer, matrix));
    const isPlain =
      !content.children && !options.title && Object.values(attributes).every((value) => value === undefined);
    return isPlain ? inner : element('g', attributes, inner);
  }

  #content(layer: Layer, matrix: Affine): string | Promise<string> {
    const { content, summary } = layer;
    if (content.children) return this.siblings(content.children, matrix, summary.fitsOne('svg'));
    if (content.toSvg) return content.toSvg(Math.hypot(...matrix.slice(0, 4)) / Math.SQRT2);
    return this.#picture(matrix, (painter, context, toPixels) =>
      painter.paintContent(layer, context, toPixels),
    );
  }

  /** Paints on a canvas that covers the document, and places it in the coordinates that `matrix` leads from. */
  async #picture(
    matrix: Affine,
    paint: (painter: Painter, context: CanvasRenderingContext2D, toPixels: Affine) => void,
  ): Promise<string> {
    const { pixelRatio } = this.options;
    const [width, height] = [this.options.width, this.options.height].map((side) =>
      Math.ceil(side * pixelRatio),
    );
    if (Math.max(width, height) > MAX_PICTURE_SIDE)
      throw new LimitError(
        `a picture of ${width}×${height} is past ${MAX_PICTURE_SIDE} a side; lower pixelRatio`,
      );
    const context = drawingContext(newCanvas({ width, height }, this.options));
    const toPixels = compose([pixelRatio, 0, 0, pixelRatio, 0, 0], matrix);
    paint(new Painter(this.options), context, toPixels);
    const transform = transformAttribute(invert(toPixels));
    return imageElement(fromCanvas(context), { x: 0, y: 0, width, height }, { transform });
  }
}
