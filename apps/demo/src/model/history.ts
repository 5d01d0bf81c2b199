import { crop, type Region } from '@grid/core';
import { batch, type ObservableGrid, Property, type WritableProperty } from '@grid/observe';
import type { Heights } from './values.js';

/** Past this many bytes the oldest steps go. It holds three of the largest terrains. */
const MOST_BYTES = 200 * 2 ** 20;

type Watched = WritableProperty<unknown>;

/** Cells to put back. Without a region they are the whole terrain, which may have another size. */
interface Patch {
  readonly region?: Region;
  readonly cells: Heights;
}

interface Step {
  readonly patches: readonly Patch[];
  readonly values: ReadonlyMap<Watched, unknown>;
}

export interface Undoable {
  /** A change of one of these is a step. */
  readonly work: readonly Watched[];
  /** These go back with a step in which they changed, but make none by themselves. */
  readonly context: readonly Watched[];
}

const bytesOf = (steps: readonly Step[]): number =>
  steps.flatMap(({ patches }) => patches).reduce((bytes, { cells }) => bytes + cells.data.byteLength, 0);

/**
 * Undo for the heights and for properties, in one order. The grid's own history knows only cells, and would put
 * old heights under a new title. This one compares the model with a copy, so it also sees what a wrapper does.
 */
export class History {
  readonly canUndo = new Property(false);
  readonly canRedo = new Property(false);
  readonly #heights: ObservableGrid<Heights['data']>;
  readonly #work: readonly Watched[];
  #past: Step[] = [];
  #future: Step[] = [];
  /** The model as the last step left it, and the regions that have changed since. */
  #knownCells: Heights;
  readonly #knownValues: Map<Watched, unknown>;
  #changed: Region[] = [];
  #heardRevision: number;
  #holds = 0;

  constructor(heights: ObservableGrid<Heights['data']>, { work, context }: Undoable) {
    this.#heights = heights;
    this.#work = work;
    this.#knownCells = heights.toGrid();
    this.#heardRevision = heights.revision.value;
    this.#knownValues = new Map([...work, ...context].map((property) => [property, property.value]));
    heights.onChange((regions) => {
      if (this.#heardRevision === heights.revision.value) return;
      this.#heardRevision = heights.revision.value;
      this.#changed.push(...regions);
      this.#settle();
    });
    for (const property of this.#knownValues.keys()) property.onChange(() => this.#settle());
  }

  /** Makes all that changes until the returned function is called one step. */
  hold(): () => void {
    let isHeld = true;
    this.#holds++;
    return () => {
      if (isHeld) this.#holds--;
      isHeld = false;
      this.#settle();
    };
  }

  /** Takes back the step that is being held, as if it had never begun. */
  abandon(): void {
    const step = this.#takeStep();
    if (step) this.#apply(step);
  }

  undo(): void {
    this.#record();
    this.#move(this.#past, this.#future);
  }

  redo(): void {
    this.#record();
    this.#move(this.#future, this.#past);
  }

  clear(): void {
    this.#takeStep();
    [this.#past, this.#future] = [[], []];
    this.#publish();
  }

  #settle(): void {
    // Where one batch changed cells and properties, the step waits until the cells' listener has heard too.
    if (this.#holds === 0 && this.#heardRevision === this.#heights.revision.value) this.#record();
  }

  #record(): void {
    const step = this.#takeStep();
    if (!step) return;
    this.#past.push(step);
    this.#future = [];
    while (this.#past.length > 1 && bytesOf(this.#past) > MOST_BYTES) this.#past.shift();
    this.#publish();
  }

  #move(from: Step[], to: Step[]): void {
    const step = from.pop();
    const reverse = step && this.#apply(step);
    if (reverse) to.push(reverse);
    this.#publish();
  }

  /** Gives the step that takes this one back. */
  #apply({ patches, values }: Step): Step | undefined {
    return batch(() => {
      for (const { region, cells } of patches) {
        if (region) this.#heights.write(cells, region);
        else this.#heights.replace(cells);
        this.#changed.push(region ?? { x: 0, y: 0, width: cells.width, height: cells.height });
      }
      for (const [property, value] of values) property.set(value);
      this.#heardRevision = this.#heights.revision.value;
      return this.#takeStep();
    });
  }

  /** What would bring back the known model, if the work has changed. The present model becomes the known one. */
  #takeStep(): Step | undefined {
    const patches = this.#takePatches();
    // Another terrain needs its own zoom, also where the two happened to have the same.
    const isAnother = patches.some(({ region }) => !region);
    const known = [...this.#knownValues];
    const isWork = this.#work.some((property) => property.value !== this.#knownValues.get(property));
    const values = new Map(known.filter(([property, value]) => isAnother || property.value !== value));
    for (const [property] of known) this.#knownValues.set(property, property.value);
    return patches.length > 0 || isWork ? { patches, values } : undefined;
  }

  #takePatches(): Patch[] {
    const [regions, known, now] = [this.#changed.splice(0), this.#knownCells, this.#heights.grid];
    const isResized = known.width !== now.width || known.height !== now.height;
    if (isResized || regions.some(({ width, height }) => width >= now.width && height >= now.height)) {
      this.#knownCells = this.#heights.toGrid();
      return [{ cells: known }];
    }
    const patches = regions.map((region) => ({ region, cells: crop(known, region) }));
    for (const { x, y, width, height } of regions)
      for (let start = y * now.width + x, row = 0; row < height; row++, start += now.width)
        known.data.set(now.data.subarray(start, start + width), start);
    return patches;
  }

  #publish(): void {
    this.canUndo.set(this.#past.length > 0);
    this.canRedo.set(this.#future.length > 0);
  }
}
