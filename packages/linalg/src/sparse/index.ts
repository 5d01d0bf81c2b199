export { bicgstab } from '../iterative/bicgstab.js';
export { conjugateGradient } from '../iterative/conjugate-gradient.js';
export { gmres } from '../iterative/gmres.js';
export { arnoldi } from '../iterative/krylov-eigen.js';
export { minres } from '../iterative/minres.js';
export {
  analyzeCholesky,
  cholesky,
  type CholeskyAnalysis,
  type SparseCholesky,
  type SparseCholeskyOptions,
} from './cholesky/cholesky.js';
export { lanczos, type SparseLanczosOptions } from './iterative/lanczos.js';
export { lstsq, type SparseLstsqOptions } from './iterative/lstsq.js';
export {
  incompleteCholesky,
  type IncompleteFactor,
  incompleteLu,
  jacobiPreconditioner,
} from './iterative/preconditioners.js';
export { type SparseSvdOptions, truncatedSvd } from './iterative/truncated-svd.js';
export { lu, type SparseLu, type SparseLuOptions } from './lu/lu.js';
export type { Diagonals, Indices, ScipyArrays, Triplets } from './matrix/assemble.js';
export type { Compressed } from './matrix/compressed.js';
export { gridLaplacian, type GridLaplacianOptions } from './matrix/laplacian.js';
export {
  formatMatrixMarket,
  type FormatSparseOptions,
  parseMatrixMarket,
  type ParseSparseOptions,
} from './matrix/matrix-market.js';
export { norm, type SparseNormKind } from './matrix/norm.js';
export { kronecker, matmul, matvec, type MatvecOptions } from './matrix/products.js';
export { selectColumns, selectRows } from './matrix/select.js';
export { SparseMatrix, type SparseMatrixLike } from './matrix/sparse-matrix.js';
export type { SparseFactor } from './solve/factor.js';
export type { MemoryOptions } from './solve/memory.js';
export { solve } from './solve/solve.js';
