import * as linalg from '@grid/linalg';
import * as sparse from '@grid/linalg/sparse';
import { expect, it } from 'vitest';
import {
  definite,
  expectClose,
  expectDirectSolves,
  expectExtremes,
  expectLeastSquares,
  scattered,
  wave,
} from './support/sparse.js';

const seeds = (count) => Array.from({ length: count }, (_, i) => i + 1);
const ENDS = ['largest', 'smallest', 'magnitude'];

it.each(seeds(120))('solves seeded systems: %i', (seed) => expectDirectSolves(1 + ((seed * 37) % 250), seed));

it.each(seeds(60))('fits seeded least squares: %i', (seed) =>
  expectLeastSquares(1 + ((seed * 37) % 70), 1 + ((seed * 11) % 50), seed),
);

it.each(seeds(40))('keeps the repeated values of a cycle: %i', (seed) =>
  expectExtremes(sparse.gridLaplacian({ width: 5 + 4 * seed, height: 1 }, { edge: 'repeat' }), 5, {
    which: ENDS[seed % 3],
    seed,
  }),
);

it.each(seeds(12))('keeps the repeated values of a grid: %i', (seed) => {
  const a = sparse.gridLaplacian(
    { width: 4 + seed, height: 4 + seed },
    { edge: [0, 'repeat', 'none'][seed % 3] },
  );
  for (const which of ENDS) expectExtremes(a, 9, { which, seed });
});

it.each(seeds(24))('finds the ends of seeded spectra, each value three times: %i', (seed) => {
  const block = scattered(50, 50, 400, seed);
  for (const a of [block, block.add(block.transpose())])
    expectExtremes(sparse.kronecker(sparse.SparseMatrix.identity(3), a), 1 + (seed % 7), {
      which: ENDS[seed % 3],
      seed,
    });
});

it.each(seeds(30))('finds the values nearest to a shift that is one: %i', (seed) => {
  const a = definite(140, seed),
    { values } = linalg.eigh(a.toDense()),
    shift = values[4 * seed];
  const distances = (list) => list.map((value) => Math.abs(value - shift)).sort();
  expectClose(distances(sparse.lanczos(a, 5, { shift }).values), distances(values).slice(0, 5), 1e-9);
});

it.each(seeds(60))('refuses a singular matrix: %i', (seed) => {
  const free = sparse
      .gridLaplacian({ width: 1 + seed, height: 1 + ((7 * seed) % 40) }, { edge: 'none' })
      .scale(0.1 * seed),
    thin = definite(3 + seed, seed);
  const kept = [...wave(2 + seed).keys()],
    product = sparse.matmul(
      sparse.selectColumns(thin, kept),
      sparse.selectRows(definite(3 + seed, seed + 1), kept),
    );
  for (const a of [free, product]) expect(() => sparse.solve(a, wave(a.rows))).toThrow(/singular/);
});
