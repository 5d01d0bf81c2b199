import { BoundsError, LimitError, type NumericData, type Point } from '@grid/core';
import { describeValue, edgeIndex, requireFiniteNumber, requireSize } from '@grid/core/kernel';
import { valueAt } from '../filters/blend.js';
import { sampleInStrips } from './batch.js';
import { differentiate } from './gradient.js';
import type { Lookup } from './lookup.js';
import { requireChannel, storeCell } from './output.js';
import type { Profile, ProfileOptions, Sampler } from './types.js';

const MAX_PROFILE_POINTS = 16_777_216;

/** Every method of a sampler, for any filter. Subclasses change the coordinates, or add a shorter way. */
export class BaseSampler implements Sampler {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  /** The caller's coordinates. */
  protected readonly point = new Float64Array(2);
  protected readonly slopes = new Float64Array(2);

  constructor(protected readonly lookup: Lookup) {
    this.width = lookup.texture.width;
    this.height = lookup.texture.height;
    this.channels = lookup.values.length;
  }

  sample(u: number, v: number, channel = 0): number {
    this.point[0] = u;
    this.point[1] = v;
    this.readChannel(channel);
    return this.lookup.values[channel];
  }

  sampleInto<A extends NumericData>(u: number, v: number, out: A): A {
    this.point[0] = u;
    this.point[1] = v;
    this.locate();
    this.lookup.read(0, this.channels);
    return storeCell(this.lookup.values, out);
  }

  sampleMany<A extends NumericData = Float64Array>(uvPairs: ArrayLike<number>, out?: A): A {
    return sampleInStrips(uvPairs, this.channels, out, (points, count, results) =>
      this.sampleStrip(points, count, results),
    ) as A;
  }

  get(x: number, y: number, channel = 0): number {
    requireChannel(channel, this.channels);
    if (!Number.isInteger(x) || !Number.isInteger(y)) {
      throw new BoundsError(`a cell has whole coordinates, not (${describeValue(x)}, ${describeValue(y)})`);
    }
    const { x: across, y: down, texture } = this.lookup;
    const row = edgeIndex(y, down.size, down.edge);
    if (row < 0 && down.edge === 'none') return NaN;
    const column = edgeIndex(x, across.size, across.edge);
    return valueAt(texture.bands[channel], column, row, across.window, down.window);
  }

  getInto<A extends NumericData>(x: number, y: number, out: A): A {
    const { values } = this.lookup;
    for (let channel = 0; channel < values.length; channel++) values[channel] = this.get(x, y, channel);
    return storeCell(values, out);
  }

  gradient(u: number, v: number, channel = 0, out = { x: NaN, y: NaN }): Point {
    this.point[0] = u;
    this.point[1] = v;
    this.findSlopes(channel);
    out.x = this.slopes[0];
    out.y = this.slopes[1];
    return out;
  }

  profile(from: Point, to: Point, options: ProfileOptions = {}): Profile {
    const [x0, y0] = [requireFiniteNumber('from.x', from?.x), requireFiniteNumber('from.y', from?.y)];
    const [x1, y1] = [requireFiniteNumber('to.x', to?.x), requireFiniteNumber('to.y', to?.y)];
    const count = requireSize('count', options.count ?? this.countPoints(from, to), 2);
    if (count > MAX_PROFILE_POINTS) {
      throw new LimitError(`a profile of ${count} points is past the limit of ${MAX_PROFILE_POINTS}`);
    }
    const length = Math.hypot(x1 - x0, y1 - y0);
    const [distances, values] = [new Float64Array(count), new Float64Array(count)];
    for (let i = 0; i < count; i++) {
      const t = i / (count - 1);
      distances[i] = t * length;
      // The sum could round past the end, and so off the grid.
      values[i] = this.sample(
        t < 1 ? x0 + t * (x1 - x0) : x1,
        t < 1 ? y0 + t * (y1 - y0) : y1,
        options.channel,
      );
    }
    return { distances, values };
  }

  /** The texture coordinates of `point`. */
  protected project(): Float64Array {
    return this.point;
  }

  protected readChannel(channel: number): void {
    requireChannel(channel, this.channels);
    this.locate();
    this.lookup.read(channel, channel + 1);
  }

  protected sampleStrip(points: Float64Array, count: number, results: Float64Array): void {
    const { point, lookup, channels } = this;
    const { values } = lookup;
    for (let i = 0; i < count; i++) {
      point[0] = points[2 * i];
      point[1] = points[2 * i + 1];
      this.locate();
      lookup.read(0, channels);
      for (let channel = 0; channel < channels; channel++) results[i * channels + channel] = values[channel];
    }
  }

  /** Puts the derivatives at `point` in `slopes`. */
  protected findSlopes(channel: number): void {
    requireChannel(channel, this.channels);
    this.locate();
    differentiate(this.lookup, 0, channel, this.slopes);
    differentiate(this.lookup, 1, channel, this.slopes);
  }

  private locate(): void {
    this.lookup.moveTo(this.project());
  }

  private countPoints(from: Point, to: Point): number {
    const [[u0, v0], [u1, v1]] = [from, to].map(({ x, y }) => {
      this.point.set([x, y]);
      return [...this.project()];
    });
    const cells = Math.hypot((u1 - u0) * this.lookup.x.scale, (v1 - v0) * this.lookup.y.scale);
    // A whole number of cells may have been rounded up a little.
    return Math.max(1, Math.ceil(cells * (1 - 1e-9)) || 1) + 1;
  }
}
