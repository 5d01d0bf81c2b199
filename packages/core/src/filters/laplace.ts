import { ConvergenceError } from '../errors/errors.js';
import { createArray } from '../grid/dtype.js';

/** The equations diagonal[i]·u[i] − Σ weights[4i + side]·u[links[4i + side]] = b[i], on some cells of a grid. */
export interface Level {
  readonly width: number;
  readonly height: number;
  /** The cell of each unknown. */
  readonly cells: Int32Array;
  readonly diagonal: Float64Array;
  readonly links: Int32Array;
  readonly weights: Float32Array;
}

export function createLevel(width: number, height: number, count: number): Level {
  return {
    width,
    height,
    cells: createArray('int32', count),
    diagonal: createArray('float64', count),
    links: createArray('int32', 4 * count),
    weights: createArray('float32', 4 * count),
  };
}

const TOLERANCE = 1e-12;
const MAX_ITERATIONS = 500;
/** A correction that is constant on blocks falls short by about half, so it is stretched. */
const STRETCH = 1.8;

/** Conjugate gradients, preconditioned by multigrid, which keeps the work in proportion to the unknowns. */
export function solveLaplace(level: Level, b: Float64Array): Float64Array {
  const precondition = multigrid(level);
  const [u, z, p] = [0, 1, 2].map(() => createArray('float64', b.length));
  const r = b.slice();
  const goal = TOLERANCE ** 2 * dot(b, b);
  for (let iteration = 0, previous = Infinity; dot(r, r) > goal; iteration++) {
    if (iteration === MAX_ITERATIONS) {
      throw new ConvergenceError(`filling ${b.length} cells did not settle in ${MAX_ITERATIONS} iterations`);
    }
    precondition(r, z);
    const rz = dot(r, z);
    const beta = rz / previous;
    previous = rz;
    for (let i = 0; i < p.length; i++) p[i] = z[i] + beta * p[i];
    for (let i = 0; i < p.length; i++) z[i] = level.diagonal[i] * p[i] - linked(level, p, i);
    const alpha = rz / dot(p, z);
    for (let i = 0; i < p.length; i++) {
      u[i] += alpha * p[i];
      r[i] -= alpha * z[i];
    }
  }
  return u;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function linked({ links, weights }: Level, u: Float64Array, i: number): number {
  const at = 4 * i;
  return (
    weights[at + 2] * u[links[at + 2]] +
    weights[at + 3] * u[links[at + 3]] +
    (weights[at] * u[links[at]] + weights[at + 1] * u[links[at + 1]])
  );
}

/** One symmetric V-cycle: a Gauss–Seidel sweep, a correction from blocks of 2×2, and a sweep back. */
function multigrid(level: Level): (b: Float64Array, u: Float64Array) => void {
  const { diagonal } = level;
  if (diagonal.length === 1) return (b, u) => void (u[0] = b[0] / diagonal[0]);
  const { coarse, parents } = coarsen(level);
  const descend = multigrid(coarse);
  const [residual, correction] = [0, 1].map(() => createArray('float64', coarse.cells.length));
  return (b, u) => {
    u.fill(0);
    residual.fill(0);
    for (let i = 0; i < u.length; i++) u[i] = (b[i] + linked(level, u, i)) / diagonal[i];
    for (let i = 0; i < u.length; i++)
      residual[parents[i]] += b[i] + linked(level, u, i) - diagonal[i] * u[i];
    descend(residual, correction);
    for (let i = 0; i < u.length; i++) u[i] += STRETCH * correction[parents[i]];
    for (let i = u.length - 1; i >= 0; i--) u[i] = (b[i] + linked(level, u, i)) / diagonal[i];
  };
}

/** Adds up the equations of each block of 2×2 cells. */
function coarsen(fine: Level): { coarse: Level; parents: Int32Array } {
  const [width, height] = [Math.ceil(fine.width / 2), Math.ceil(fine.height / 2)];
  const blocks = fine.cells.map(
    (cell) => (Math.floor(cell / fine.width) >> 1) * width + ((cell % fine.width) >> 1),
  );
  const numbers = createArray('int32', width * height);
  let count = 0;
  const parents = blocks.map((block) => (numbers[block] ||= ++count) - 1);
  const coarse = createLevel(width, height, count);
  parents.forEach((parent, i) => {
    coarse.cells[parent] = blocks[i];
    coarse.diagonal[parent] += fine.diagonal[i];
    for (let side = 0; side < 4; side++) {
      const weight = fine.weights[4 * i + side];
      const other = parents[fine.links[4 * i + side]];
      if (other === parent) coarse.diagonal[parent] -= weight;
      else if (weight > 0) {
        coarse.links[4 * parent + side] = other;
        coarse.weights[4 * parent + side] += weight;
      }
    }
  });
  return { coarse, parents };
}
