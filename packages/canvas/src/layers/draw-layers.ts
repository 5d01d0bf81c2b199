import { requireOptions } from '@grid/core/kernel';
import {
  type CanvasLike,
  type ContextLike,
  contextOf,
  type CreateCanvasOption,
  newCanvas,
} from '../canvas/surface.js';
import { type Affine, compose, determinant, toAffine } from '../vector/geometry/transform.js';
import { compositeOperation } from './blend.js';
import { type Layer, requireLayer } from './layer.js';
import type { DomContext } from '../canvas/dom.js';

/**
 * Draws a layer and all beneath it over what a canvas holds, under the context's transform, clip and alpha.
 * The context's state is left as it was, but for its current path.
 *
 * @example
 * drawLayers(new Group([relief, lines]), canvas);
 */
export function drawLayers(
  layer: Layer,
  target: CanvasLike | ContextLike,
  options: CreateCanvasOption = {},
): void {
  requireOptions(options, ['createCanvas']);
  requireLayer(layer);
  const context = drawingContext(target);
  if (context.canvas.width === 0 || context.canvas.height === 0) return;
  new Painter(options).paint(layer, context, toAffine(context.getTransform()));
}

export const drawingContext = (target: CanvasLike | ContextLike): DomContext =>
  contextOf(target) as unknown as DomContext;

/** One drawing, onto canvases of one size. */
export class Painter {
  readonly #spare: DomContext[] = [];

  constructor(private readonly options: CreateCanvasOption) {}

  /** @param outer - From the parent's coordinates to pixels. It is kept here, as a canvas may round its own to float32. */
  paint(layer: Layer, context: DomContext, outer: Affine): void {
    const matrix = compose(outer, layer.transform);
    if (!layer.summary.paints || determinant(matrix) === 0) return;
    context.save();
    try {
      context.globalAlpha *= layer.opacity;
      context.globalCompositeOperation = compositeOperation(layer.blendMode);
      if (layer.isIsolated) this.#paintIsolated(layer, context, matrix);
      else this.paintContent(layer, context, matrix);
    } finally {
      context.restore();
    }
  }

  /** Leaves out the layer's own opacity and blend mode. */
  paintContent(layer: Layer, context: DomContext, matrix: Affine): void {
    const { content } = layer;
    context.setTransform(...matrix);
    content.draw?.(context, this.options);
    for (const child of content.children ?? []) this.paint(child, context, matrix);
  }

  #paintIsolated(layer: Layer, context: DomContext, matrix: Affine): void {
    const { canvas } = context;
    const scratch = this.#spare.pop() ?? drawingContext(newCanvas(canvas, this.options, canvas));
    scratch.clearRect(0, 0, canvas.width, canvas.height);
    scratch.save();
    this.paintContent(layer, scratch, matrix);
    scratch.restore();
    context.resetTransform();
    context.drawImage(scratch.canvas, 0, 0);
    this.#spare.push(scratch);
  }
}
