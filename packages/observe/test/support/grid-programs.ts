import { createRandom, Grid } from '@grid/core';
import { batch, derivedGrid, ObservableGrid, Property } from '@grid/observe';
import { Animation, Spring } from '@grid/observe/animation';
import { types } from '@grid/observe/state';
import { newRegistry } from './application.js';
import { checkGraph } from './invariants.js';

const CAP = 2;
const show = ({ width, data }) => `${width}: ${data.join('')}`;
const mapCells = (grid, each) => ({ width: grid.width, height: grid.height, data: grid.data.map(each) });

function picker(seed) {
  const random = createRandom({ seed });
  return (n) => Math.floor(random() * n);
}

function requireSame(what, seed, found, expected) {
  if (found !== expected) throw new Error(`seed ${seed}: ${what} is ${found}, not ${expected}`);
}

function capCells(grid) {
  grid.grid.data.forEach(
    (value, i) => value > CAP && grid.set(i % grid.width, Math.floor(i / grid.width), CAP),
  );
}

/** Undo with whole copies: what a batch has written since its last undo or redo is one step. */
class NaiveGrid {
  past = [];
  future = [];
  cells = { width: 3, height: 2, data: new Array(6).fill(0) };
  /** The cells before the writes that are no step yet. */
  before = this.cells;

  set(x, y, value) {
    this.cells = { ...this.cells, data: this.cells.data.with(y * this.cells.width + x, value) };
  }

  endStep() {
    if (show(this.before) === show(this.cells)) return;
    this.past.push(this.before);
    this.future = [];
    this.before = this.cells;
  }

  move(from, to) {
    this.endStep();
    if (this[from].length === 0) return false;
    this[to].push(this.cells);
    this.before = this.cells = this[from].pop();
    return true;
  }
}

/** Writes, resizes and undoes in and out of batches, while watchers of derived grids leave and come back. */
export function checkGridProgram(seed) {
  const pick = picker(seed);
  const [model, grid] = [new NaiveGrid(), new ObservableGrid(Grid.create({ width: 3, height: 2 }))];
  const [sea, snow] = [new Property(5), new Property(7)];
  const flood = (value) => (value === 1 ? sea.value : value === 2 ? snow.value : value);
  const flooded = derivedGrid(grid, (cells) => mapCells(cells, flood), { radius: 0 });
  const sum = derivedGrid([grid, flooded], ([a, b]) => mapCells(a, (value, i) => value + b.data[i]), {
    radius: 0,
  });
  const views = [
    { live: grid, each: (value) => value },
    { live: flooded, each: flood },
    { live: sum, each: (value) => value + flood(value) },
  ];
  const capped = seed % 2 === 1;
  if (capped) grid.onChange(() => capCells(grid));

  /** Keeps a copy up to date from the reported regions alone. */
  const toggleScreen = (view) => {
    const { live, off } = view;
    view.off = void off?.();
    if (off) return;
    view.screen = new ObservableGrid(live.grid);
    view.off = live.onChange((regions) => {
      if (view.screen.width !== live.width) view.screen.replace(live.grid);
      for (const { x, y, width, height } of regions) {
        const region = { x, y, width: Math.min(width, live.width - x), height };
        view.screen.write(live.toGrid(region), region);
      }
    });
  };
  const compare = (what, found, { each }) =>
    requireSame(what, seed, show(found), show(mapCells(model.cells, each)));
  const act = (depth) => {
    const [kind, view] = [pick(14), views[pick(3)]];
    // A value past the cap comes only as a whole step: undone within its batch, it would be capped on redo.
    if (kind < 4) {
      const cell = [pick(2), pick(2), pick(depth ? 3 : 5)];
      for (const each of [model, grid]) each.set(...cell);
    } else if (kind < 5) {
      const next = Grid.create({ width: 2 + pick(2), height: 2, fill: pick(2) });
      grid.replace(next);
      model.cells = { width: next.width, height: 2, data: [...next.data] };
    } else if (kind < 7) requireSame('undo', seed, grid.undo(), model.move('past', 'future'));
    else if (kind < 8) requireSame('redo', seed, grid.redo(), model.move('future', 'past'));
    else if (kind < 9) [sea, snow][pick(2)].set(pick(9));
    else if (kind < 10) compare('a read', view.live.grid, view);
    else if (kind < 12) for (let i = pick(2); i >= 0; i--) toggleScreen(view);
    else if (depth < 2) batch(() => Array.from({ length: pick(6) }, () => act(depth + 1)));
    checkGraph([sea, snow, grid.canUndo, ...views.map(({ live }) => live.revision)], {
      settled: depth === 0,
    });
  };
  for (let i = 0; i < 60; i++) {
    act(0);
    model.endStep();
    if (capped) model.before = model.cells = mapCells(model.cells, (value) => Math.min(value, CAP));
    compare('the grid', grid.grid, views[0]);
    for (const view of views) if (view.off) compare('a screen', view.screen.grid, view);
    requireSame('canUndo', seed, grid.canUndo.value, model.past.length > 0);
    requireSame('canRedo', seed, grid.canRedo.value, model.future.length > 0);
  }
  while (grid.undo());
  requireSame('the first state', seed, show(grid.grid), '3: 000000');
}

