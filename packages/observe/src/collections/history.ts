import type { Grid, GridData, Region } from '@grid/core';
import { Property } from '../properties/property.js';

/** Cells to put at a region; without a region, a grid to put in place of the whole. */
export interface Patch<D extends GridData> {
  readonly region?: Region;
  readonly cells: Grid<D>;
}

/** Roughly what a patch costs beside its cells, so that single cells also count towards the limit. */
const PATCH_OVERHEAD = 256;

function bytesOf(patches: readonly Patch<GridData>[]): number {
  let bytes = 0;
  for (const { cells } of patches) {
    bytes += PATCH_OVERHEAD + (Array.isArray(cells.data) ? 8 * cells.data.length : cells.data.byteLength);
  }
  return bytes;
}

/** Undo and redo. A step is the patches that take it back, to be applied last first. */
export class History<D extends GridData> {
  readonly canUndo = new Property(false);
  readonly canRedo = new Property(false);
  bytes = 0;
  readonly #past: Patch<D>[][] = [];
  readonly #future: Patch<D>[][] = [];
  #openGroups = 0;
  #groupStep: Patch<D>[] | undefined;

  constructor(private readonly limit: number) {}

  record(patches: Patch<D>[]): void {
    if (patches.length === 0 || this.limit === 0) return;
    this.bytes += bytesOf(patches) - bytesOf(this.#future.splice(0).flat());
    if (this.#groupStep) for (const patch of patches) this.#groupStep.push(patch);
    else this.#past.push(patches);
    if (this.#openGroups > 0) this.#groupStep ??= patches;
    while (this.bytes > this.limit && this.#past.length > 1) this.bytes -= bytesOf(this.#past.shift()!);
    this.#publish();
  }

  beginGroup(): () => void {
    let open = true;
    this.#openGroups++;
    return () => {
      if (open && --this.#openGroups === 0) this.#groupStep = undefined;
      open = false;
    };
  }

  /** Takes one step back or forward. `apply` puts a patch in place, and gives the one that reverses it. */
  move(direction: 'undo' | 'redo', apply: (patch: Patch<D>) => Patch<D>): boolean {
    const [from, to] = direction === 'undo' ? [this.#past, this.#future] : [this.#future, this.#past];
    const step = from.pop();
    if (!step) return false;
    const reversed = step.toReversed().map(apply);
    to.push(reversed);
    this.bytes += bytesOf(reversed) - bytesOf(step);
    this.#groupStep = undefined;
    this.#publish();
    return true;
  }

  clear(): void {
    this.#past.length = this.#future.length = this.bytes = 0;
    this.#groupStep = undefined;
    this.#publish();
  }

  #publish(): void {
    this.canUndo.set(this.#past.length > 0);
    this.canRedo.set(this.#future.length > 0);
  }
}
