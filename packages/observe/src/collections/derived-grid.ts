import {
  type Edge,
  Grid,
  type GridData,
  type GridLike,
  type Region,
  ShapeError,
  ValidationError,
} from '@grid/core';
import {
  describeShape,
  requireEdge,
  requireFunction,
  requireGivenOptions,
  requireSize,
} from '@grid/core/kernel';
import { Dependencies } from '../graph/dependencies.js';
import { derived } from '../properties/derived.js';
import { ReadonlyProperty } from '../properties/readonly-property.js';
import { LiveGrid } from './live-grid.js';
import { addRegion, areaOf, clip, copyOverlap, copyRegion, wholeOf } from './regions.js';

export interface DerivedGridOptions {
  /** How many cells away an input cell can affect the result: 0 cell by cell, 1 for `hillshade`. */
  readonly radius: number | ReadonlyProperty<number>;
  /** Pass `'repeat'` if the operation wraps around: a change near a border then recomputes everything. */
  readonly edge?: Edge;
}

type Operation<R extends GridData> = (inputs: Grid<GridData>[], region: Region) => GridLike<R>;

class DerivedGrid<R extends GridData> extends LiveGrid<R> {
  readonly revision = derived(() => this.#catchUp());
  readonly storage = derived(() => {
    void this.revision.value;
    return this.#result!;
  });
  /** What the operation has read for any cell of the result. A patch may read what the whole did not. */
  readonly #parameters = new Dependencies();
  #result: Grid<R> | undefined;
  /** The sources' storage, and how far each source's log has been worked in. */
  #inputs: Grid<GridData>[] = [];
  #serials: number[] = [];

  constructor(
    private readonly sources: readonly LiveGrid<GridData>[],
    private readonly operation: Operation<R>,
    private readonly options: DerivedGridOptions,
  ) {
    super();
  }

  #catchUp(): number {
    const inputs = this.sources.map((source) => source.grid);
    const { radius: given } = this.options;
    const radius = requireSize('radius', given instanceof ReadonlyProperty ? given.value : given);
    if (inputs.some((input, i) => input !== this.#inputs[i]) || this.#parameters.haveChanged())
      this.#result = undefined;

    let changed: Region[];
    try {
      changed = this.#result ? this.#patch(inputs, radius, this.#result) : this.#computeWhole(inputs);
    } finally {
      this.#parameters.track();
    }
    this.#inputs = inputs;
    this.#serials = this.sources.map((source) => source.log.serial);
    if (changed.length > 0) {
      const entry = this.log.open();
      for (const region of changed) this.log.add(entry, region);
    }
    return this.log.serial;
  }

  #computeWhole(inputs: Grid<GridData>[]): Region[] {
    this.#parameters.clear();
    const [first] = inputs;
    const misfit = inputs.find(({ width, height }) => width !== first.width || height !== first.height);
    if (misfit)
      throw new ShapeError(
        `the sources differ in size: ${describeShape(first)} and ${describeShape(misfit)}`,
      );
    // A copy, since it will be patched, and the operation may return its input or a buffer that it reuses.
    this.#result = copyRegion(this.#run(inputs, wholeOf(first)));
    return [wholeOf(first)];
  }

  #patch(inputs: Grid<GridData>[], radius: number, result: Grid<R>): Region[] {
    const { edge } = this.options;
    const stale: Region[] = [];
    this.sources.forEach(({ log }, i) => {
      for (const region of log.between(this.#serials[i], log.serial, result)) {
        const reach = clip(region, result, 2 * radius);
        const atBorder = reach.width < region.width + 4 * radius || reach.height < region.height + 4 * radius;
        addRegion(stale, edge === 'repeat' && atBorder ? wholeOf(result) : clip(region, result, radius));
      }
    });
    // All are computed before any is stored, so that a failure leaves the result as it was.
    const patches = stale.map((region) => this.#computeRegion(inputs, region, radius, result));
    patches.forEach((patch, i) => copyOverlap(patch, stale[i], result, wholeOf(result)));
    return stale;
  }

  /** Runs the operation on the region and a margin, whose own results are wrong and are dropped. */
  #computeRegion(inputs: Grid<GridData>[], region: Region, radius: number, result: Grid<R>): Grid<R> {
    const padded = clip(region, result, radius);
    const whole = areaOf(padded) === areaOf(result);
    const output = this.#run(whole ? inputs : inputs.map((input) => copyRegion(input, padded)), padded);
    if (output.channels !== result.channels || output.dtype !== result.dtype) {
      throw new ShapeError('the operation must give the same channels and dtype for a part as for the whole');
    }
    return copyRegion(output, { ...region, x: region.x - padded.x, y: region.y - padded.y });
  }

  #run(inputs: Grid<GridData>[], region: Region): Grid<R> {
    const output = Grid.wrap(this.#parameters.collect(() => this.operation(inputs, region)));
    if (output.width === region.width && output.height === region.height) return output;
    throw new ShapeError(
      `the operation must keep the size, but made ${describeShape(output)} of ${describeShape(region)}`,
    );
  }
}

/**
 * A grid computed from live grids of one size. When they change, it recomputes only the changed regions and
 * their margins; when a property that the operation reads changes, it recomputes the whole.
 *
 * The operation gets a part of the source and that part's position. It must keep the size, leave its input
 * alone, and depend on no cell further away than `radius` (so not on the minimum of the whole, say).
 *
 * @example
 * const shade = derivedGrid(terrain, (heights) => hillshade(heights, { azimuth: sun.value }), { radius: 1 });
 */
export function derivedGrid<D extends GridData, R extends GridData>(
  source: LiveGrid<D>,
  operation: (input: Grid<D>, region: Region) => GridLike<R>,
  options: DerivedGridOptions,
): LiveGrid<R>;
export function derivedGrid<Data extends GridData[], R extends GridData>(
  sources: readonly [...{ [K in keyof Data]: LiveGrid<Data[K]> }],
  operation: (inputs: { [K in keyof Data]: Grid<Data[K]> }, region: Region) => GridLike<R>,
  options: DerivedGridOptions,
): LiveGrid<R>;
export function derivedGrid<R extends GridData>(
  source: LiveGrid<GridData> | readonly LiveGrid<GridData>[],
  operation: (input: never, region: Region) => GridLike<R>,
  options: DerivedGridOptions,
): LiveGrid<R> {
  requireGivenOptions(options, ['radius', 'edge']);
  const sources = [source].flat();
  if (sources.length === 0 || !sources.every((each) => each instanceof LiveGrid)) {
    throw new ValidationError(
      'a derived grid needs an ObservableGrid or derived grid as its source, or a list of them',
    );
  }
  requireFunction('the operation', operation);
  const { radius, edge = 'mirror' } = (options as DerivedGridOptions | undefined) ?? {};
  if (!(radius instanceof ReadonlyProperty)) requireSize('radius', radius);
  requireEdge(edge);
  const run: Operation<R> = (inputs, region) =>
    operation((Array.isArray(source) ? inputs : inputs[0]) as never, region);
  return new DerivedGrid(sources, run, options);
}
