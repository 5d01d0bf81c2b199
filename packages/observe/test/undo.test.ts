import { Grid } from '@grid/core';
import { batch, derivedGrid, effect, ObservableGrid, Property } from '@grid/observe';
import { describe, expect, it } from 'vitest';
import { checkGridProgram } from './support/grid-programs.js';
import { callsOf, fail } from './support/helpers.js';

const blank = () => new ObservableGrid(Grid.create({ width: 2, height: 1 }));
const cellsOf = ({ grid }) => [...grid.data];
const cellwise = (source, each) =>
  derivedGrid(source, ({ width, height, data }) => ({ width, height, data: data.map(each) }), { radius: 0 });

/** The cells after each move, until there is none left. */
function walk(grid, direction) {
  const states = [];
  while (states.length < 10 && grid[direction]()) states.push(cellsOf(grid));
  return states;
}

it('follows a naive model through random writes, batches, undos and watchers', () => {
  for (let seed = 0; seed < 120; seed++) expect(() => checkGridProgram(seed)).not.toThrow();
});

describe('undo inside a batch', () => {
  it('reports a write that follows an undone change of size', () => {
    const grid = blank();
    const [doubled, changes] = [cellwise(grid, (value) => 2 * value), callsOf((call) => grid.onChange(call))];
    void doubled.grid;
    batch(() => [grid.replace(Grid.from([[1, 2, 3]])), grid.undo(), grid.set(0, 0, 4)]);
    expect([changes.length, cellsOf(doubled), walk(grid, 'undo')]).toEqual([1, [8, 0], [[0, 0]]]);
  });

  it('keeps the step of a write that repeats what was undone', () => {
    const grid = blank();
    grid.set(0, 0, 3);
    batch(() => [grid.undo(), grid.set(0, 0, 3), expect(grid.canUndo.value).toBe(true)]);
    expect(walk(grid, 'undo')).toEqual([[0, 0]]);
  });
});

describe('what a listener writes', () => {
  it('belongs to the step that caused it', () => {
    const grid = blank();
    grid.onChange(() => grid.get(0, 0) > 50 && grid.set(0, 0, 50));
    grid.set(0, 0, 60);
    expect([walk(grid, 'undo'), walk(grid, 'redo')]).toEqual([[[0, 0]], [[50, 0]]]);
  });

  it('makes no step in answer to an undo, and leaves redo', () => {
    const grid = blank();
    let changes = 0;
    grid.set(0, 0, 1);
    grid.set(0, 0, 2);
    const off = grid.onChange(([{ x }]) => x === 0 && grid.set(1, 0, ++changes));
    grid.undo();
    off();
    expect([cellsOf(grid), grid.redo() && cellsOf(grid)].flat()).toEqual([1, 1, 2, 0]);
    expect(walk(grid, 'undo').flat()).toEqual([1, 1, 0, 0]);
  });

  it("is a step of its own after that listener's undo", () => {
    const grid = blank();
    grid.onChange(() => grid.get(0, 0) > 50 && grid.undo() && grid.set(1, 0, 50));
    grid.set(0, 0, 60);
    expect([cellsOf(grid), walk(grid, 'undo')]).toEqual([[0, 50], [[0, 0]]]);
  });

  it('is one step for each change to a property', () => {
    const [grid, level] = [blank(), new Property(0)];
    effect(() => [0, 1].forEach((x) => grid.set(x, 0, level.value)));
    level.value = 1;
    level.value = 2;
    expect(walk(grid, 'undo').flat()).toEqual([1, 1, 0, 0]);
  });
});

it('writes without a step, and clears the steps only for another size', () => {
  const grid = blank();
  grid.onChange(() => grid.get(1, 0) > 50 && grid.set(1, 0, 50));
  grid.set(0, 0, 1);
  grid.withoutUndo(() => grid.set(1, 0, 60));
  expect(walk(grid, 'undo')).toEqual([[0, 50]]);
  grid.withoutUndo(() => grid.set(1, 0, 7));
  expect(walk(grid, 'redo')).toEqual([[1, 7]]);
  grid.withoutUndo(() => grid.replace(Grid.from([[1, 2, 3]])));
  expect([grid.canUndo.value, grid.historyBytes]).toEqual([false, 0]);
});

describe('a derived grid', () => {
  it('follows a property that it first reads for a patch', () => {
    const [grid, sea] = [blank(), new Property(5)];
    const flooded = cellwise(grid, (value) => (value > 0 ? value + sea.value : 0));
    const seen = [];
    effect(() => seen.push(flooded.get(0, 0)));
    grid.set(0, 0, 1);
    grid.set(1, 0, -1);
    sea.value = 100;
    expect(seen).toEqual([0, 6, 6, 101]);
  });

  it('recovers when the cell that made it fail is mended', () => {
    const grid = blank();
    grid.set(0, 0, -1);
    const roots = cellwise(grid, (value) => (value < 0 ? fail('negative') : Math.sqrt(value)));
    const halves = cellwise(roots, (value) => value / 2);
    expect(() => halves.grid).toThrow('negative');
    grid.set(0, 0, 16);
    expect(cellsOf(halves)).toEqual([2, 0]);
  });

  it('can end a chain of any length', () => {
    const grid = blank();
    const last = Array.from({ length: 1000 }).reduce(
      (source) => cellwise(source, (value) => value + 1),
      grid,
    );
    expect(cellsOf(last)).toEqual([1000, 1000]);
    grid.set(1, 0, 5);
    expect(cellsOf(last)).toEqual([1000, 1005]);
  });
});
