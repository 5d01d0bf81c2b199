import { ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { type Color, parseColor } from '../color/color-scale.js';

const NAMES = `
aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet brown
burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan darkblue darkcyan
darkgoldenrod darkgray darkgreen darkgrey darkkhaki darkmagenta darkolivegreen darkorange darkorchid darkred
darksalmon darkseagreen darkslateblue darkslategray darkslategrey darkturquoise darkviolet deeppink
deepskyblue dimgray dimgrey dodgerblue firebrick floralwhite forestgreen fuchsia gainsboro ghostwhite gold
goldenrod gray green greenyellow grey honeydew hotpink indianred indigo ivory khaki lavender lavenderblush
lawngreen lemonchiffon lightblue lightcoral lightcyan lightgoldenrodyellow lightgray lightgreen lightgrey
lightpink lightsalmon lightseagreen lightskyblue lightslategray lightslategrey lightsteelblue lightyellow
lime limegreen linen magenta maroon mediumaquamarine mediumblue mediumorchid mediumpurple mediumseagreen
mediumslateblue mediumspringgreen mediumturquoise mediumvioletred midnightblue mintcream mistyrose moccasin
navajowhite navy oldlace olive olivedrab orange orangered orchid palegoldenrod palegreen paleturquoise
palevioletred papayawhip peachpuff peru pink plum powderblue purple rebeccapurple red rosybrown royalblue
saddlebrown salmon sandybrown seagreen seashell sienna silver skyblue slateblue slategray slategrey snow
springgreen steelblue tan teal thistle tomato transparent turquoise violet wheat white whitesmoke yellow
yellowgreen`;
const FUNCTION =
  /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\(\s*(?:[+-]?[\d.]+(?:e[+-]?\d+)?(?:%|deg)?(?:[\s,/]+|(?=\)))){3,4}\)$/;

let names: Set<string> | undefined;

/**
 * A colour as CSS, or undefined for no paint. A canvas would pass over a misspelt colour in silence,
 * and an SVG would follow a `url(…)`, so anything else is refused.
 */
export function cssColor(option: string, color: Color | undefined): string | undefined {
  if (color === undefined || color === 'none') return undefined;
  if (typeof color === 'string' && !color.startsWith('#')) {
    const text = color.trim().toLowerCase();
    names ??= new Set(NAMES.trim().split(/\s/));
    if (names.has(text) || FUNCTION.test(text)) return text;
    throw new ValidationError(`${option} must be a CSS colour or [r, g, b], not ${describeValue(color)}`);
  }
  const [red, green, blue, alpha] = parseColor(color).map(Math.round);
  if (alpha < 255) return `rgba(${red},${green},${blue},${(alpha / 255).toFixed(4)})`;
  return `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}`;
}
