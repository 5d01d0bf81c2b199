import * as core from '@grid/core';
import ndarray from 'ndarray';
import ops from 'ndarray-ops';
import { race } from '../../harness/race.js';
import { formatRatio, formatTime, startTable } from '../../harness/table.js';
import { requireAgreement } from './agreement.js';
import type * as Loops from './loops.js';

const SIZE = { width: 2048, height: 2048 };
const DTYPES = [
  'uint8',
  'uint8clamped',
  'int8',
  'uint16',
  'int16',
  'uint32',
  'int32',
  'float32',
  'float64',
] as const;

type Result = number | ArrayLike<number>;
type Operation = (a: core.Grid, b: core.Grid) => Result;

const OURS: Record<keyof typeof Loops, Operation> = {
  add: (a, b) => core.add(a, b).data,
  scale: (a) => core.multiply(a, 0.5).data,
  clamp: (a) => core.clamp(a, { min: 20, max: 80 }).data,
  greaterThan: (a) => core.greaterThan(a, 50).data,
  sum: (a) => core.sum(a),
  max: (a) => core.max(a),
  variance: (a) => core.variance(a),
  columnSums: (a) => core.sum(a, { per: 'column' }),
  rowSums: (a) => core.sum(a, { per: 'row' }),
  histogram: (a) => core.histogram(a, { bins: 64, min: 0, max: 128 }).counts,
};

const view = (data: core.NumericArray): ndarray.NdArray => ndarray(data, [SIZE.height, SIZE.width]);

function viaNdarray(a: core.Grid, fill: (out: ndarray.NdArray) => unknown): Result {
  const out = new (a.dtype === 'float32' ? Float32Array : Float64Array)(a.data.length);
  fill(view(out));
  return out;
}

const NDARRAY: Partial<Record<string, Operation>> = {
  add: (a, b) => viaNdarray(a, (out) => ops.add(out, view(a.data), view(b.data))),
  scale: (a) => viaNdarray(a, (out) => ops.muls(out, view(a.data), 0.5)),
  sum: (a) => ops.sum(view(a.data)),
  max: (a) => ops.sup(view(a.data)),
};

const listOf = (result: Result): ArrayLike<number> => (typeof result === 'number' ? [result] : result);

export async function raceElementwise(): Promise<void> {
  for (const dtype of DTYPES) {
    const small = core.randomIntegers({ width: 256, height: 256, max: 100, dtype, seed: 1 });
    for (const operate of Object.values(OURS)) for (let i = 0; i < 20; i++) operate(small, small);
  }
  const printRow = startTable('Element-wise work and statistics on 2048×2048, after all nine dtypes', [
    'operation'.padEnd(20),
    '@grid',
    'by hand',
    'ndarray',
    '@grid / by hand',
  ]);
  for (const dtype of ['float32', 'float64', 'uint8'] as const) {
    // A copy of the module for each dtype, so that a hand-written loop only ever sees one.
    const loops = (await import(`./loops.js?${dtype}`)) as Record<string, Operation>;
    const [a, b] = [1, 2].map((seed) => core.randomIntegers({ ...SIZE, max: 100, dtype, seed }));
    for (const [name, ours] of Object.entries(OURS)) {
      const peer = NDARRAY[name];
      for (const other of [loops[name], peer])
        if (other) requireAgreement(name, listOf(ours(a, b)), listOf(other(a, b)), 1e-9);
      const times: Partial<Record<string, number>> = await race<string>({
        ours: () => ours(a, b),
        hand: () => loops[name](a, b),
        ...(peer && { peer: () => peer(a, b) }),
      });
      printRow([
        `${name}, ${dtype}`,
        ...[times.ours, times.hand, times.peer].map(formatTime),
        formatRatio(Number(times.ours) / Number(times.hand), { atMost: 1.3 }),
      ]);
    }
  }
}
