export const LAYOUTS = ['array', 'coordinate'] as const;
export const FIELDS = ['real', 'integer', 'pattern', 'complex'] as const;
export const SYMMETRIES = ['general', 'symmetric', 'skew-symmetric', 'hermitian'] as const;

export type MatrixMarketLayout = (typeof LAYOUTS)[number];
export type MatrixMarketField = (typeof FIELDS)[number];
export type MatrixMarketSymmetry = (typeof SYMMETRIES)[number];

export interface Header {
  readonly layout: MatrixMarketLayout;
  readonly field: MatrixMarketField;
  readonly symmetry: MatrixMarketSymmetry;
}

/** What the real and imaginary parts are multiplied by, across the diagonal. */
export const MIRROR_SIGNS = { symmetric: [1, 1], 'skew-symmetric': [-1, -1], hermitian: [1, -1] } as const;

/** The first row of a column that a file stores. */
export function firstStoredRow(symmetry: MatrixMarketSymmetry, col: number): number {
  return symmetry === 'general' ? 0 : symmetry === 'skew-symmetric' ? col + 1 : col;
}
