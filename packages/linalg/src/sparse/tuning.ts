/** The sparse entry's crossovers. */
export const sparseTuning = {
  /** A row or column is dense from this many entries on, and from this multiple of √n. Orderings set it aside. */
  denseLeast: 16,
  densePerRoot: 10,
  /** Supernodes merge while this share of their entries are zeros, or the second share up to `narrowWidth` columns. */
  zeroShare: 0.05,
  narrowZeroShare: 0.3,
  narrowWidth: 8,
  /** A front that takes this many multiplications goes to the blocked routines. */
  blockedFrontWork: 6000,
  /** LU orders A + Aᵀ where this share of the entries have a mirror image, and this share of the diagonal is there. */
  mirroredShare: 0.5,
  diagonalShare: 0.9,
  /** In that order, a diagonal pivot is kept down to this share of `threshold`. */
  diagonalLeniency: 0.01,
  /** That order is given up once other pivots have made this multiple of the fill that it promised. */
  fillOverrun: 3,
  /** Rows in one call of a kernel, as V8 swaps in optimised code only between calls. */
  rowsPerCall: 16_384,
  /** From this many entries on, one product with a vector takes the matrix to the kernel, in strips of the second many. */
  strippedEntries: 8192,
  stripEntries: 32_768,
  /** A strip's pattern is kept as runs where those take up to this share of its column indices. */
  runShare: 0.125,
  /** A longer vector would need an arena that is not kept between calls. */
  longestStagedVector: 1_600_000,
};
