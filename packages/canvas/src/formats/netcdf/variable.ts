import type { NumericArray, Region } from '@grid/core';
import type { SampleType } from '../../binary/samples.js';

export type Attributes = ReadonlyMap<string, string | readonly number[]>;

/** An array in a NetCDF file of either kind. */
export interface Variable {
  readonly name: string;
  readonly dimensions: readonly string[];
  readonly shape: readonly number[];
  /** Absent for text and records. */
  readonly type?: SampleType;
  readonly attributes: Attributes;
  /** The rows of a region of the last two dimensions. `plane` counts through the others, and a vector is one row. */
  rows(region: Region, plane: number): AsyncIterable<NumericArray>;
}

export function textIn({ attributes }: Pick<Variable, 'attributes'>, name: string): string | undefined {
  const value = attributes.get(name);
  return typeof value === 'string' ? value.replaceAll('\0', '').trim() : undefined;
}

export function numbersIn(
  { attributes }: Pick<Variable, 'attributes'>,
  name: string,
): readonly (number | undefined)[] {
  const value = attributes.get(name) ?? [];
  return typeof value === 'string' ? [Number(value || NaN)].filter(Number.isFinite) : value;
}

/** From the values that a library gives. */
export function toAttributes(pairs: readonly (readonly [string, unknown])[]): Attributes {
  return new Map(
    pairs.map(([name, value]): [string, string | number[]] => {
      const values = typeof value === 'object' && value ? Array.from(value as ArrayLike<unknown>) : [value];
      return [
        name,
        typeof values[0] === 'string'
          ? values[0]
          : values.map((entry) => (typeof entry === 'object' ? NaN : Number(entry))),
      ];
    }),
  );
}

/** The index in each dimension before the last two. */
export function planeIndices(shape: readonly number[], plane: number): number[] {
  const leading = shape.slice(0, -2);
  return leading.map((size, i) => Math.floor(plane / leading.slice(i + 1).reduce((a, b) => a * b, 1)) % size);
}
