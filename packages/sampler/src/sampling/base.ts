import { BoundsError, type NumericData, type Point, type PointLike } from '@grid/core';
import { describeValue, edgeIndex, pointOf, requireObject, requireOptions } from '@grid/core/kernel';
import { valueAt } from '../filters/blend.js';
import { sampleInStrips } from './batch.js';
import { differentiate } from './gradient.js';
import type { Lookup } from './lookup.js';
import { requireChannel, storeCell } from './output.js';
import { sampleProfile } from './profile.js';
import type { Profile, ProfileOptions, Sampler } from './types.js';

/** Takes a sampler's own coordinates to texture coordinates. */
export interface Projection {
  /** Replaces the first `count` pairs. */
  readonly project: (points: Float64Array, count: number) => void;
  /** Turns derivatives by u and v into ones by the sampler's coordinates, at `uv`. */
  readonly chain: (slopes: Float64Array, uv: Float64Array) => void;
}

/** Every method of a sampler, for any filter and coordinates. */
export class BaseSampler implements Sampler {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  /** The caller's coordinates, until `locate` turns them into u and v. */
  protected readonly point = new Float64Array(2);
  readonly #lookup: Lookup;
  readonly #projection: Projection | undefined;
  readonly #slopes = new Float64Array(2);

  constructor(lookup: Lookup, projection?: Projection) {
    this.#lookup = lookup;
    this.#projection = projection;
    this.width = lookup.texture.width;
    this.height = lookup.texture.height;
    this.channels = lookup.values.length;
  }

  sample(u: number, v: number, channel = 0): number {
    this.point[0] = u;
    this.point[1] = v;
    return this.readChannel(channel)[channel];
  }

  sampleInto<A extends NumericData>(u: number, v: number, out: A): A {
    this.point[0] = u;
    this.point[1] = v;
    this.#locate();
    this.#lookup.read(0, this.channels);
    return storeCell(this.#lookup.values, out);
  }

  sampleMany<A extends NumericData = Float64Array>(uvPairs: ArrayLike<number>, out?: A): A {
    return sampleInStrips(this.#lookup, uvPairs, out, this.#projection?.project) as A;
  }

  get(x: number, y: number, channel = 0): number {
    requireChannel(channel, this.channels);
    if (!Number.isInteger(x) || !Number.isInteger(y)) {
      throw new BoundsError(`a cell has whole coordinates, not (${describeValue(x)}, ${describeValue(y)})`);
    }
    const { x: across, y: down, texture } = this.#lookup;
    const row = edgeIndex(y, down.size, down.edge);
    if (row < 0 && down.edge === 'none') return NaN;
    const column = edgeIndex(x, across.size, across.edge);
    return valueAt(texture.bands[channel], column, row, across.window, down.window);
  }

  getInto<A extends NumericData>(x: number, y: number, out: A): A {
    const { values } = this.#lookup;
    for (let channel = 0; channel < values.length; channel++) values[channel] = this.get(x, y, channel);
    return storeCell(values, out);
  }

  gradient(u: number, v: number, channel = 0, out = { x: NaN, y: NaN }): Point {
    this.point[0] = u;
    this.point[1] = v;
    requireChannel(channel, this.channels);
    requireObject('out', out);
    this.#locate();
    differentiate(this.#lookup, 0, channel, this.#slopes);
    differentiate(this.#lookup, 1, channel, this.#slopes);
    this.#projection?.chain(this.#slopes, this.point);
    out.x = this.#slopes[0];
    out.y = this.#slopes[1];
    return out;
  }

  profile(
    from: PointLike | readonly PointLike[],
    to?: PointLike | ProfileOptions,
    lineOptions?: ProfileOptions,
  ): Profile {
    const isPath = Array.isArray(from) && typeof from[0] !== 'number';
    const options =
      requireOptions(isPath ? (to as ProfileOptions | undefined) : lineOptions, ['count', 'channel']) ?? {};
    return sampleProfile(
      Array.from((isPath ? from : [from, to]) as PointLike[], pointOf),
      options.count ?? undefined,
      {
        valueAt: (x, y) => this.sample(x, y, options.channel),
        stepsBetween: (start, end) => this.#countSteps(start, end),
      },
    );
  }

  /** Samples one channel at `point`, into the array that it gives. */
  protected readChannel(channel: number): Float64Array {
    requireChannel(channel, this.channels);
    this.#locate();
    this.#lookup.read(channel, channel + 1);
    return this.#lookup.values;
  }

  #locate(): void {
    this.#projection?.project(this.point, 1);
    this.#lookup.moveTo(this.point, 0);
  }

  #countSteps(from: Point, to: Point): number {
    const ends = Float64Array.of(from.x, from.y, to.x, to.y);
    this.#projection?.project(ends, 2);
    const cells = Math.hypot(
      (ends[2] - ends[0]) * this.#lookup.x.scale,
      (ends[3] - ends[1]) * this.#lookup.y.scale,
    );
    // A whole number of cells may have been rounded up a little.
    return Math.max(1, Math.ceil(cells * (1 - 1e-9)) || 1);
  }
}
