import { requireChoice } from '@grid/core/kernel';

export type Renderer = 'canvas' | 'svg';

/** What holds for a layer and all that shows beneath it, at the time it was read. Every answer takes constant time. */
export interface LayerSummary {
  /** Whether anything is visible, not at opacity 0, and has something to draw. */
  readonly paints: boolean;
  /** Whether anything that paints has a `title`. */
  readonly hasTitle: boolean;
  /** Whether the renderer can draw the content of every layer that paints. It is true if none does. */
  supportsAll(renderer: Renderer): boolean;
  /** Whether the renderer can draw the content of some layer that paints. */
  supportsSome(renderer: Renderer): boolean;
  /** Whether one surface holds it all: a canvas with no scratch canvas, or an SVG with nothing flattened to a picture. */
  fitsOne(renderer: Renderer): boolean;
}

// Each flag says that something in a subtree has a trait, so a subtree's flags are the union of its parts'.
export const SVG_CONTENT = 1;
export const CANVAS_ONLY_CONTENT = 2;
export const NEEDS_SCRATCH = 4;
export const CANVAS_ONLY_BLEND = 8;
export const TITLED = 16;
/** The layer itself has a canvas-only blend mode. This flag alone goes no further up than the parent. */
export const ALTERS_SIBLINGS = 32;
export const PAINTS = SVG_CONTENT | CANVAS_ONLY_CONTENT;
const FLAG_COUNT = 6;

/** For each flag, how many of a group's own children have it. */
export class FlagCounts {
  readonly #counts = new Uint32Array(FLAG_COUNT);
  /** The flags that some child has. */
  union = 0;

  /** A child that is not there has no flags, so this also serves to add and to remove one. */
  replace(before: number, after: number): void {
    this.union = 0;
    for (let bit = 0; bit < FLAG_COUNT; bit++) {
      this.#counts[bit] += ((after >> bit) & 1) - ((before >> bit) & 1);
      if (this.#counts[bit] > 0) this.union |= 1 << bit;
    }
  }
}

const summaries: LayerSummary[] = [];

/** Equal flags give the same object, so a change shows by identity. */
export function summaryOf(flags: number): LayerSummary {
  const has = (renderer: Renderer, ofCanvas: number, ofSvg: number): boolean =>
    (flags & (requireChoice('renderer', renderer, ['canvas', 'svg']) === 'svg' ? ofSvg : ofCanvas)) !== 0;
  return (summaries[flags] ??= Object.freeze<LayerSummary>({
    paints: (flags & PAINTS) !== 0,
    hasTitle: (flags & TITLED) !== 0,
    supportsAll: (renderer) => !has(renderer, 0, CANVAS_ONLY_CONTENT),
    supportsSome: (renderer) => has(renderer, PAINTS, SVG_CONTENT),
    fitsOne: (renderer) => !has(renderer, NEEDS_SCRATCH, CANVAS_ONLY_CONTENT | CANVAS_ONLY_BLEND),
  }));
}
