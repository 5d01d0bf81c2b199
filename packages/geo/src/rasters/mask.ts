import type { Point } from '@grid/core';
import type { Pair } from '../systems/projection.js';
import type { Heights } from './placed.js';

/**
 * Makes no-data of each cell whose centre lies in no polygon. The grid's first cell is at `origin`, and the polygons
 * repeat every `around` columns.
 */
export function maskOutside(
  { width, height, channels, data }: Heights,
  polygons: Pair[][][],
  origin: Point,
  around?: number,
): void {
  const spans = Array.from({ length: height }, (): Pair[] => []);
  const firstFrom = (position: number): number => Math.ceil(position - 0.5);
  for (const rings of polygons) {
    const crossings = new Map<number, number[]>();
    for (const ring of rings) {
      for (const [i, [x0, y0]] of ring.entries()) {
        const [x1, y1] = ring[(i + 1) % ring.length];
        const end = Math.min(height, firstFrom(Math.max(y0, y1)) - origin.y);
        for (let y = Math.max(0, firstFrom(Math.min(y0, y1)) - origin.y); y < end; y++) {
          const row = crossings.get(y) ?? [];
          row.push(firstFrom(x0 + ((y + origin.y + 0.5 - y0) * (x1 - x0)) / (y1 - y0)) - origin.x);
          crossings.set(y, row);
        }
      }
    }
    for (const [y, row] of crossings) {
      row.sort((a, b) => a - b);
      for (let i = 0; i < row.length; i += 2)
        for (const shift of around ? [-around, 0, around] : [0])
          spans[y].push([row[i] + shift, row[i + 1] + shift]);
    }
  }
  for (const [y, row] of spans.entries()) {
    let x = 0;
    for (const [start, end] of [...row.sort((a, b) => a[0] - b[0]), [width, width]]) {
      if (start > x)
        data.fill(NaN, (y * width + x) * channels, (y * width + Math.min(start, width)) * channels);
      x = Math.max(x, end);
    }
  }
}
