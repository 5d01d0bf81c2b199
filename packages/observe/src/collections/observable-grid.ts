import {
  Grid,
  type GridData,
  type GridLike,
  type NumericArray,
  type Region,
  ShapeError,
  ValidationError,
} from '@grid/core';
import { describeValue, requireFunction, requireOptions } from '@grid/core/kernel';
import type { Hook } from '../events/hook.js';
import { untracked } from '../graph/pull.js';
import { atBatchEnd, batch, requireNoComputation } from '../graph/push.js';
import { Property } from '../properties/property.js';
import type { ReadonlyProperty } from '../properties/readonly-property.js';
import type { LogEntry } from './change-log.js';
import { type Direction, History } from './history.js';
import { LiveGrid } from './live-grid.js';
import { cancelOut, type Patch } from './patches.js';
import {
  areaOf,
  clip,
  copyOverlap,
  copyRegion,
  requireInside,
  sameCells,
  sameLayout,
  wholeOf,
} from './regions.js';

export interface ObservableGridOptions {
  /**
   * The bytes that undo may keep. Past it the oldest steps go, though never the latest; 0 keeps none.
   * @defaultValue 64 MiB
   */
  readonly historyLimit?: number;
}

/** What the present batch has done to a grid. */
interface Change<D extends GridData> {
  readonly revision: number;
  readonly entry: LogEntry;
  /** The patches that take back every write, and those of them that the history has yet to get. */
  readonly all: Patch<D>[];
  readonly edits: Patch<D>[];
}

/**
 * A grid that reports the regions that change, and can undo them. One write or batch is one step, together
 * with what listeners write in answer to it.
 *
 * @example
 * const terrain = new ObservableGrid(Grid.create({ width: 512, height: 512 }));
 * terrain.onChange((regions) => regions.forEach(repaint));
 * terrain.fill(100, { x: 10, y: 20, width: 8, height: 8 });
 * terrain.undo();
 */
export class ObservableGrid<D extends GridData = NumericArray> extends LiveGrid<D> {
  readonly revision: ReadonlyProperty<number>;
  readonly canUndo: ReadonlyProperty<boolean>;
  readonly canRedo: ReadonlyProperty<boolean>;
  /** @internal */
  readonly storage: Property<Grid<D>>;
  /** @internal */
  readonly history: History<D>;
  /** @internal Runs around each undo and redo, inside its batch. */
  moveHook: Hook<Direction, boolean> | undefined;
  readonly #revision = new Property(0);
  #change: Change<D> | undefined;
  #keepsSteps = true;

