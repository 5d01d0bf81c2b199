import type { DomCompositeOperation } from '../canvas/dom.js';

const CSS_MODES = [
  'normal',
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'color-dodge',
  'color-burn',
  'hard-light',
  'soft-light',
  'difference',
  'exclusion',
  'hue',
  'saturation',
  'color',
  'luminosity',
] as const;

/** These work on what the earlier layers of the same group have drawn. SVG has no such modes. */
const CANVAS_MODES = {
  erase: 'destination-out',
  mask: 'destination-in',
  atop: 'source-atop',
  add: 'lighter',
} as const;

/** One of the 16 blend modes of CSS, or `'erase'`, `'mask'`, `'atop'` or `'add'`, which SVG lacks. */
export type BlendMode = (typeof CSS_MODES)[number] | keyof typeof CANVAS_MODES;

export const blendModes = (): BlendMode[] => [...CSS_MODES, ...(Object.keys(CANVAS_MODES) as BlendMode[])];

export const isCanvasOnly = (mode: BlendMode): mode is keyof typeof CANVAS_MODES => mode in CANVAS_MODES;

export function compositeOperation(mode: BlendMode): DomCompositeOperation {
  return isCanvasOnly(mode) ? CANVAS_MODES[mode] : mode === 'normal' ? 'source-over' : mode;
}
