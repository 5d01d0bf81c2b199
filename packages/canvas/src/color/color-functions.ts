const FUNCTION =
  /^(rgb|hsl|hwb|(?:ok)?l(?:ab|ch))a?\(\s*((?:[+-]?[\d.]+(?:e[+-]?\d+)?(?:%|deg)?(?:[\s,/]+|(?=\)))){3,4})\)$/;

type Triple = number[];

const clamp = (value: number): number => Math.min(1, Math.max(0, value));
const transform = (matrix: number[], [a, b, c]: Triple): Triple =>
  [0, 3, 6].map((row) => matrix[row] * a + matrix[row + 1] * b + matrix[row + 2] * c);
const encode = (light: number): number =>
  light > 0.0031308 ? 1.055 * light ** (1 / 2.4) - 0.055 : 12.92 * light;

/** The fully saturated colour of a hue in degrees. */
const pure = (hue: number): Triple =>
  [0, 4, 2].map((shift) => clamp(Math.abs(((((hue / 60 + shift) % 6) + 6) % 6) - 3) - 1));

function fromHsl(hue: number, saturation: number, lightness: number): Triple {
  const chroma = saturation * (1 - Math.abs(2 * lightness - 1));
  return pure(hue).map((level) => lightness + chroma * (level - 0.5));
}

const fromHwb = (hue: number, white: number, black: number): Triple =>
  pure(hue).map((level) =>
    white + black > 1 ? white / (white + black) : white + level * (1 - white - black),
  );

/** The matrix leads from XYZ, as shares of the D50 white, to linear sRGB. */
function fromLab(lightness: number, a: number, b: number): Triple {
  const y = (100 * lightness + 16) / 116;
  const xyz = [y + a / 500, y, y - b / 200].map((f) => (f > 6 / 29 ? f ** 3 : (116 * f - 16) / 903.3));
  return transform(
    [3.02223, -1.61739, -0.40484, -0.94385, 1.91625, 0.0276, 0.06939, -0.22898, 1.15959],
    xyz,
  ).map(encode);
}

function fromOklab(lightness: number, a: number, b: number): Triple {
  const roots = transform(
    [1, 0.39634, 0.2158, 1, -0.10556, -0.06385, 1, -0.08948, -1.29149],
    [lightness, a, b],
  );
  return transform(
    [4.07674, -3.30771, 0.23097, -1.26844, 2.60976, -0.34132, -0.0042, -0.70342, 1.70762],
    roots.map((root) => root ** 3),
  ).map(encode);
}

/** RGBA from 0 to 255 for a colour function of CSS, in lower case. What lies outside sRGB is clipped. */
export function levelsOfFunction(text: string): number[] | undefined {
  const [, name, list] = FUNCTION.exec(text) ?? [];
  if (!name) return undefined;
  const parts = list.split(/[\s,/]+/);
  /** An argument, where 100% stands for `full`. */
  const read = (i: number, full = 100): number =>
    Number(parts[i].replace(/%|deg/, '')) * (parts[i].endsWith('%') ? full / 100 : 1);
  const share = (i: number, full = 100): number => clamp(read(i, full) / full);
  let rgb: Triple;
  if (name === 'rgb') rgb = [0, 1, 2].map((i) => share(i, 255));
  else if (name[0] === 'h') rgb = (name === 'hsl' ? fromHsl : fromHwb)(read(0), share(1), share(2));
  else {
    const isOk = name[0] === 'o';
    const [chroma, angle] = [Math.max(0, read(1, isOk ? 0.4 : 150)), (read(2) * Math.PI) / 180];
    const [a, b] = name.endsWith('ch')
      ? [chroma * Math.cos(angle), chroma * Math.sin(angle)]
      : [1, 2].map((i) => read(i, isOk ? 0.4 : 125));
    rgb = isOk ? fromOklab(share(0, 1), a, b) : fromLab(share(0), a, b);
  }
  return [...rgb, parts[3] ? share(3, 1) : 1].map((level) => 255 * clamp(level));
}
