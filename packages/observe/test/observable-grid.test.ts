import { BoundsError, createRandom, gaussianBlur, Grid, hillshade, ShapeError } from '@grid/core';
import { batch, derived, derivedGrid, effect, ObservableGrid, Property } from '@grid/observe';
import { describe, expect, it, vi } from 'vitest';
import { callsOf, fail } from './support/helpers.js';

const region = (x, y, width, height) => ({ x, y, width, height });
const blank = (width = 40, height = 30, options = {}) =>
  new ObservableGrid(Grid.create({ width, height }), options);
const changesOf = (grid) => callsOf((listener) => grid.onChange(listener));
const covers = (regions, x, y) =>
  regions.filter((r) => x >= r.x && x < r.x + r.width && y >= r.y && y < r.y + r.height).length;

function randomEdits(seed) {
  const random = createRandom({ seed });
  const pick = (n) => Math.floor(random() * n);
  const edit = (grid) =>
    grid.edit(region(pick(44) - 4, pick(34) - 4, 1 + pick(5), 1 + pick(4)), ({ data }) =>
      data.forEach((_, i) => (data[i] = 9 * random())),
    );
  return { pick, edit };
}

describe('ObservableGrid', () => {
  it('copies its source, and reports only real changes', () => {
    const source = Grid.create({ width: 4, height: 3, dtype: 'uint8' });
    const grid = new ObservableGrid(source);
    const [changes, corner] = [changesOf(grid), derived(() => grid.get(3, 2))];
    grid.set(3, 2, 300);
    grid.set(3, 2, 255);
    grid.write(Grid.from([[1.6, -5]]), { x: 1, y: 0 });
    grid.fill(7, region(-2, 1, 3, 9));
    expect(changes.flat(2)).toEqual([region(3, 2, 1, 1), region(1, 0, 2, 1), region(0, 1, 1, 2)]);
    expect(grid.grid.toRows()).toEqual([
      [0, 2, 0, 0],
      [7, 0, 0, 0],
      [7, 0, 0, 255],
    ]);
    expect([corner.value, source.get(3, 2)]).toEqual([255, 0]);
    expect(grid.toGrid(region(0, 1, 2, 1)).toRows()).toEqual([[7, 0]]);
  });

  it('holds plain values and several channels', () => {
    const grid = new ObservableGrid({ width: 2, height: 1, channels: 2, data: ['a', 'b', 'c', 'd'] });
    grid.set(1, 0, 'X', 1);
    expect(grid.grid.data).toEqual(['a', 'b', 'c', 'X']);
    grid.undo();
    expect(grid.get(1, 0, 1)).toBe('d');
  });

  it('changes nothing when a call fails', () => {
    const grid = blank();
    const changes = changesOf(grid);
    expect(() => grid.set(40, 0, 1)).toThrow(BoundsError);
    expect(() => grid.fill(1, region(0.5, 0, 1, 1))).toThrow(BoundsError);
    expect(() => grid.write(Grid.from([[1, 2]]), { x: 39 })).toThrow(BoundsError);
    expect(() => grid.write(Grid.create({ width: 1, height: 1, channels: 2 }))).toThrow(ShapeError);
    expect(() => grid.edit(region(0, 0, 2, 2), ({ data }) => fail(`${data.fill(1)}`))).toThrow('1,1,1,1');
    expect([changes, grid.get(0, 0), grid.canUndo.value]).toEqual([[], 0, false]);
  });

  it('merges regions within a batch, and keeps distant ones apart', () => {
    const grid = blank();
    const changes = changesOf(grid);
    batch(() =>
      [region(30, 20, 2, 2), region(1, 1, 3, 3), region(3, 2, 3, 3)].forEach((each) =>
        grid.fill(each.x, each),
      ),
    );
    expect(changes).toEqual([[[region(1, 1, 5, 4), region(30, 20, 2, 2)]]]);
  });

  it('tells nobody of a batch that ends where it began, and keeps no step of it', () => {
    const grid = blank();
    const [changes, work] = [changesOf(grid), vi.fn(() => grid.grid)];
    effect(work);
    batch(() => [5, 0].forEach((value) => grid.set(1, 1, value)));
    batch(() => [3, 40].forEach((width) => grid.replace(Grid.create({ width, height: 30 }))));
    expect([changes, work.mock.calls.length, grid.canUndo.value]).toEqual([[], 1, false]);
    grid.set(9, 9, 1);
    expect(changes).toEqual([[[region(9, 9, 1, 1)]]]);
  });

  it('covers every changed cell once, and undoes and redoes every step', () => {
    for (let seed = 0; seed < 20; seed++) {
      const { pick, edit } = randomEdits(seed);
      const grid = blank();
      const states = [grid.toGrid()];
      const off = grid.onChange((regions) => {
        const before = states.at(-1);
        const wrong = grid.grid.data.filter((value, i) => {
          const count = covers(regions, i % 40, Math.floor(i / 40));
          return count > 1 || (count === 0 && value !== before.data[i]);
        });
        expect(wrong).toHaveLength(0);
        states.push(grid.toGrid());
      });
      for (let step = 0; step < 8; step++)
        batch(() => Array.from({ length: 1 + pick(50) }, () => edit(grid)));
      off();
      for (const state of states.toReversed().slice(1))
        expect(grid.undo() && grid.grid.data).toEqual(state.data);
      expect([grid.undo(), grid.canUndo.value, grid.canRedo.value]).toEqual([false, false, true]);
      for (const state of states.slice(1)) expect(grid.redo() && grid.grid.data).toEqual(state.data);
    }
  });

  it('undoes a stroke as one step, and a change of size', () => {
    const grid = blank();
    const end = grid.beginUndoGroup();
    for (const x of [1, 2, 3]) grid.set(x, 0, x);
    end();
    grid.replace(Grid.from([[1, 2]]));
    grid.undo();
    expect([grid.width, grid.get(3, 0)]).toEqual([40, 3]);
    grid.undo();
    expect([grid.get(1, 0), grid.canUndo.value]).toEqual([0, false]);
    grid.set(0, 0, 1);
    expect(grid.redo()).toBe(false);
  });

  it('stores only the regions, up to its limit', () => {
    const grid = blank(500, 400, { historyLimit: 4000 });
    for (let i = 1; i <= 10; i++) grid.fill(i, region(0, 0, 10, 10));
    expect(grid.historyBytes).toBeLessThanOrEqual(4000);
    while (grid.undo());
    expect(grid.get(0, 0)).toBe(7);
    grid.clearHistory();
    expect([grid.historyBytes, grid.canRedo.value]).toEqual([0, false]);
  });
});

