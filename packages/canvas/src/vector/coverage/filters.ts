/** `'box'` is the covered share of a cell. `'bilinear'` and `'mitchell'` weigh 2 and 4 cells each way. */
export type CoverageFilter = 'box' | 'bilinear' | 'mitchell';

/**
 * A separable kernel, which is one polynomial within each square of its lattice. By Green's theorem, its
 * integral over a shape is a sum over pieces of edge, each of which adds to all the cells on its right.
 */
export interface Filter {
  /** How many cells each way a square of the lattice feeds, and how many of those come before its own index. */
  readonly taps: number;
  readonly lead: number;
  /** Where the lattice's origin lies, in cells. */
  readonly shift: number;
  /**
   * Adds a piece of edge, from (u0, v0) to (u1, v1) within a square, to the differences between neighbours
   * in a row. They start at `at`, and rows are `stride` apart. `rise` is the piece's height times its gain.
   */
  readonly deposit: (
    differences: Float64Array,
    at: number,
    stride: number,
    u0: number,
    v0: number,
    u1: number,
    v1: number,
    rise: number,
  ) => void;
}

type Curve = (distance: number) => number;

/** `mass` is the kernel's integral from 0. Gauss–Legendre with `taps` nodes is exact for kernel × mass. */
function polynomialFilter(kernel: Curve, mass: Curve, nodes: number[], weights: number[]): Filter {
  const taps = nodes.length;
  const lead = taps / 2 - 1;
  const steps = new Float64Array(taps + 1);
  const deposit: Filter['deposit'] = (differences, at, stride, u0, v0, u1, v1, rise) => {
    for (let node = 0; node < taps; node++) {
      const t = (1 + nodes[node]) / 2;
      const u = u0 + t * (u1 - u0) + lead;
      const v = v0 + t * (v1 - v0) + lead;
      for (let column = 0, before = 0; column <= taps; column++) {
        const share = column === taps ? 1 : 0.5 + Math.sign(column - u) * mass(Math.abs(column - u));
        steps[column] = share - before;
        before = share;
      }
      for (let row = 0; row < taps; row++) {
        const weight = (rise * weights[node] * kernel(Math.abs(row - v))) / 2;
        for (let column = 0; column <= taps; column++)
          differences[at + row * stride + column] += weight * steps[column];
      }
    }
  };
  return { taps, lead, shift: 0.5, deposit };
}

export const BOX: Filter = {
  taps: 1,
  lead: 0,
  shift: 0,
  deposit(differences, at, _stride, u0, _v0, u1, _v1, rise) {
    const missed = (rise * (u0 + u1)) / 2;
    differences[at] += rise - missed;
    differences[at + 1] += missed;
  },
};

function bilinear(): Filter {
  const node = Math.sqrt(1 / 3);
  return polynomialFilter(
    (t) => 1 - t,
    (t) => t - (t * t) / 2,
    [-node, node],
    [1, 1],
  );
}

/** Mitchell and Netravali's cubic with B = C = 1/3. Its outer piece is written in s = 2 − t. */
function mitchell(): Filter {
  const [inner, outer] = [-1, 1].map((sign) => Math.sqrt((3 + sign * 2 * Math.sqrt(6 / 5)) / 7));
  const [heavy, light] = [1, -1].map((sign) => (18 + sign * Math.sqrt(30)) / 36);
  const tail = (s: number): number => (s * s * (7 * s - 6)) / 18;
  const tailMass = (s: number): number => (s * s * s * (7 * s - 8)) / 72;
  return polynomialFilter(
    (t) => (t < 1 ? (t * t * (21 * t - 36) + 16) / 18 : tail(2 - t)),
    (t) => (t < 1 ? (t * (t * t * (21 * t - 48) + 64)) / 72 : 0.5 - tailMass(2 - t)),
    [-outer, -inner, inner, outer],
    [light, heavy, heavy, light],
  );
}

export const FILTERS: Record<CoverageFilter, () => Filter> = { box: () => BOX, bilinear, mitchell };
