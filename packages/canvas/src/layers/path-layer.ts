import { ValidationError } from '@grid/core';
import { describeValue, requireChoice, requireFiniteNumber } from '@grid/core/kernel';
import type { Color } from '../color/parse-color.js';
import type { Geometry } from '../vector/geometry/geojson.js';
import type { Transform } from '../vector/geometry/transform.js';
import type { Content } from './content.js';
import { cssColor } from './css-color.js';
import { Layer, type LayerOptions } from './layer.js';
import { element } from './markup.js';
import { pathData, readSubpaths, type Subpath, tracePath } from './subpaths.js';
import { SVG_CONTENT } from './summary.js';

export interface PathLayerOptions extends LayerOptions {
  /** Rings, a face, or any GeoJSON. Lines are only stroked, and points become circles. */
  readonly shape: Geometry;
  /** Moves the shape's coordinates, in float64 and without scaling the stroke: for example `worldToCells(raster)`. */
  readonly projection?: Transform;
  /** A CSS colour or `[r, g, b, alpha?]`. @defaultValue none */
  readonly fill?: Color;
  /** Takes the rings as they are wound. @defaultValue none: a polygon's first ring is its outline, and the others are holes */
  readonly fillRule?: 'nonzero' | 'evenodd';
  /** @defaultValue black without a `fill`, and otherwise none */
  readonly stroke?: Color;
  /** @defaultValue 1 */
  readonly strokeWidth?: number;
  /** The lengths of dashes and gaps in turn. @defaultValue solid */
  readonly dash?: readonly number[];
  /** @defaultValue `'butt'` */
  readonly lineCap?: 'butt' | 'round' | 'square';
  /** @defaultValue `'round'` */
  readonly lineJoin?: 'miter' | 'round' | 'bevel';
  /** @defaultValue 3 */
  readonly pointRadius?: number;
}

const PATH_LAYER_OPTIONS = [
  'shape',
  'projection',
  'fill',
  'fillRule',
  'stroke',
  'strokeWidth',
  'dash',
  'lineCap',
  'lineJoin',
  'pointRadius',
  'visible',
  'opacity',
  'blendMode',
  'transform',
  'title',
];

/**
 * Polygons, lines and points in one style.
 *
 * @example
 * new PathLayer({ shape: contours(heights), stroke: '#432', strokeWidth: 0.5 });
 */
export class PathLayer extends Layer<PathLayerOptions> {
  constructor(options: PathLayerOptions) {
    super(options, PATH_LAYER_OPTIONS, preparePath);
  }
}

/** SVG's default. A canvas has another. */
const MITER_LIMIT = 4;

function preparePath(options: PathLayerOptions): Content {
  const {
    strokeWidth = 1,
    lineCap = 'butt',
    lineJoin = 'round',
    fillRule = 'nonzero',
    pointRadius = 3,
  } = options;
  requireFiniteNumber('strokeWidth', strokeWidth, 0);
  requireFiniteNumber('pointRadius', pointRadius, 0);
  requireChoice('lineCap', lineCap, ['butt', 'round', 'square']);
  requireChoice('lineJoin', lineJoin, ['miter', 'round', 'bevel']);
  requireChoice('fillRule', fillRule, ['nonzero', 'evenodd']);
  const dash = requireDash(options.dash ?? []);
  const fill = cssColor('fill', options.fill);
  const stroke = cssColor('stroke', options.stroke ?? (fill ? undefined : 'black'));
  const subpaths = readSubpaths(options.shape, options.projection, options.fillRule, pointRadius);
  const filled = fill ? subpaths.filter(({ kind }) => kind !== 'line') : [];
  const stroked = stroke && strokeWidth > 0 ? subpaths : [];

  const fillStyle = { fill, 'fill-rule': options.fillRule };
  const strokeStyle = {
    stroke,
    'stroke-width': strokeWidth,
    'stroke-linecap': options.lineCap,
    'stroke-linejoin': lineJoin,
    'stroke-dasharray': dash.join(' ') || undefined,
  };
  return {
    flags: filled.length + stroked.length > 0 ? SVG_CONTENT : 0,
    hasParts: filled.length > 0 && stroked.length > 0,
    draw(context) {
      if (filled.length > 0) {
        Object.assign(context, { fillStyle: fill });
        tracePath(context, filled);
        context.fill(fillRule);
      }
      if (stroked.length > 0) {
        Object.assign(context, { strokeStyle: stroke, lineWidth: strokeWidth, lineCap, lineJoin });
        Object.assign(context, { miterLimit: MITER_LIMIT, lineDashOffset: 0 });
        context.setLineDash(dash);
        tracePath(context, stroked);
        context.stroke();
      }
    },
    toSvg(scale) {
      const path = (parts: Subpath[], style: object): string =>
        parts.length > 0 ? element('path', { fill: 'none', ...style, d: pathData(parts, scale) }) : '';
      if (filled.length === stroked.length) return path(filled, { ...fillStyle, ...strokeStyle });
      return path(filled, fillStyle) + path(stroked, strokeStyle);
    },
  };
}

function requireDash(dash: unknown): number[] {
  if (Array.isArray(dash))
    return Array.from(dash, (length, i) => requireFiniteNumber(`dash[${i}]`, length, 0));
  throw new ValidationError(`dash must be a list of lengths, not ${describeValue(dash)}`);
}
