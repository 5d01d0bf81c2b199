/** Every block size and crossover. Tests lower them, so that small inputs reach the blocked code. */
export const tuning = {
  /** A packed block of the left factor, rows × depth, stays in the level 2 cache. */
  productRows: 96,
  productDepth: 256,
  /** Columns of the right factor that are packed at a time. */
  productCols: 512,
  /** A product with both sides up to this and eight times as many terms is cut along its sum. */
  deepSide: 64,
  /** A job whose matrices have this many entries gets memory that the threads can share. */
  sharedEntries: 50_000,
  /** The fewest multiplications that repay handing a task to another thread. */
  taskWork: 100_000,
  /** Entries that pass through the staging buffer at a time, into or out of the arena. */
  stagedEntries: 16_384,
  /** Up to this many entries, plain loops take less time than the calls that would speed them up. */
  tinyEntries: 100,
  /** Matrices up to this side try the methods in `tiny` first, and `solve` and `qr` do up to twice this side. */
  tinySide: 4,
  /** Recursion ends at these sizes. */
  triangleLeaf: 48,
  luLeaf: 16,
  choleskyLeaf: 32,
  /** Columns that are factored while the threads update the rest. Cholesky's are a multiple of 4. */
  luPanel: 64,
  choleskyPanel: 64,
  /** Reflectors that are gathered and applied as one product. */
  reflectorBlock: 40,
  /** Panels up to this tall stay packed in the level 2 cache while the rest of a matrix passes by. */
  cachedRows: 2048,
  /** Fewer columns than this take their reflectors one at a time. */
  reflectorCrossover: 16,
  /** Panel width of the two-sided reductions, and of the factorisations that pivot within a panel. */
  panel: 24,
  /** A matrix this many times as tall as wide is reduced to a triangle before its SVD. */
  qrFirstRatio: 1.6,
  /** Divide and conquer hands problems of this size to QR iteration. */
  divideLeaf: 24,
  /** From this size on, up to this share of a symmetric matrix's eigenpairs are found one by one. */
  rangeSize: 64,
  rangeShare: 1 / 12,
  /** An unreduced Hessenberg block of this size takes many shifts at once, and deflates aggressively. */
  multishiftSize: 80,
  /** Shifts in one sweep, as a multiple of √n, and the deflation window as a multiple of the shifts. */
  shiftsPerRoot: 1.6,
  windowPerShift: 1.7,
  /** Where early deflation clears this much of its window, trying it again is cheaper than a sweep. */
  skipSweep: 0.5,
  /** Rows or columns outside the window that take a batch of bulge reflectors at a time. */
  bulgeStrip: 96,
  /** Eigenvectors that are found and transformed together. */
  vectorStrip: 64,
  /** Exact products with every side at least this long split by Strassen's method; the `exact` benchmark measures it. */
  strassenSize: 96,
  /** The cap on QR sweeps. Two or three for each value are usual. */
  sweepsPerValue: 60,
};
