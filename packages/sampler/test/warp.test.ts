import { clone, DomainError, Grid, rotate90, SingularMatrixError, ValidationError } from '@grid/core';
import { mipmaps, perspectiveTransform, resize, warp } from '@grid/sampler';
import { expect, it } from 'vitest';
import { checker, DTYPES, expectClose, noise, SAMPLE_FILTERS, whiteBesideClear } from './support.js';

const IDENTITY = [1, 0, 0, 0, 1, 0];
const RIGHT = [1, 0, 1, 0, 1, 0];

it.each(SAMPLE_FILTERS)('moves whole cells exactly with %s', (filter) => {
  for (const kind of [
    ...DTYPES.map((dtype) => ({ dtype })),
    { holes: 0.3 },
    { dtype: 'uint8', channels: 4 },
  ]) {
    const grid = noise({ width: 7, height: 5, ...kind });
    expect(warp(grid, IDENTITY, { filter })).toEqual(grid);
    expect(warp(grid, [0, -1, 5, 1, 0, 0], { filter, width: 5, height: 7 })).toEqual(rotate90(grid));
  }
});

it('enlarges as resize does', () => {
  const grid = noise({ width: 5, height: 4, holes: 0.2 });
  const size = { width: 15, height: 8 };
  for (const source of [grid, mipmaps(grid)])
    expectClose(warp(source, [3, 0, 0, 0, 2, 0], size).data, resize(grid, size).data);
});

it('fills what nothing maps to', () => {
  const moved = (dtype, options?) => [...warp(Grid.from([[1, 2, 3]], { dtype }), RIGHT, options).data];
  expect([moved('float32'), moved('uint8'), moved('uint8', { dtype: 'float32' })]).toEqual([
    [NaN, 1, 2],
    [0, 1, 2],
    [NaN, 1, 2],
  ]);
  expect([moved('int16', { fill: -9999 }), moved('uint8', { edge: 'repeat' })]).toEqual([
    [-9999, 1, 2],
    [3, 1, 2],
  ]);
});

it('follows a perspective, whatever the sign of its matrix', () => {
  const coordinates = Grid.generate({ width: 40, height: 30, channels: 2 }, (x, y, c) => (c ? y : x) + 0.5);
  const from = [
    [5, 5],
    [35, 3],
    [30, 25],
    [2, 28],
  ].map(([x, y]) => ({ x, y }));
  const to = [
    [3.5, 2.5],
    [12.5, 2.5],
    [17.5, 9.5],
    [0.5, 8.5],
  ].map(([x, y]) => ({ x, y }));
  const matrix = perspectiveTransform(from, to);
  for (const factor of [1, -3]) {
    const result = warp(
      coordinates,
      matrix.flat().map((entry) => factor * entry),
      { width: 18, height: 10 },
    );
    expectClose(
      to.flatMap(({ x, y }) => [0, 1].map((c) => result.get(x - 0.5, y - 0.5, c))),
      from.flatMap(Object.values),
    );
  }
});

it('leaves out what lies behind the viewer', () => {
  // The far end of the plane comes to y = 4.
  const floor = warp(Grid.from([[1]]), [1, 0, 0, 0, 1, 0, 0, 0.25, 1], { height: 8, edge: 'repeat' });
  expect([...floor.data]).toEqual([1, 1, 1, 1, NaN, NaN, NaN, NaN]);
});

it('asks a function where to look', () => {
  const grid = noise({ width: 6, height: 4 });
  expectClose(warp(grid, (x, y) => ({ x: x - y / 2, y })).data, warp(grid, [1, 0.5, 0, 0, 1, 0]).data);
});

it('does not alias when it shrinks through mipmaps', () => {
  const board = checker(64, 'float64', 1);
  const draw = (source, transform) => new Set(warp(source, transform, { width: 8, height: 8 }).data);
  for (const transform of [[0.2, 0, 0, 0, 0.2, 0], (x, y) => ({ x: 5 * x, y: 5 * y })]) {
    expect([...draw(board, transform)].map(Math.round).sort()).toEqual(expect.arrayContaining([0, 1]));
    expect(draw(mipmaps(board), transform)).toEqual(new Set([0.5]));
  }
  const levels = mipmaps(noise({ width: 32, height: 16 }));
  expectClose(warp(levels, [0.25, 0, 0, 0, 0.25, 0], { width: 8, height: 4 }).data, levels[2].data);
});

it('stays sharp at a seam of the mapping', () => {
  const grid = noise({ width: 16, height: 4 });
  const rolled = (x, y) => ({ x: (x + 5) % 16, y });
  expectClose(warp(mipmaps(grid), rolled).data, warp(grid, rolled).data);
});

it('respects alpha and linear light', () => {
  const halved = (grid, options?) => [
    ...warp(grid, [0.5, 0, 0, 0, 1, 0], { width: 1, height: 1, ...options }).data,
  ];
  expect(halved(whiteBesideClear())).toEqual([255, 255, 255, 128]);
  expect(halved(checker(2), { linearLight: true })).toEqual([188]);
});

it('may write over its source', () => {
  const grid = noise({ width: 4, height: 6 });
  const copy = clone(grid);
  expect(warp(copy, [1, 0, 0, 0, 1, 2], { out: copy })).toBe(copy);
  expect(copy).toEqual(warp(grid, [1, 0, 0, 0, 1, 2]));
});

it('refuses bad input, and leaves out as it was', () => {
  const grid = noise({ width: 3, height: 3 });
  const out = Grid.create({ width: 3, height: 3, dtype: 'uint8', fill: 200 });
  expect(() => warp(grid, [1, 2, 0, 2, 4, 0], { out })).toThrow(SingularMatrixError);
  expect(() => warp(grid, [1, 0, 0, 0, 1, -1], { out })).toThrow(DomainError);
  expect(() => warp(grid, (x, y) => (y < 2 ? { x, y } : [x]), { out, fill: 0 })).toThrow(
    /must give \{ x, y \}/,
  );
  expect(() => warp(grid, IDENTITY, { out, fill: 'red' })).toThrow(ValidationError);
  expect(new Set(out.data)).toEqual(new Set([200]));
});

it('takes the other sign of a homography where the given one leaves nothing to draw', () => {
  const grid = noise({ width: 8, height: 8 });
  const matrix = [-2, -1.5, 12, 0, -4, 16, 0, -0.375, 1];
  const negative = matrix.map((entry) => -entry);
  expect(warp(grid, matrix).data.filter(Number.isFinite)).toHaveLength(64);
  // From a height of 11, the horizon is in the result too.
  for (const edge of ['none', 'clamp', -1])
    for (const height of [8, 14])
      expect(warp(grid, matrix, { edge, height })).toEqual(warp(grid, negative, { edge, height }));
  expect(warp(mipmaps(grid), matrix, { edge: 'repeat' })).toEqual(
    warp(mipmaps(grid), negative, { edge: 'repeat' }),
  );
});
