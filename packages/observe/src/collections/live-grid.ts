import type { Grid, GridData, NumericArray, Region } from '@grid/core';
import { requireFunction, requireOptions } from '@grid/core/kernel';
import { LISTEN_OPTIONS, type ListenOptions, Resource, type Unsubscribe } from '../events/resource.js';
import type { ReadonlyProperty } from '../properties/readonly-property.js';
import { ChangeLog } from './change-log.js';
import { copyRegion, requireInside } from './regions.js';

/** A grid that says where it changes. Derived properties and effects that read it depend on all of it. */
export abstract class LiveGrid<D extends GridData = NumericArray> extends Resource {
  /** Differs after each change. Give this to Svelte or React, since `grid` stays the same object. */
  abstract readonly revision: ReadonlyProperty<number>;
  /** @internal The grid without its cells: it changes only when the grid is swapped for another. */
  abstract readonly storage: ReadonlyProperty<Grid<D>>;
  /** @internal */
  readonly log = new ChangeLog();

  /** The cells themselves, not a copy. Read them freely, and do not write to them. */
  get grid(): Grid<D> {
    void this.revision.value;
    return this.storage.value;
  }

  get width(): number {
    return this.storage.value.width;
  }

  get height(): number {
    return this.storage.value.height;
  }

  get channels(): number {
    return this.storage.value.channels;
  }

  /** @throws {@link BoundsError} off the grid. */
  get(x: number, y: number, channel = 0): D[number] {
    return this.grid.get(x, y, channel);
  }

  /** A copy of a region, or of the whole. */
  toGrid(region?: Region): Grid<D> {
    const { grid } = this;
    return copyRegion(grid, region === undefined ? undefined : requireInside(region, grid));
  }

  /** Calls the listener after each change or batch, with regions that cover it and do not overlap. */
  onChange(listener: (regions: readonly Region[]) => void, options?: ListenOptions): Unsubscribe {
    requireOptions(options, LISTEN_OPTIONS);
    requireFunction('a listener', listener);
    // A grid that began by failing has no old revision.
    const report = (now: number, old = 0): void => listener(this.log.between(old, now, this.storage.value));
    return this.revision.onChange(report, options);
  }

  override dispose(): void {
    this.revision.dispose();
    this.storage.dispose();
    super.dispose();
  }
}
