export type { VectorLike } from './matrix/arguments.js';
export type { Solution } from './matrix/results.js';
export { asGrid, asMatrix, toMatrix } from './matrix/convert.js';
export { Matrix, type MatrixLike, type MatrixOperand, type OffsetOptions } from './matrix/matrix.js';
export * from './matrix/arrange.js';
export type { SymmetricOptions } from './matrix/symmetric.js';
export type { MatrixJson } from './matrix/json.js';
export type { Block } from './matrix/layout.js';
export type { MatrixSize } from './kernels/workspace/entries.js';
export * from './dense/random.js';
export * from './matrix/statistics.js';
export { matmul, type MatmulOptions } from './dense/products/matmul.js';
export { type Cholesky, cholesky } from './dense/decompositions/cholesky.js';
export type { Factorization } from './dense/decompositions/factorization.js';
export { type LeastSquares, type LeastSquaresOptions, lstsq } from './dense/solve/lstsq.js';
export { type Lu, lu } from './dense/decompositions/lu.js';
export { type Qr, qr, type QrOptions } from './dense/decompositions/qr.js';
export type { LogDet } from './kernels/scalar/long-product.js';
export { det, inverse, logDet, solve } from './dense/solve/solve.js';
export { cond, rank, type RankOptions } from './dense/subspaces/rank.js';
export { singularValues, type Svd, svd, type SvdOptions } from './dense/decompositions/svd.js';
export { type Eig, eig, eigenvalues, type RealEig, realEig } from './dense/decompositions/eig.js';
export { type Eigh, eigh, type EighOptions, symmetricEigenvalues } from './dense/decompositions/eigh.js';
export type { EigenSelection } from './routines/eigh/selection.js';
export {
  type Bidiagonal,
  bidiagonalize,
  type Hessenberg,
  hessenberg,
  type Tridiagonal,
  tridiagonalize,
} from './dense/decompositions/forms.js';
export { type Inertia, type Ldl, ldl } from './dense/decompositions/ldl.js';
export { type Schur, schur } from './dense/decompositions/schur.js';
export { solveTriangular, type TriangularOptions } from './dense/solve/triangular.js';
export { columnSpace, nullSpace, pinv } from './dense/subspaces/subspaces.js';
export {
  type TruncatedSvd,
  truncatedSvd,
  type TruncatedSvdOptions,
} from './dense/decompositions/truncated-svd.js';
export { orthonormalize, rankFactorization, type RankFactorization } from './dense/subspaces/basis.js';
export {
  type Echelon,
  type EliminationOptions,
  reducedRowEchelon,
  rowEchelon,
} from './dense/subspaces/echelon.js';
export { expm } from './dense/functions/expm.js';
export { logm } from './dense/functions/logm.js';
export { matrixPower } from './dense/functions/power.js';
export { sqrtm } from './dense/functions/sqrtm.js';
export { bicgstab } from './iterative/bicgstab.js';
export { conjugateGradient } from './iterative/conjugate-gradient.js';
export { gmres, type GmresOptions } from './iterative/gmres.js';
export {
  arnoldi,
  type ArnoldiOptions,
  type ArnoldiResult,
  lanczos,
  type LanczosOptions,
  type LanczosResult,
} from './iterative/krylov-eigen.js';
export type { IterativeSolution, KrylovSolverOptions, SolverOptions } from './iterative/linear-system.js';
export { minres } from './iterative/minres.js';
export type { EigenIterationOptions, KernelOperator, LinearOperator } from './iterative/operator.js';
export {
  type Eigenpair,
  inverseIteration,
  type InverseIterationOptions,
  powerIteration,
} from './iterative/power.js';
export type { IterationOptions, IterationReport } from './iterative/progress.js';
export { sinkhornKnopp, type SinkhornResult } from './iterative/sinkhorn.js';
export {
  type CompressedRows,
  gaussSeidel,
  jacobi,
  sor,
  type StationaryOptions,
} from './iterative/stationary.js';
export { subspaceIteration } from './iterative/subspace.js';
export type { ComplexMatrixLike } from './matrix/complex.js';
export type { ComplexParts } from './kernels/scalar/complex.js';
export { adjugate, cofactor, minor } from './dense/measures/cofactors.js';
export { correlation, covariance, type CovarianceOptions } from './dense/measures/covariance.js';
export { norm, type NormKind, spectralRadius, trace } from './dense/measures/norm.js';
export {
  isDiagonal,
  isEmpty,
  isIdentity,
  isInteger,
  isLowerTriangular,
  isSkewSymmetric,
  isSquare,
  isSymmetric,
  isTall,
  isTriangular,
  isUpperTriangular,
  isWide,
  isZero,
  type ToleranceOptions,
} from './dense/measures/patterns.js';
export {
  isHermitian,
  isInvertible,
  isNilpotent,
  isNormal,
  isOrthogonal,
  isPositiveDefinite,
  isSkewHermitian,
  isUnitary,
} from './dense/measures/properties.js';
export { complexMatmul, conjugateTranspose } from './dense/products/complex.js';
export { dot, gram, kronecker, matvec, outer } from './dense/products/products.js';
export { cross } from './dense/products/cross.js';
export {
  center,
  type CenterOptions,
  standardize,
  type StandardizeOptions,
} from './dense/observations/center.js';
export { type Pca, pca, type PcaOptions } from './dense/observations/pca.js';
export { type Polar, polar, type PolarOptions } from './dense/decompositions/polar.js';
export { solveSylvester } from './dense/solve/sylvester.js';
