import { ShapeError } from '@grid/core';
import { requireChoice } from '@grid/core/kernel';
import type { ComplexParts } from '../kernels/scalar/complex.js';
import type { Entries } from '../kernels/workspace/entries.js';
import { isVector, rowsOf, type VectorLike } from '../matrix/arguments.js';
import { isComplex, matchingParts } from '../matrix/complex.js';
import { Matrix, type MatrixLike } from '../matrix/matrix.js';

export type RealSignal = VectorLike | MatrixLike;

/** A vector, a matrix or a one-channel grid; or two of a kind, as `{ re, im }`. */
export type Signal = RealSignal | ComplexParts<RealSignal>;

/** One part of a transform of `S`: a vector for vectors, and otherwise a matrix. */
export type PartOf<S> = S extends VectorLike | ComplexParts<VectorLike> ? Float64Array : Matrix;

export interface AxisOptions {
  /** Works on each row, or on each column, of a matrix. @defaultValue both */
  readonly per?: 'row' | 'column';
}

/** A checked signal. A vector is one row. */
export interface Table {
  readonly isVector: boolean;
  readonly re: Entries;
  readonly im: Entries | undefined;
  readonly perRow: boolean;
  readonly perColumn: boolean;
}

export function tableOf(signal: Signal, { per }: AxisOptions): Table {
  if (per !== undefined) requireChoice('per', per, ['row', 'column']);
  const vector = isVector(isComplex(signal) ? signal.re : signal);
  const { re, im } = isComplex(signal)
    ? matchingParts(rowsOf(signal.re), rowsOf(signal.im))
    : { re: rowsOf(signal), im: undefined };
  return {
    isVector: vector,
    re,
    im,
    perRow: vector || per !== 'column',
    perColumn: !vector && per !== 'row',
  };
}

export function partLike<S>({ isVector }: Table, rows: number, cols: number, data: Float64Array): PartOf<S> {
  return (isVector ? data : Matrix.wrap({ rows, cols, data })) as PartOf<S>;
}

/** The storage of an `out`, checked against the result. */
export function storageOf(
  out: ComplexParts<Float64Array | Matrix>,
  table: Table,
  rows: number,
  cols: number,
): ComplexParts<Float64Array> {
  const check = (part: Float64Array | Matrix): Float64Array => {
    if (table.isVector && part instanceof Float64Array && part.length === cols) return part;
    if (!table.isVector && part instanceof Matrix && part.rows === rows && part.cols === cols)
      return part.data;
    throw new ShapeError(
      `each part of out must be a ${table.isVector ? `Float64Array of ${cols}` : `${rows}×${cols} Matrix`}`,
    );
  };
  return { re: check(out.re), im: check(out.im) };
}
