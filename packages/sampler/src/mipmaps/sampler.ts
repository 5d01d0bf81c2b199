import { type GridLike, type NumericData, ValidationError } from '@grid/core';
import { describeValue, requireOptions } from '@grid/core/kernel';
import { BaseSampler } from '../sampling/base.js';
import { requireChannel, storeCell } from '../sampling/output.js';
import type { Sampler } from '../sampling/types.js';
import { type MipmapSamplerOptions, Pyramid } from './pyramid.js';

/** How far u and v move for one step in x and in y of the picture being drawn, as a shader's derivatives say. */
export interface Footprint {
  readonly dudx: number;
  readonly dvdx: number;
  readonly dudy: number;
  readonly dvdy: number;
}

/** A sampler of the full size, which can also read the smaller levels. */
export interface MipmapSampler extends Sampler {
  /** Trilinear: level 0 is the full size, and a fraction blends two levels. It is held to the levels there are. */
  sampleLevel(u: number, v: number, level: number, channel?: number): number;
  sampleLevelInto<A extends NumericData>(u: number, v: number, level: number, out: A): A;
  /** Anisotropic: the mean over what one pixel covers, which stays sharp across a long, thin footprint. */
  sampleFootprint(u: number, v: number, footprint: Footprint, channel?: number): number;
  sampleFootprintInto<A extends NumericData>(u: number, v: number, footprint: Footprint, out: A): A;
}

class PyramidSampler extends BaseSampler implements MipmapSampler {
  constructor(private readonly pyramid: Pyramid) {
    super(pyramid.lookups[0]);
  }

  sampleLevel(u: number, v: number, level: number, channel = 0): number {
    requireChannel(channel, this.channels);
    return this.atLevel(u, v, level)[channel];
  }

  sampleLevelInto<A extends NumericData>(u: number, v: number, level: number, out: A): A {
    return storeCell(this.atLevel(u, v, level), out);
  }

  sampleFootprint(u: number, v: number, footprint: Footprint, channel = 0): number {
    requireChannel(channel, this.channels);
    return this.overFootprint(u, v, footprint)[channel];
  }

  sampleFootprintInto<A extends NumericData>(u: number, v: number, footprint: Footprint, out: A): A {
    return storeCell(this.overFootprint(u, v, footprint), out);
  }

  private atLevel(u: number, v: number, level: number): Float64Array {
    const { point, probes, values } = this.pyramid;
    point[0] = u;
    point[1] = v;
    probes[0] = level;
    probes[1] = 1;
    probes[2] = probes[3] = 0;
    this.pyramid.read();
    return values;
  }

  private overFootprint(u: number, v: number, footprint: Footprint): Float64Array {
    if (typeof footprint?.dudx !== 'number')
      throw new ValidationError(`a footprint is { dudx, dvdx, dudy, dvdy }, not ${describeValue(footprint)}`);
    const { point, sides, values } = this.pyramid;
    point[0] = u;
    point[1] = v;
    sides[0] = footprint.dudx;
    sides[1] = footprint.dvdx;
    sides[2] = footprint.dudy;
    sides[3] = footprint.dvdy;
    this.pyramid.fitProbes();
    this.pyramid.read();
    return values;
  }
}

/**
 * A sampler over the levels that `mipmaps` gives. They are not copied, so a refresh shows.
 *
 * @throws {@link ShapeError} where a level is not half of the one before.
 * @example
 * createMipmapSampler(mipmaps(heights)).sampleLevel(0.3, 0.7, 2.5);
 */
export function createMipmapSampler(
  levels: readonly GridLike<NumericData>[],
  options: MipmapSamplerOptions = {},
): MipmapSampler {
  requireOptions(options, ['filter', 'edge', 'alpha', 'linearLight', 'flipX', 'flipY', 'maxAnisotropy']);
  return new PyramidSampler(new Pyramid(levels, options));
}
