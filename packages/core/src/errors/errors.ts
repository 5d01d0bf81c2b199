/** What every error of the toolkit extends. Branch on `code`, which is stable; the message is for people. */
export class GridError extends Error {
  // Names are spelled out because minifiers rename classes.
  override readonly name: string = 'GridError';
  readonly code: string = 'GRID';
}

/** Sizes that are not whole numbers, or that do not fit each other. */
export class ShapeError extends GridError {
  override readonly name = 'ShapeError';
  override readonly code = 'SHAPE';
}

/** A position, region or channel that lies outside the data. */
export class BoundsError extends GridError {
  override readonly name = 'BoundsError';
  override readonly code = 'BOUNDS';
}

/** A value for which the operation has no answer. */
export class DomainError extends GridError {
  override readonly name = 'DomainError';
  override readonly code = 'DOMAIN';
}

/** A file or text that cannot be read or written. */
export class FormatError extends GridError {
  override readonly name = 'FormatError';
  override readonly code = 'FORMAT';
  /** The HTTP status, where a server's answer is the cause. */
  declare readonly status?: number;
}

/** Input past a stated limit. */
export class LimitError extends GridError {
  override readonly name = 'LimitError';
  override readonly code = 'LIMIT';
}

/** An option or value that is not one of those allowed. */
export class ValidationError extends GridError {
  override readonly name = 'ValidationError';
  override readonly code = 'VALIDATION';
}

/** A matrix that has no inverse, to working precision. */
export class SingularMatrixError extends GridError {
  override readonly name = 'SingularMatrixError';
  override readonly code = 'SINGULAR_MATRIX';
}

/** A symmetric matrix with an eigenvalue that is not positive. */
export class NotPositiveDefiniteError extends GridError {
  override readonly name = 'NotPositiveDefiniteError';
  override readonly code = 'NOT_POSITIVE_DEFINITE';
}

/** An iteration that reached its cap. */
export class ConvergenceError extends GridError {
  override readonly name = 'ConvergenceError';
  override readonly code = 'CONVERGENCE';
}
