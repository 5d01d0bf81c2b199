import type { Arena } from '../kernel/arena.js';
import type { Edge } from '../grid/edge.js';
import { filterKernels } from './kernels.js';
import type { FilterJob } from './prepare.js';
import { type Reach, rowBytes, type Rows, type RowStream, span } from './rows.js';

/** A filter along one axis, which can run down the rows or across each. */
export interface Pass extends Reach {
  /** What it multiplies a constant by. */
  readonly gain: number;
  down(rows: Rows): RowStream;
  /** Filters the extended row whose left end is at `from`. */
  across(rows: Rows, from: number): RowStream;
}

/** A filter over both axes. */
export interface Stencil {
  /** What one stream takes of the arena. */
  readonly bytes: number;
  readonly gain: number;
  open(rows: Rows): RowStream;
}

/** Filters down the columns and then across. Only as many rows as the window is tall are held at a time. */
export function separable(job: FilterJob, horizontal: Pass, vertical: Pass): Stencil {
  return {
    bytes: rowBytes(job, span(vertical) + 2) + rowBytes(job, 4, span(horizontal)),
    gain: horizontal.gain * vertical.gain,
    open(rows) {
      const extended = rows.allocate(span(horizontal));
      const middle = extended + 8 * horizontal.before * rows.channels;
      const [down, across] = [vertical.down(rows), horizontal.across(rows, extended)];
      return (to) => {
        down(middle);
        rows.extend(middle, horizontal, rows.outside * vertical.gain);
        across(to);
      };
    },
  };
}

/** Sums lines of the arena with fixed weights. Those of weight 0 are not read, so that Infinity stays put. */
export function bindWeights(
  arena: Arena,
  weights: ArrayLike<number>,
): (to: number, length: number, lineOf: (tap: number) => number) => void {
  const taps = Array.from(weights, (_, tap) => tap).filter((tap) => weights[tap] !== 0);
  const table = arena.array(Float64Array, taps.length);
  const lines = arena.array(Uint32Array, taps.length);
  taps.forEach((tap, i) => (table[i] = weights[tap]));
  const isSymmetric = table.length % 2 === 1 && table.every((weight, i) => weight === table.at(-1 - i));
  const kernels = arena.kernels(filterKernels);
  return (to, length, lineOf) => {
    for (let i = 0; i < taps.length; i++) lines[i] = lineOf(taps[i]);
    kernels[isSymmetric ? 'symmetricSum' : 'weightedSum'](
      to,
      lines.byteOffset,
      table.byteOffset,
      taps.length,
      length,
    );
  };
}

/** Correlates an axis of `size` cells with `weights`, of which `before` lie before the centre. */
export function weightedPass(weights: Float64Array, before: number, size: number, edge: Edge): Pass {
  if (before > size) return weightedPass(foldWeights(weights, before, size, edge), size, size, edge);
  const reach = { before, after: weights.length - 1 - before };
  return {
    ...reach,
    gain: weights.reduce((sum, weight) => sum + weight),
    down(rows) {
      const sum = bindWeights(rows.arena, weights);
      const advance = rows.slide({ before: 0, after: 0 }, reach);
      return (to) => {
        const window = advance();
        sum(to, rows.length, (tap) => window[tap]);
      };
    },
    across({ arena, length, channels }, from) {
      const sum = bindWeights(arena, weights);
      return (to) => sum(to, length, (tap) => from + 8 * tap * channels);
    },
  };
}

/** Merges the taps that always meet the same value, so that a kernel is never much longer than the axis. */
function foldWeights(weights: Float64Array, before: number, size: number, edge: Edge): Float64Array {
  const folded = new Float64Array(2 * size + 1);
  const isPeriodic = edge === 'repeat' || edge === 'mirror';
  weights.forEach((weight, tap) => {
    const distance = Math.abs(tap - before);
    const phase = distance % (2 * size);
    const near = !isPeriodic ? Math.min(distance, size) : phase > size ? phase - 2 * size : phase;
    folded[size + Math.sign(tap - before) * near] += weight;
  });
  return folded;
}
