import type { Content } from './content.js';
import { Layer, type LayerOptions, requireType } from './layer.js';
import { CANVAS_ONLY_CONTENT } from './summary.js';
import type { DomContext } from '../canvas/dom.js';

export interface CanvasLayerOptions extends LayerOptions {
  /** Paints in the layer's coordinates, each time the layer is drawn. The context's state is restored after it. */
  readonly draw: (context: DomContext) => void;
}

/** Whatever a 2-D context can paint. An SVG holds it as a picture. */
export class CanvasLayer extends Layer<CanvasLayerOptions> {
  constructor(options: CanvasLayerOptions) {
    super(options, ['draw', 'visible', 'opacity', 'blendMode', 'transform', 'title'], preparePainting);
  }
}

function preparePainting({ draw }: CanvasLayerOptions): Content {
  requireType('draw', draw, 'function');
  return {
    flags: CANVAS_ONLY_CONTENT,
    hasParts: true,
    draw(context) {
      // Saving the state does not cover the path, which the layer before may have left.
      context.beginPath();
      draw(context);
    },
  };
}
