import { bindOperations } from '../arithmetic/kernels.js';
import { Operation } from '../arithmetic/operation.js';
import type { Arena } from '../kernel/arena.js';
import { allocateStrip } from '../kernel/transfer.js';
import type { FilterJob } from './prepare.js';
import { rowBytes, Rows, type RowStream, writeRows } from './rows.js';
import type { Stencil } from './separable.js';

/**
 * What becomes of a missing neighbour's weight. An average shares it among the others, and `'mean'` also
 * divides by the weights' total. Weights of both signs cannot be shared out, so the centre takes it.
 */
export type Shortfall = 'mean' | 'share' | 'center';

/** The source's rows with `value` in the holes. */
export function rowsFilledWith(arena: Arena, job: FilterJob, value: number): Rows {
  const length = job.source.width * job.source.channels;
  const apply = bindOperations(arena);
  const filler = allocateStrip(arena, length).fill(value).byteOffset;
  const outside = Number.isNaN(job.outside) ? value : job.outside;
  return new Rows(arena, job, outside, (row) => apply(Operation.fillNaN, length, row, row, filler));
}

/** Wraps a stream so that no-data cells stay so. `mend` may first change the row, given the source's. */
export function keepingHoles(
  arena: Arena,
  job: FilterJob,
  next: RowStream,
  mend?: (row: number, centres: number) => void,
): RowStream {
  const rows = new Rows(arena, job);
  const apply = bindOperations(arena);
  const [centres, present] = [rows.allocate(), rows.allocate()];
  let y = 0;
  return (to) => {
    next(to);
    rows.read(y++, centres);
    mend?.(to, centres);
    apply(Operation.equal, rows.length, present, centres, centres);
    apply(Operation.where, rows.length, to, present, to, centres);
  };
}

/** Arena bytes for {@link linearStream}. */
export function linearBytes(job: FilterJob, stencil: Stencil): number {
  return (job.hasHoles ? 2 : 1) * stencil.bytes + rowBytes(job, 8);
}

/** Where there are holes, the values (with 0 in the holes) and a mask of the valid cells are filtered alike. */
export function linearStream(
  arena: Arena,
  job: FilterJob,
  stencil: Stencil,
  shortfall: Shortfall,
): RowStream {
  const length = job.source.width * job.source.channels;
  const apply = bindOperations(arena);
  const gain = allocateStrip(arena, length).fill(stencil.gain).byteOffset;
  if (!job.hasHoles) {
    const next = stencil.open(new Rows(arena, job));
    if (shortfall !== 'mean') return next;
    return (to) => {
      next(to);
      apply(Operation.divide, length, to, to, gain);
    };
  }

  const mask = new Rows(arena, job, Number.isNaN(job.outside) ? 0 : 1, (row) =>
    apply(Operation.equal, length, row, row, row),
  );
  const nextWeights = stencil.open(mask);
  const weights = mask.allocate();
  return keepingHoles(arena, job, stencil.open(rowsFilledWith(arena, job, 0)), (row, centres) => {
    nextWeights(weights);
    if (shortfall === 'center') {
      apply(Operation.subtract, length, weights, gain, weights);
      apply(Operation.multiply, length, weights, weights, centres);
      return apply(Operation.add, length, row, row, weights);
    }
    if (shortfall === 'share') apply(Operation.divide, length, weights, weights, gain);
    apply(Operation.divide, length, row, row, weights);
  });
}

export function runLinear(job: FilterJob, stencil: Stencil, shortfall: Shortfall): void {
  writeRows(job, linearBytes(job, stencil), (arena) => linearStream(arena, job, stencil, shortfall));
}
