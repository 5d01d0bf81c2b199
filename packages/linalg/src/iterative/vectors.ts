import { pNorm } from '../kernels/scalar/vector-norm.js';
import { withWorkspace, type Workspace } from '../kernels/workspace/workspace.js';

export const lengthOf = (x: Float64Array): number => pNorm(x, 2);

/** y += alpha·x */
export function addMultiple(y: Float64Array, alpha: number, x: Float64Array): Float64Array {
  for (let i = 0; i < y.length; i++) y[i] += alpha * x[i];
  return y;
}

export function divideBy(x: Float64Array, divisor: number): Float64Array {
  for (let i = 0; i < x.length; i++) x[i] /= divisor;
  return x;
}

/** Runs `job` with room for this many float64 entries, in any shapes. */
export function withEntries<T>(entries: number, job: (ws: Workspace) => T): T {
  const side = Math.ceil(Math.sqrt(entries)) + 32;
  return withWorkspace([[side, side]], job);
}

/** The entries that `count` vectors take, with their padding. */
export const roomFor = (n: number, count: number): number => (n + 10) * count;

export function vectorFrom(ws: Workspace, values: Float64Array): number {
  const x = ws.vector(values.length);
  ws.h.set(values, x);
  return x;
}

/** Vectors of one length in a workspace, each known by the index of its first entry. */
export class Space {
  constructor(
    readonly ws: Workspace,
    readonly n: number,
  ) {}

  zeros(): number {
    return this.clear(this.ws.vector(this.n));
  }

  clear(x: number): number {
    this.ws.fill(0, x, x + this.n);
    return x;
  }

  copy(from: number, to: number): number {
    this.ws.kernels.copyColumns(this.n, 1, from, 0, to, 0);
    return to;
  }

  dot(x: number, y: number): number {
    return this.ws.kernels.dot(this.n, x, y);
  }

  length(x: number): number {
    const squares = this.dot(x, x);
    return squares > 1e-280 && squares < Infinity ? Math.sqrt(squares) : lengthOf(this.entries(x));
  }

  /** y += alpha·x */
  add(y: number, alpha: number, x: number): number {
    this.ws.kernels.addScaled(this.n, alpha, x, y);
    return y;
  }

  scale(x: number, alpha: number): number {
    this.ws.kernels.scale(this.n, alpha, x);
    return x;
  }

  divide(x: number, divisor: number): number {
    this.ws.kernels.divide(this.n, divisor, x);
    return x;
  }

  /** A view, which must not outlive the workspace. */
  entries(x: number): Float64Array {
    return this.ws.h.subarray(x, x + this.n);
  }
}
