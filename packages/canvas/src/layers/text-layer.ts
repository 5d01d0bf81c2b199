import { DomainError } from '@grid/core';
import { requireChoice, requireFiniteNumber } from '@grid/core/kernel';
import type { Color } from '../color/parse-color.js';
import type { Content } from './content.js';
import { cssColor } from './css-color.js';
import { Layer, type LayerOptions, requireType } from './layer.js';
import { type Attributes, element, escapeText } from './markup.js';
import { SVG_CONTENT } from './summary.js';

export interface TextLayerOptions extends LayerOptions {
  /** Plain text, never markup. A line break starts a new line. */
  readonly text: string;
  /** The anchor. @defaultValue 0 */
  readonly x?: number;
  readonly y?: number;
  /** Where the anchor is across each line. @defaultValue `'left'` */
  readonly align?: 'left' | 'center' | 'right';
  /** Where the anchor is in the height of the text. @defaultValue `'alphabetic'`, the first line's baseline */
  readonly baseline?: 'top' | 'middle' | 'alphabetic' | 'bottom';
  /** @defaultValue 12 */
  readonly fontSize?: number;
  /** Names with commas between them. @defaultValue `'sans-serif'` */
  readonly fontFamily?: string;
  /** Or a number from 1 to 1000. @defaultValue `'normal'` */
  readonly fontWeight?: 'normal' | 'bold' | number;
  /** @defaultValue `'normal'` */
  readonly fontStyle?: 'normal' | 'italic';
  /** @defaultValue black */
  readonly fill?: Color;
  /** The colour of a rim behind the letters, which keeps them legible on a busy ground. @defaultValue none */
  readonly halo?: Color;
  /** How far the rim reaches. @defaultValue an eighth of `fontSize` */
  readonly haloWidth?: number;
}

const TEXT_LAYER_OPTIONS = [
  'text',
  'x',
  'y',
  'align',
  'baseline',
  'fontSize',
  'fontFamily',
  'fontWeight',
  'fontStyle',
  'fill',
  'halo',
  'haloWidth',
  'visible',
  'opacity',
  'blendMode',
  'transform',
  'title',
];

/**
 * A label. In an SVG it stays text.
 *
 * @example
 * new TextLayer({ text: '1200 m', align: 'center', halo: 'white', transform: { x: 80, y: 40, rotation: 30 } });
 */
export class TextLayer extends Layer<TextLayerOptions> {
  constructor(options: TextLayerOptions) {
    super(options, TEXT_LAYER_OPTIONS, prepareText);
  }
}

const ANCHORS = { left: 'start', center: 'middle', right: 'end' };
const LINE_HEIGHT = 1.2;
/**
 * How far the first baseline lies below the anchor, in ems, and what share of the further lines goes above it.
 * Canvas and SVG each have named baselines too, but place them differently.
 */
const BASELINES = { top: [0.8, 0], middle: [0.35, 0.5], alphabetic: [0, 0], bottom: [-0.2, 1] };
const GENERIC_FAMILY =
  /^(?:(?:ui-)?(?:serif|sans-serif|monospace)|cursive|fantasy|system-ui|ui-rounded|math)$/i;

function prepareText(options: TextLayerOptions): Content {
  const { text, x = 0, y = 0, align = 'left', baseline = 'alphabetic', fontSize = 12 } = options;
  const { fontWeight = 'normal', fontStyle = 'normal', haloWidth = fontSize / 8 } = options;
  requireFiniteNumber('x', x);
  requireFiniteNumber('y', y);
  requireFiniteNumber('fontSize', fontSize, 0);
  requireFiniteNumber('haloWidth', haloWidth, 0);
  requireChoice('align', align, ['left', 'center', 'right']);
  requireChoice('fontStyle', fontStyle, ['normal', 'italic']);
  if (typeof fontWeight !== 'number') requireChoice('fontWeight', fontWeight, ['normal', 'bold']);
  else if (!(fontWeight >= 1 && fontWeight <= 1000))
    throw new DomainError(`fontWeight must be from 1 to 1000, not ${fontWeight}`);
  const [drop, shareAbove] =
    BASELINES[requireChoice('baseline', baseline, ['top', 'middle', 'alphabetic', 'bottom'])];
  const family = quoteFamilies(requireType('fontFamily', options.fontFamily ?? '', 'string'));
  const fill = cssColor('fill', options.fill ?? 'black');
  const haloColor = cssColor('halo', options.halo);
  const halo = haloWidth > 0 ? haloColor : undefined;
  const lines = requireType('text', text, 'string')
    .replaceAll('\t', ' ')
    .split(/\r\n?|\n/)
    .map((line, i, all) => ({
      line,
      y: y + fontSize * (drop + LINE_HEIGHT * (i - shareAbove * (all.length - 1))),
    }));

  return {
    flags: text.trim() && fontSize > 0 && (fill ?? halo) ? SVG_CONTENT : 0,
    hasParts: halo !== undefined || lines.length > 1,
    draw(context) {
      context.font = `${fontStyle} ${fontWeight} ${fontSize}px ${family}`;
      // Unhinted, as an SVG's text is when it is scaled.
      Object.assign(context, {
        textAlign: align,
        textBaseline: 'alphabetic',
        textRendering: 'geometricPrecision',
      });
      if (halo) Object.assign(context, { strokeStyle: halo, lineWidth: 2 * haloWidth, lineJoin: 'round' });
      if (fill) context.fillStyle = fill;
      context.setLineDash([]);
      for (const { line, y } of lines) {
        if (halo) context.strokeText(line, x, y);
        if (fill) context.fillText(line, x, y);
      }
    },
    toSvg() {
      const style: Attributes = {
        'font-family': family,
        'font-size': fontSize,
        'font-weight': options.fontWeight,
        'font-style': options.fontStyle,
        'text-anchor': ANCHORS[align],
        'text-rendering': 'geometricPrecision',
        'xml:space': 'preserve',
        fill: fill ?? 'none',
        ...(halo && {
          stroke: halo,
          'stroke-width': 2 * haloWidth,
          'stroke-linejoin': 'round',
          'paint-order': 'stroke',
        }),
      };
      return lines
        .map(({ line, y }) =>
          element('text', { x, y: Number(y.toPrecision(12)), ...style }, escapeText(line)),
        )
        .join('');
    },
  };
}

/** A canvas ignores a whole font if one name in it needs quotes and has none. */
function quoteFamilies(families: string): string {
  const names = families.split(',').map((name) => name.replace(/['"\\\p{Cc}]/gu, '').trim());
  return (
    names
      .filter(Boolean)
      .map((name) => (GENERIC_FAMILY.test(name) ? name : `'${name}'`))
      .join(', ') || 'sans-serif'
  );
}
