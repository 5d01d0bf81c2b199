export type { MatrixLike, Solution, VectorLike } from './matrix/arguments.js';
export { asGrid, asMatrix, toMatrix } from './matrix/convert.js';
export { Matrix, type MatrixOperand, type OffsetOptions } from './matrix/matrix.js';
export * from './matrix/arrange.js';
export type { MatrixJson } from './matrix/json.js';
export type { Block, MatrixSize } from './matrix/layout.js';
export * from './matrix/random.js';
export * from './matrix/statistics.js';
export { matmul, type MatmulOptions } from './products/matmul.js';
export { type Cholesky, cholesky } from './cholesky/cholesky.js';
export type { Factorization } from './factorization/factorization.js';
export { type LeastSquares, lstsq } from './lstsq/lstsq.js';
export { type Lu, lu } from './lu/lu.js';
export { type Qr, qr, type QrOptions } from './qr/qr.js';
export type { LogDet } from './scalar/long-product.js';
export { det, inverse, logDet, solve } from './solve/solve.js';
export { cond, rank, type RankOptions } from './svd/rank.js';
export { singularValues, type Svd, svd, type SvdOptions } from './svd/svd.js';
export { type Eig, eig, eigenvalues, type RealEig, realEig } from './eig/eig.js';
export { type Eigh, eigh, type EighOptions, symmetricEigenvalues } from './eigh/eigh.js';
export type { EigenSelection } from './eigh/selection.js';
export {
  type Bidiagonal,
  bidiagonalize,
  type Hessenberg,
  hessenberg,
  type Tridiagonal,
  tridiagonalize,
} from './forms/forms.js';
export { type Inertia, type Ldl, ldl } from './ldl/ldl.js';
export { type Schur, schur } from './schur/schur.js';
export { solveTriangular, type TriangularOptions } from './solve/triangular.js';
export { columnSpace, nullSpace, pinv } from './svd/subspaces.js';
export { type TruncatedSvd, truncatedSvd, type TruncatedSvdOptions } from './svd/truncated.js';
export { orthonormalize, rankFactorization, type RankFactorization } from './elimination/basis.js';
export {
  type Echelon,
  type EliminationOptions,
  reducedRowEchelon,
  rowEchelon,
} from './elimination/echelon.js';
export { expm } from './functions/expm.js';
export { logm } from './functions/logm.js';
export { matrixPower } from './functions/power.js';
export { sqrtm } from './functions/sqrtm.js';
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
export type { EigenIterationOptions, LinearOperator } from './iterative/operator.js';
export {
  type Eigenpair,
  inverseIteration,
  type InverseIterationOptions,
  powerIteration,
} from './iterative/power.js';
export type { IterationOptions, IterationReport } from './iterative/progress.js';
export { sinkhornKnopp, type SinkhornResult } from './iterative/sinkhorn.js';
export { gaussSeidel, jacobi, sor } from './iterative/stationary.js';
export { subspaceIteration } from './iterative/subspace.js';
export type { ComplexMatrixLike, ComplexParts } from './matrix/complex.js';
export { adjugate, cofactor, minor } from './measures/cofactors.js';
export { correlation, covariance, type CovarianceOptions } from './measures/covariance.js';
export { norm, type NormKind, spectralRadius, trace } from './measures/norm.js';
export {
  isDiagonal,
  isIdentity,
  isInteger,
  isLowerTriangular,
  isSkewSymmetric,
  isSquare,
  isSymmetric,
  isTriangular,
  isUpperTriangular,
  isZero,
  type ToleranceOptions,
} from './measures/patterns.js';
export {
  isHermitian,
  isInvertible,
  isNilpotent,
  isNormal,
  isOrthogonal,
  isPositiveDefinite,
  isSkewHermitian,
  isUnitary,
} from './measures/properties.js';
export { complexMatmul, conjugateTranspose } from './products/complex.js';
export { dot, gram, kronecker, matvec, outer } from './products/products.js';