describe('derivedGrid', () => {
  it.each([
    ['hillshade', (grid) => hillshade(grid), { radius: 1 }],
    ['a blur', (grid) => gaussianBlur(grid, 0.5), { radius: 2 }],
    [
      'a blur that wraps',
      (grid) => gaussianBlur(grid, 0.5, { edge: 'repeat' }),
      { radius: 2, edge: 'repeat' },
    ],
    ['the identity', (grid) => grid, { radius: 0 }],
  ])('equals %s of the whole after any edits, and reports where', (_, operation, options) => {
    const { pick, edit } = randomEdits(1);
    const source = blank();
    const first = derivedGrid(source, operation, options);
    const second = derivedGrid(first, (grid) => hillshade(grid), { radius: 1 });
    const screen = new ObservableGrid(second.grid);
    second.onChange((regions) => regions.forEach((each) => screen.write(second.toGrid(each), each)));
    for (let step = 0; step < 80; step++) {
      batch(() => {
        for (let i = pick(3); i >= 0; i--) edit(source);
        if (pick(3) === 0) void second.grid;
        if (pick(4) === 0) source.undo();
      });
      const expected = hillshade(operation(source.grid)).data;
      expect(Math.max(...screen.grid.data.map((value, i) => Math.abs(value - expected[i])))).toBeLessThan(
        1e-12,
      );
    }
  });

  it('recomputes the region and its margin, and the whole when a parameter or the size changes', () => {
    const [source, azimuth, parts] = [blank(), new Property(315), []];
    const operation = (grid, part) => (parts.push(part), hillshade(grid, { azimuth: azimuth.value }));
    const changes = changesOf(derivedGrid(source, operation, { radius: 1 }));
    source.fill(5, region(10, 12, 3, 2));
    azimuth.value = 90;
    source.replace(Grid.create({ width: 5, height: 4 }));
    expect(parts.slice(1)).toEqual([region(8, 10, 7, 6), region(0, 0, 40, 30), region(0, 0, 5, 4)]);
    expect(changes.flat(2)).toEqual([region(9, 11, 5, 4), region(0, 0, 40, 30), region(0, 0, 5, 4)]);
  });

  it('combines sources, and catches up however far behind it is', () => {
    const [a, b] = [blank(), blank()];
    const sum = derivedGrid(
      [a, b],
      ([p, q]) => ({ ...p, data: p.data.map((value, i) => value + q.data[i]) }),
      { radius: 0 },
    );
    expect(sum.get(0, 0)).toBe(0);
    a.set(0, 0, 2);
    b.set(0, 0, 3);
    for (let i = 1; i < 2000; i++) a.set(5, 5, i);
    expect([sum.get(0, 0), sum.get(5, 5)]).toEqual([5, 1999]);
    b.replace(Grid.from([[1]]));
    expect(() => sum.grid).toThrow('differ in size');
  });

  it('refuses a missing radius and an operation that resizes', () => {
    expect(() => derivedGrid(blank(), (grid) => grid)).toThrow('radius');
    expect(() => derivedGrid(blank(), () => Grid.from([[1]]), { radius: 0 }).grid).toThrow('keep the size');
  });
});