/** An application in which all that changes a grid or starts a motion can be done directly or as an action. */
export function buildEditor() {
  const registry = newRegistry();
  const grid = registry.grid('grid', new ObservableGrid(Grid.create({ width: 3, height: 2 })));
  const [x, y, z, undos] = ['x', 'y', 'z', 'undos'].map((id) =>
    registry.property(id, new Property(0), types.number),
  );
  const timing = { duration: 1, easing: 'linear', stepEmitter: registry.clock };
  let endGroup;
  grid.onChange(() => registry.restoring.value || capCells(grid));
  x.onChange(() => (z.value += registry.random()));
  registry.clock.on((dt) => (z.value += dt * y.value));
  const direct = {
    set: (n) => grid.set(n % 2, (n >> 1) % 2, n % 5),
    stepless: (n) => grid.withoutUndo(() => grid.set(1, n % 2, n % 5)),
    resize: (n) => grid.replace(Grid.create({ width: 2 + (n % 2), height: 2, fill: n % 3 })),
    undo: () => grid.undo() && undos.set(undos.value + 1 + grid.get(0, 0)),
    redo: () => grid.canRedo.value && grid.redo(),
    group: () => void (endGroup = endGroup ? void endGroup() : grid.beginUndoGroup()),
    mix: (n) => batch(() => [direct.set(n), direct.undo(), direct.set(n + 1), direct.redo()]),
    forget: (n) => n < 5 && grid.clearHistory(),
    glide: (n) => void new Animation({ property: x, to: n, ...timing }).start(),
    bounce: (n) => void (new Spring(y, timing).target = n),
  };
  const parameters = [{ name: 'n', type: types.number }];
  const actions = Object.fromEntries(
    Object.entries(direct).map(([name, work]) => [name, registry.action(name, work, { parameters })]),
  );
  return { registry, grid, x, direct, actions };
}

/** Records a run that starts with steps to undo and motions under way, and replays it in a fresh application. */
export function checkReplayProgram(seed) {
  const pick = picker(seed);
  const { registry, grid, direct, actions } = buildEditor();
  const names = [...Object.keys(direct), 'set', 'set', 'undo', 'redo'];
  const act = () => {
    if (pick(5) === 0) registry.step(0.3);
    else (pick(2) ? direct : actions)[names[pick(names.length)]](pick(20));
    checkGraph([grid.revision, grid.canUndo], { settled: true });
  };
  for (let i = pick(10); i > 0; i--) act();
  registry.startRecording();
  for (let i = 0; i < 40; i++) act();
  const fresh = buildEditor().registry;
  fresh.replay(JSON.stringify(registry.stopRecording()));
  requireSame(
    'the replayed state',
    seed,
    JSON.stringify(fresh.getState()),
    JSON.stringify(registry.getState()),
  );
}
