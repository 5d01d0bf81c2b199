import { describeValue } from '../errors/checks.js';
import { BoundsError, ShapeError, ValidationError } from '../errors/errors.js';
import { Grid } from '../grid/grid.js';
import { describeShape, type GridData, type GridLike, type Region } from '../grid/shape.js';
import { castLike, copyOf } from '../grid/storage.js';
import { gather } from '../reshape/gather.js';

/** The rows or the columns of a grid, so that what holds for both is written once. */
export class Lines<D extends GridData> {
  readonly grid: Grid<D>;
  /** How many lines there are. */
  readonly count: number;
  /** Values in each line. */
  readonly length: number;

  constructor(
    grid: GridLike<D>,
    readonly kind: 'row' | 'column',
  ) {
    const { width, height, channels } = (this.grid = Grid.wrap(grid));
    this.count = kind === 'row' ? height : width;
    this.length = (kind === 'row' ? width : height) * channels;
  }

  /** Checks an index. A place to insert at may be `count` too. */
  require(index: number, limit = this.count): number {
    if (index >>> 0 === index && index < limit) return index;
    throw new BoundsError(
      `there is no ${this.kind} ${describeValue(index)} in a grid of ${describeShape(this.grid)}`,
    );
  }

  indices(): number[] {
    return Array.from({ length: this.count }, (_, i) => i);
  }

  region(index: number, count = 1): Region {
    const { width, height } = this.grid;
    return this.kind === 'row'
      ? { x: 0, y: index, width, height: count }
      : { x: index, y: 0, width: count, height };
  }

  /** A copy of one line. */
  read(index: number): D {
    const start = this.require(index) * this.length;
    return this.kind === 'row' ? copyOf(this.grid.data, start, start + this.length) : this.pick([index]).data;
  }

  /** A grid of the given lines. A negative index leaves its line empty. */
  pick(indices: ArrayLike<number>): Grid<D> {
    const { grid } = this;
    const size = this.region(0, indices.length);
    return this.kind === 'row'
      ? gather(
          grid,
          size,
          (x) => x,
          (y) => (indices[y] < 0 ? -1 : indices[y] * grid.width),
        )
      : gather(
          grid,
          size,
          (x) => indices[x],
          (y) => y * grid.width,
        );
  }

  /** A list of values as a grid of one line, in this grid's storage. */
  lineOf(values: ArrayLike<unknown>): Grid<D> {
    const length = (values as Partial<ArrayLike<unknown>> | undefined)?.length;
    if (length === undefined)
      throw new ValidationError(`a ${this.kind} must be a list, not ${describeValue(values)}`);
    if (length !== this.length) {
      throw new ShapeError(
        `a ${this.kind} of a grid of ${describeShape(this.grid)} has ${this.length} values, not ${length}`,
      );
    }
    return Grid.wrap({
      ...this.region(0),
      channels: this.grid.channels,
      data: castLike(this.grid.data, values),
    });
  }
}
