import type { Dtype, Grid, NumericArray, Region } from '@grid/core';
import { type Arena, viewAs } from '@grid/core/kernel';

/** Room in the arena for a region of a grid. */
export class Patch {
  /** The bytes from one row to the next. */
  stride = 0;
  #region: Region = { x: 0, y: 0, width: 0, height: 0 };
  #start = 0;
  readonly #values: NumericArray;

  constructor(
    arena: Arena,
    readonly grid: Grid,
    dtype: Dtype,
    bytes: number,
  ) {
    const size = viewAs(dtype, arena.buffer, 0, 0).BYTES_PER_ELEMENT;
    this.#values = viewAs(dtype, arena.buffer, arena.alloc(bytes), bytes / size);
  }

  /** Says whether the region fits. Engines copy shared memory byte by byte, unless both sides are aligned alike. */
  place(region: Region): boolean {
    const { width, channels, data } = this.grid;
    const size = this.#values.BYTES_PER_ELEMENT;
    const skew = data.BYTES_PER_ELEMENT === size ? data.byteOffset : 0;
    this.#region = region;
    this.#start = (skew + (region.y * width + region.x) * channels * size) % 8;
    this.stride = region.width * channels * size + (((width - region.width) * channels * size) % 8);
    return this.#start + region.height * this.stride <= this.#values.byteLength;
  }

  /** Where the grid's cell (x, y) is, or would be. */
  address(x: number, y: number): number {
    const { byteOffset, BYTES_PER_ELEMENT: size } = this.#values;
    const across = (x - this.#region.x) * this.grid.channels * size;
    return byteOffset + this.#start + (y - this.#region.y) * this.stride + across;
  }

  copy(way: 'in' | 'out'): void {
    const { x, y, width, height } = this.#region;
    const { channels, data } = this.grid;
    const values = this.#values;
    const length = width * channels;
    for (let row = y; row < y + height; row++) {
      const there = (row * this.grid.width + x) * channels;
      const here = (this.address(x, row) - values.byteOffset) / values.BYTES_PER_ELEMENT;
      if (way === 'in') values.set(data.subarray(there, there + length), here);
      else data.set(values.subarray(here, here + length), there);
    }
  }
}
