import { setTimeout as sleep } from 'node:timers/promises';
import { configureThreads } from '@grid/core';
import { kernelPath } from '@grid/core/kernel';
import * as la from '@grid/linalg';
import * as complex from '@grid/linalg/complex';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { Pacer } from '../../core/src/threads/pacer.js';
import { runningPool, startPool } from '../../core/src/threads/threads.js';
import { tuning } from '../src/kernels/tuning.js';
import { SMALL_BLOCKS, uniform } from './support/matrices.js';

function everything(n) {
  const [a, tall, wide] = [uniform(n, n), uniform(9 * n, 3 + (n >> 2)), uniform(7, 3 * n)];
  const spd = la.gram(a).add(la.Matrix.identity(n));
  const [qr, tallQr, lu] = [la.qr(a), la.qr(tall), la.lu(a)];
  const z = { re: a, im: uniform(n, n, 2) };
  const results = {
    products: [
      la.matmul(a, a),
      la.matmul(wide, wide, { transposeA: true }),
      la.matmul(tall, tall, { transposeA: true }),
    ],
    covariance: la.covariance(tall),
    lu: [lu.l, lu.u, la.inverse(a), la.solve(a, a.row(0))],
    cholesky: [la.cholesky(spd).l, la.cholesky(spd).solve(a)],
    qr: [qr.q, qr.r, tallQr.q, tallQr.r],
    svd: [la.svd(a), la.svd(tall)],
    eigh: [la.eigh(spd), la.eigh(spd, { indices: { first: -3, count: 3 } })],
    eig: [la.eig(a), la.schur(a), la.eigenvalues(a)],
    expm: la.expm(a),
    complex:
      n > 100
        ? [complex.svd(z)]
        : [complex.svd(z), complex.eig(z), complex.inverse(z), complex.eigh(z, { triangle: 'lower' })],
  };
  const arraysOf = (value) =>
    ArrayBuffer.isView(value)
      ? [value]
      : Object(value) === value
        ? Object.values(value).flatMap(arraysOf)
        : [];
  return Object.entries(results).map(([name, value]) => {
    const arrays = arraysOf(value);
    expect(arrays.length > 0 && arrays.every(({ buffer }) => buffer instanceof ArrayBuffer)).toBe(true);
    return [name, Buffer.concat(arrays.map(({ buffer }) => new Uint8Array(buffer)))];
  });
}

describe.runIf(kernelPath() === 'simd')('on any number of threads', () => {
  const shipped = { ...tuning };
  // However busy this machine is, the work is to be shared.
  beforeAll(() => void vi.spyOn(Pacer.prototype, 'isResting').mockReturnValue(false));
  afterAll(() => {
    vi.restoreAllMocks();
    configureThreads({});
    Object.assign(tuning, shipped);
  });

  it.each([
    [291, {}],
    [
      70,
      { taskWork: 300, sharedEntries: 0, luPanel: 8, choleskyPanel: 8, multishiftSize: 12, bulgeStrip: 10 },
    ],
    [26, { ...SMALL_BLOCKS, sharedEntries: 0 }],
  ])('results at n = %d are the same to the bit, and unshared', async (n, blocks) => {
    Object.assign(tuning, shipped, blocks);
    configureThreads({ count: 1 });
    const alone = everything(n);
    for (const count of [2, 5]) {
      configureThreads({ count });
      startPool();
      while (!runningPool().canHelp()) await sleep(5);
      const differing = everything(n).filter(([, bytes], i) => !bytes.equals(alone[i][1]));
      expect(differing.map(([name]) => name)).toEqual([]);
      expect(runningPool().helped).toBeGreaterThan(0);
    }
  });
});