  /** Starts from a copy of `source`. */
  constructor(source: GridLike<D>, options: ObservableGridOptions = {}) {
    const { historyLimit = 64 * 2 ** 20 } = requireOptions(options, ['historyLimit']);
    super();
    if (!(historyLimit >= 0)) {
      throw new ValidationError(`historyLimit must be 0 or more, not ${describeValue(historyLimit)}`);
    }
    this.storage = new Property(copyRegion(Grid.wrap(source)));
    // Or the first grid would live on, as the initial value, after it is replaced.
    this.storage.initialValue = copyRegion(this.#cells, wholeOf({ width: 0, height: 0 }));
    this.history = new History(historyLimit);
    this.revision = this.#revision.asReadonly();
    this.canUndo = this.history.canUndo.asReadonly();
    this.canRedo = this.history.canRedo.asReadonly();
  }

  /** The memory that undo and redo hold. */
  get historyBytes(): number {
    return this.history.bytes;
  }

  /** Writes one value, as `Grid.set` does. */
  set(x: number, y: number, value: D[number], channel = 0): void {
    this.#cells.get(x, y, channel);
    this.edit({ x, y, width: 1, height: 1 }, (cell) => cell.set(0, 0, value, channel));
  }

  /**
   * Hands `change` a copy of the part of `region` that is on the grid, with that part's position, and stores
   * the copy when it returns. If it throws, nothing changes.
   */
  edit(region: Region, change: (cells: Grid<D>, region: Region) => void): void {
    requireFunction('change', change);
    const inside = clip(region, this.#cells);
    if (areaOf(inside) === 0) return;
    const cells = copyRegion(this.#cells, inside);
    change(cells, inside);
    this.#edit({ region: requireInside(inside, this.#cells), cells });
  }

  /** Puts one value in every channel of the part of a region that is on the grid, or everywhere. */
  fill(value: D[number], region: Region = wholeOf(this.#cells)): void {
    this.edit(region, (cells) => {
      cells.set(0, 0, value);
      (cells.data as unknown[]).fill(cells.data[0]);
    });
  }

  /** Copies another grid in, with its top left cell at (x, y). An integer grid rounds and saturates. */
  write(source: GridLike<GridData>, options: { readonly x?: number; readonly y?: number } = {}): void {
    const { x = 0, y = 0 } = requireOptions(options, ['x', 'y']);
    const from = Grid.wrap(source);
    const { width, height, channels } = from;
    if (channels !== this.#cells.channels) {
      throw new ShapeError(`cannot write ${channels} channels into a grid with ${this.#cells.channels}`);
    }
    this.edit(requireInside({ x, y, width, height }, this.#cells), (cells, region) => {
      if (sameLayout(from, cells)) return copyOverlap<GridData>(from, region, cells, region);
      for (let i = 0; i < from.data.length; i++) {
        const cell = Math.floor(i / channels);
        cells.set(cell % width, Math.floor(cell / width), from.data[i], i % channels);
      }
    });
  }

  /** Becomes a copy of another grid, of any size. */
  replace(source: GridLike<D>): void {
    const cells = copyRegion(Grid.wrap(source));
    this.#edit(sameLayout(cells, this.#cells) ? { region: wholeOf(cells), cells } : { cells });
  }

  /** Makes the writes from now until the returned function is called one step, such as a brush stroke. */
  beginUndoGroup(): () => void {
    this.#recordEdits();
    const end = this.history.beginGroup();
    return () => {
      this.#recordEdits();
      end();
    };
  }

  /**
   * Runs `work` in a batch, and keeps no step of what it writes, or of what listeners write in answer. The
   * other steps stay, and each still restores its own regions. A change of size or dtype clears them.
   */
  withoutUndo<T>(work: () => T): T {
    requireFunction('work', work);
    const outer = this.#keepsSteps;
    return batch(() => {
      this.#recordEdits();
      this.#keepsSteps = false;
      try {
        return work();
      } finally {
        this.#keepsSteps = outer;
      }
    });
  }

  /** Takes back the last step, and says whether there was one. */
  undo(): boolean {
    return this.#move('undo');
  }

  redo(): boolean {
    return this.#move('redo');
  }

  clearHistory(): void {
    this.#change?.edits.splice(0);
    batch(() => this.history.clear());
  }

  /** @internal Gives the history what has been written so far, and then has it claim these steps. */
  assumeSteps(canUndo: boolean, canRedo: boolean): void {
    this.#recordEdits();
    this.history.assume(canUndo, canRedo);
  }

  override dispose(): void {
    this.clearHistory();
    super.dispose();
  }

  get #cells(): Grid<D> {
    return untracked(this.storage.get);
  }

  #requireWritable(): void {
    requireNoComputation();
    if (this.isDisposed) throw new ValidationError('cannot change a disposed grid');
  }

  #edit(patch: Patch<D>): void {
    this.#requireWritable();
    const old = patch.region && copyRegion(this.#cells, patch.region);
    if (old && sameCells(old, patch.cells)) return;
    batch(() => {
      const reverse = this.#apply(patch, old);
      if (!this.#keepsSteps) return this.history.skip([reverse]);
      this.#change!.edits.push(reverse);
      this.history.expectStep();
    });
  }

  #move(direction: Direction): boolean {
    this.#requireWritable();
    return batch(() => {
      this.#recordEdits();
      const move = (): boolean => this.history.move(direction, (patch) => this.#apply(patch));
      return this.moveHook ? this.moveHook(move, direction) : move();
    });
  }

  #recordEdits(): void {
    const edits = this.#change?.edits.splice(0);
    if (edits?.length)
      this.history.record(cancelOut(edits, this.#cells, this.#change!.entry.regions) ? [] : edits);
  }

  /** Puts a patch in place, inside a batch, and gives the patch that takes it back. */
  #apply({ region, cells }: Patch<D>, old?: Grid<D>): Patch<D> {
    const grid = this.#cells;
    if (!this.#change) {
      this.#change = { revision: untracked(this.#revision.get), entry: this.log.open(), all: [], edits: [] };
      atBatchEnd(() => this.#endChange());
    }
    const reverse = { region, cells: region ? (old ?? copyRegion(grid, region)) : grid };
    if (region) copyOverlap(cells, region, grid, wholeOf(grid));
    else this.storage.set(cells);
    const { all } = this.#change;
    // A grid that comes back will be written to, and then no longer shows how the batch began.
    const held = region ? -1 : all.findIndex((patch) => patch.cells === cells);
    if (held >= 0) all[held] = { cells: copyRegion(cells) };
    all.push(reverse);
    this.log.add(this.#change.entry, region ?? wholeOf(cells));
    this.#revision.set(this.log.serial);
    return reverse;
  }

  #endChange(): void {
    const { all, edits, entry, revision } = this.#change!;
    const onlyEdits = edits.length === all.length;
    const unchanged = !this.isDisposed && cancelOut(all, this.#cells, entry.regions);
    // After an undo in the batch, edits that bring back the first cells are still a step.
    if (onlyEdits) this.history.record(unchanged ? [] : edits);
    else this.#recordEdits();
    this.#change = undefined;
    if (!unchanged) return;
    entry.cancelled = true;
    // The first grid comes back only if it is still whole, and the history does not hold it as a patch.
    if (onlyEdits && !all[0].region) this.storage.set(all[0].cells);
    this.#revision.set(revision);
  }
}
