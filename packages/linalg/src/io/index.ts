export { formatMatrixMarket, type FormatMatrixMarketOptions } from './format.js';
export type { MatrixMarketField, MatrixMarketLayout, MatrixMarketSymmetry } from './header.js';
export { parseMatrixMarket, type ParseMatrixMarketOptions } from './parse.js';
