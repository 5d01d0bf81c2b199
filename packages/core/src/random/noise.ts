import {
  requireAtMost,
  requireFiniteNumber,
  requireGivenOptions,
  requirePositive,
  requireSize,
} from '../errors/checks.js';
import { type ArrayOfDtype, type Dtype, storeValues } from '../grid/dtype.js';
import { Grid } from '../grid/grid.js';
import type { Point } from '../grid/shape.js';
import type { RandomGridOptions } from './grids.js';
import { createRandom, mix } from './random.js';

/** `x` and `y` place the grid on an endless plane: with one seed, neighbouring pieces join without a seam. */
export interface NoiseOptions<T extends Dtype = Dtype> extends RandomGridOptions<T>, Partial<Point> {
  /** The size of the largest features, in cells. @defaultValue 64 */
  readonly scale?: number;
  /** Layers of ever finer detail, up to 32. @defaultValue 5 */
  readonly octaves?: number;
  /** Each layer's strength against the one before. @defaultValue 0.5 */
  readonly persistence?: number;
  /** Each layer's frequency against the one before. @defaultValue 2 */
  readonly lacunarity?: number;
  /** The values stay between `min` and `max`, and seldom come near either. @defaultValue 0 */
  readonly min?: number;
  /** @defaultValue 1 */
  readonly max?: number;
}

const NOISE_OPTIONS = [
  'scale',
  'octaves',
  'persistence',
  'lacunarity',
  'min',
  'max',
  'dtype',
  'channels',
  'width',
  'height',
  'seed',
  'random',
  'x',
  'y',
];

interface Octave extends Point {
  readonly key: number;
  readonly frequency: number;
  readonly amplitude: number;
}

/** Twelve unit vectors, from whole-number triangles, so that no engine's sine enters the result. */
const GRADIENTS = [
  1, 0, 0.8, 0.6, 0.6, 0.8, 0, 1, -0.6, 0.8, -0.8, 0.6, -1, 0, -0.8, -0.6, -0.6, -0.8, 0, -1, 0.6, -0.8, 0.8,
  -0.6,
];

/** Smooth random relief: layers of Perlin's gradient noise. Each channel is a field of its own. */
export function fractalNoise<T extends Dtype = 'float64'>(options: NoiseOptions<T>): Grid<ArrayOfDtype[T]> {
  requireGivenOptions(options, NOISE_OPTIONS);
  const {
    scale = 64,
    octaves = 5,
    persistence = 0.5,
    lacunarity = 2,
    min = 0,
    max = 1,
    x = 0,
    y = 0,
  } = options;
  requireAtMost('octaves', requireSize('octaves', octaves, 1), 32);
  for (const [name, value] of Object.entries({ scale, persistence, lacunarity }))
    requirePositive(name, value);
  for (const [name, value] of Object.entries({ min, max, x, y })) requireFiniteNumber(name, value);
  const random = createRandom(options);
  const layers: Octave[] = [];
  for (
    let frequency = 1 / scale, amplitude = 1;
    layers.length < octaves;
    frequency *= lacunarity, amplitude *= persistence
  ) {
    // Each lattice is shifted, or all would be zero at the same cells.
    layers.push({ key: (random() * 2 ** 32) | 0, x: random(), y: random(), frequency, amplitude });
  }
  // One layer stays within ±√½.
  const gain = (Math.SQRT1_2 * (max - min)) / layers.reduce((total, { amplitude }) => total + amplitude, 0);

  const grid = Grid.create<T>({
    width: options.width,
    height: options.height,
    channels: options.channels,
    dtype: options.dtype,
  });
  const { width, height, channels } = grid;
  const row = new Float64Array(height && width * channels);
  for (let j = 0; j < height; j++) {
    row.fill((min + max) / 2);
    for (let c = 0; c < channels; c++)
      for (const layer of layers) addLayer(row, c, channels, x, y + j, layer, gain);
    storeValues(grid.data, j * row.length, row);
  }
  return grid;
}

const fade = (t: number): number => t * t * t * (t * (6 * t - 15) + 10);

function addLayer(
  row: Float64Array,
  channel: number,
  channels: number,
  left: number,
  y: number,
  layer: Octave,
  gain: number,
): void {
  const v = y * layer.frequency + layer.y;
  const j = Math.floor(v);
  const dy = v - j;
  const down = fade(dy);
  const [upperKey, lowerKey] = [j, j + 1].map((line) => mix(mix(layer.key + channel) ^ line));
  // Along a row, each side of a lattice square contributes tilt · dx + level.
  const tilts = new Float64Array(2);
  const levels = new Float64Array(2);
  for (let at = channel, x = left, square = NaN; at < row.length; at += channels, x++) {
    const u = x * layer.frequency + layer.x;
    const i = Math.floor(u);
    for (let side = 0; side < 2 && i !== square; side++) {
      const upper = 2 * ((mix(upperKey ^ (i + side)) >>> 1) % 12);
      const lower = 2 * ((mix(lowerKey ^ (i + side)) >>> 1) % 12);
      tilts[side] = (1 - down) * GRADIENTS[upper] + down * GRADIENTS[lower];
      levels[side] = (1 - down) * GRADIENTS[upper + 1] * dy + down * GRADIENTS[lower + 1] * (dy - 1);
    }
    square = i;
    const dx = u - i;
    const near = tilts[0] * dx + levels[0];
    row[at] += gain * layer.amplitude * (near + fade(dx) * (tilts[1] * (dx - 1) + levels[1] - near));
  }
}
