import { BoundsError, type Edge, type GridLike, type NumericData, ShapeError } from '@grid/core';
import { edgeIndex, numericGrid, requireChoice, requireEdge } from '@grid/core/kernel';
import { type Filter, FILTERS } from '../filters/filters.js';

export type SampleFilter = 'nearest' | 'bilinear' | 'bicubic';

export interface SamplerOptions {
  /** @defaultValue `'bilinear'` */
  readonly filter?: SampleFilter;
  /** @defaultValue `'none'`: NaN outside [0, 1], and a flat outer half cell. */
  readonly edge?: Edge;
  /** Whether 0 and 1 are the grid's outer edges, or the centres of its corner cells. @defaultValue `'center'` */
  readonly align?: 'center' | 'corner';
}

export interface Sampler {
  sample(u: number, v: number, channel?: number): number;
  /** Writes every channel. */
  sampleInto<A extends NumericData>(u: number, v: number, out: A): A;
  /** Samples u₀, v₀, u₁, v₁, …, and gives every channel of each point. */
  sampleMany(uvPairs: ArrayLike<number>, out?: Float64Array): Float64Array;
}

/** Reads a grid at texture coordinates, as a GPU does. A sample that touches no-data is NaN. */
export function createSampler(grid: GridLike<NumericData>, options: SamplerOptions = {}): Sampler {
  const { width, height, channels, data } = numericGrid(grid);
  const name = requireChoice('filter', options.filter ?? 'bilinear', ['nearest', 'bilinear', 'bicubic']);
  const filter: Filter = FILTERS[name];
  const edge = requireEdge(options.edge ?? 'none');
  const inset = requireChoice('align', options.align ?? 'center', ['center', 'corner']) === 'corner' ? 1 : 0;
  const beyond = edge === 'none' ? 'clamp' : edge;
  if (data.length === 0) throw new ShapeError(`cannot sample an empty grid of ${width}×${height}`);

  function sample(u: number, v: number, channel = 0): number {
    if (!(channel >>> 0 === channel && channel < channels)) {
      throw new BoundsError(`there is no channel ${channel} in a grid with ${channels}`);
    }
    if (edge === 'none' ? !(u >= 0 && u <= 1 && v >= 0 && v <= 1) : !Number.isFinite(u + v)) return NaN;
    const x = u * (width - inset) + (inset - 1) / 2,
      y = v * (height - inset) + (inset - 1) / 2;
    const left = Math.floor(x + 1 - filter.radius),
      top = Math.floor(y + 1 - filter.radius);
    let sum = 0;
    for (let j = 0; j < 2 * filter.radius; j++) {
      const row = edgeIndex(top + j, height, beyond);
      for (let i = 0; i < 2 * filter.radius; i++) {
        const column = edgeIndex(left + i, width, beyond);
        const weight = filter.weight(Math.abs(left + i - x)) * filter.weight(Math.abs(top + j - y));
        if (weight === 0) continue;
        sum +=
          weight *
          (row < 0 || column < 0 ? (beyond as number) : data[(row * width + column) * channels + channel]);
      }
    }
    return sum;
  }

  return {
    sample,
    sampleInto(u, v, out) {
      for (let channel = 0; channel < channels; channel++) out[channel] = sample(u, v, channel);
      return out;
    },
    sampleMany(uvPairs, out = new Float64Array((uvPairs.length >> 1) * channels)) {
      if (uvPairs.length % 2 === 1 || 2 * out.length !== uvPairs.length * channels) {
        throw new ShapeError(
          `${uvPairs.length} coordinates do not give ${out.length} values of ${channels} channels`,
        );
      }
      for (let i = 0; i < out.length; i++) {
        const point = 2 * Math.floor(i / channels);
        out[i] = sample(uvPairs[point], uvPairs[point + 1], i % channels);
      }
      return out;
    },
  };
}
