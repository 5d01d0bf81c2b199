import type { KernelSet } from '@grid/core/kernel';
import { relaxed, simd } from '../generated/linalg.js';
import { type MatrixVectorKernels, plainMatrixVector } from './matrix-vector.js';
import { type MovementKernels, plainMovement } from './movement.js';
import { plainProduct, type ProductKernels } from './product.js';
import { plainSecular, type SecularKernels } from './secular.js';
import { plainTriangle, type TriangleKernels } from './triangle.js';
import { plainVector, type VectorKernels } from './vector.js';

/**
 * Vectors and matrices are passed as indices into the arena's float64 view. Matrices are column-major,
 * with `ld` entries from one column to the next. The kernels that only one algorithm needs, in `bulge.ts` and
 * `doubled.ts`, are modules of their own, which a bundle can leave out.
 */
export interface Kernels
  extends
    VectorKernels,
    MatrixVectorKernels,
    ProductKernels,
    TriangleKernels,
    MovementKernels,
    SecularKernels {}

export const kernelSet: KernelSet<Kernels> = {
  simd,
  relaxed,
  plain({ f64, i32 }) {
    const vector = plainVector(f64);
    return {
      ...vector,
      ...plainMatrixVector(f64, vector),
      ...plainProduct(f64),
      ...plainTriangle(f64),
      ...plainMovement(f64, i32),
      ...plainSecular(f64, i32, vector),
    };
  },
};
