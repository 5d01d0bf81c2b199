import type { CreateCanvasOption } from '../canvas/surface.js';

/** What a layer shows, checked and ready for both renderers, in the layer's own coordinates. */
export interface Content<Child = never> {
  /** Its flags for the summary: none if there is nothing to draw. */
  readonly flags: number;
  /** Whether it takes several strokes of paint, which opacity and blending must treat as one. */
  readonly hasParts: boolean;
  readonly children?: readonly Child[];
  draw?(context: CanvasRenderingContext2D, options: CreateCanvasOption): void;
  /** @param scale - How many pixels a unit spans, which decides the digits that are written. */
  toSvg?(scale: number): string | Promise<string>;
}
