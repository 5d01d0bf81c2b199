import { edgeIndex } from '../grid/edge.js';
import { type Arena, withArena } from '../kernel/arena.js';
import { allocateStrip, Transfer } from '../kernel/transfer.js';
import { type FilterJob, requireRoomForNoData } from './prepare.js';

/** How many cells a window reaches before and after its centre, along one axis. */
export interface Reach {
  readonly before: number;
  readonly after: number;
}

export const span = ({ before, after }: Reach): number => before + 1 + after;

/** Writes the next row of a result, from the top down, to a byte address. */
export type RowStream = (to: number) => void;

/** Continues the row that starts at `heap[start]` to the left and right. */
function extendRow(
  { source: { width, channels }, edge }: FilterJob,
  heap: Float32Array | Float64Array,
  start: number,
  { before, after }: Reach,
  outside: number,
): void {
  for (let i = -before; i < after; i++) {
    const x = i < 0 ? i : width + i;
    const from = edgeIndex(x, width, edge);
    for (let c = 0; c < channels; c++)
      heap[start + x * channels + c] = from < 0 ? outside : heap[start + from * channels + c];
  }
}

/** The rows of a filter's source in float64, continued past its borders. */
export class Rows {
  /** Values in a row. */
  readonly length: number;
  readonly channels: number;
  readonly #transfer: Transfer;

  /** `prepare` changes each row of the grid as it is read; `outside` is then what it makes of the job's. */
  constructor(
    readonly arena: Arena,
    readonly job: FilterJob,
    readonly outside = job.outside,
    readonly prepare?: (address: number) => void,
  ) {
    this.channels = job.source.channels;
    this.length = job.source.width * this.channels;
    this.#transfer = new Transfer(arena, job.source.data, this.length);
  }

  /** The address of room for a row and `margin` cells more. */
  allocate(margin = 0): number {
    return allocateStrip(this.arena, this.length + margin * this.channels).byteOffset;
  }

  read(y: number, to: number): void {
    const from = edgeIndex(y, this.job.source.height, this.job.edge);
    if (from < 0) return void this.arena.f64.fill(this.outside, to / 8, to / 8 + this.length);
    this.#transfer.read(from * this.length, this.length, to);
    this.prepare?.(to);
  }

  /** Continues the row at `address` to the left and right. */
  extend(address: number, reach: Reach, outside = this.outside): void {
    extendRow(this.job, this.arena.f64, address / 8, reach, outside);
  }

  /** Each call moves a window one row down, and gives the addresses of its extended rows, from their left ends. */
  slide(across: Reach, down: Reach): () => readonly number[] {
    const ring = Array.from({ length: span(down) }, () => this.allocate(span(across)));
    let y = -down.before;
    const advance = (): readonly number[] => {
      const [oldest] = ring;
      ring.push(oldest);
      ring.shift();
      const start = oldest + 8 * across.before * this.channels;
      this.read(y++, start);
      this.extend(start, across);
      return ring;
    };
    while (y < down.after) advance();
    return advance;
  }
}

/** Arena bytes for `count` rows of a job, each with `margin` cells more. */
export function rowBytes({ source }: FilterJob, count: number, margin = 0): number {
  return count * (8 * (source.width + margin) * source.channels + 128);
}

/** Fills the job's target from the stream that `open` makes, which may take `bytes` of the arena. */
export function writeRows(job: FilterJob, bytes: number, open: (arena: Arena) => RowStream): void {
  const { width, height, channels, data } = job.target;
  const length = width * channels;
  withArena(bytes + rowBytes(job, 8), (arena) => {
    const next = open(arena);
    const row = allocateStrip(arena, length).byteOffset;
    const output = new Transfer(arena, data, length);
    for (let y = 0; y < height; y++) {
      next(row);
      if (!output.write(y * length, length, row)) requireRoomForNoData(job.target);
    }
  });
}
