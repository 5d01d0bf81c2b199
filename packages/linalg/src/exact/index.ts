export { adjugate, cofactor, minor } from './cofactors.js';
export { complexNumbers, complexOver } from './complex.js';
export {
  det,
  type ExactEchelon,
  type ExactLu,
  lu,
  nullSpace,
  rank,
  reducedRowEchelon,
  rowEchelon,
} from './decompositions.js';
export { ExactMatrix } from './exact-matrix.js';
export { type IntegerInput, integers } from './integers.js';
export { integersModulo } from './modular.js';
export type { NumberSystem } from './number-system.js';
export * from './patterns.js';
export { Rational, type RationalInput, rationals } from './rationals.js';
export { inverse, matrixPower, solve, trace } from './solve.js';
