import { DomainError, type NumericArray, ShapeError } from '@grid/core';

export interface MatrixSize {
  readonly rows: number;
  readonly cols: number;
}

/** A checked matrix argument. It may share the caller's data, in the caller's dtype. */
export interface Entries {
  readonly rows: number;
  readonly cols: number;
  readonly data: NumericArray;
}

export function sizeOf({ rows, cols }: MatrixSize): string {
  return `${rows}×${cols}`;
}

export function requireSquare<A extends MatrixSize>(operation: string, a: A): A {
  if (a.rows === a.cols) return a;
  throw new ShapeError(`${operation} needs a square matrix, not ${sizeOf(a)}`);
}

export function requireFinite(a: Entries, name = 'the matrix'): Entries {
  const { cols, data } = a;
  for (let i = 0; i < data.length; i++) {
    if (!Number.isFinite(data[i])) {
      throw new DomainError(`${name} has ${data[i]} at row ${Math.floor(i / cols)}, column ${i % cols}`);
    }
  }
  return a;
}
