import type { Deferred } from '@grid/core/kernel';
import type { Kernels } from '../../kernels/kernels.js';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { cut } from '../../kernels/workspace/workspace.js';
import { addScaled } from './combine.js';
import { addMatrixVector, partsOfSum } from './matrix-vector.js';

/** Entries of one tile of C, for which each task needs room. */
export const TILE = 16;

/** C = A·B. The caller runs `meanwhile`, which must not touch these three, while the threads multiply. */
export function multiply(a: View, b: View, c: View, meanwhile?: () => void): View {
  product(1, a, b, c, false, false, meanwhile);
  return c;
}

/** Likewise, C += alpha·A·B. */
export function addProduct(alpha: number, a: View, b: View, c: View, meanwhile?: () => void): void {
  product(alpha, a, b, c, true, false, meanwhile);
}

/** Like `addProduct` on the lower triangle of a column-major C. What lies above it becomes arbitrary. */
export function addProductLower(alpha: number, a: View, b: View, c: View): void {
  product(alpha, a, b, c, true, true);
}

/** A·B as a new column-major matrix. */
export function productOf(a: View, b: View): View {
  return multiply(a, b, a.ws.matrix(a.rows, b.cols));
}

/** C = alpha·A·B, or with `add` C += alpha·A·B, for a column-major C. */
interface Product {
  readonly alpha: number;
  readonly a: View;
  readonly b: View;
  readonly c: View;
  readonly add: boolean;
  readonly lower: boolean;
}

function product(
  alpha: number,
  a: View,
  b: View,
  c: View,
  add: boolean,
  lower: boolean,
  meanwhile?: () => void,
): void {
  if (c.rowStep !== 1) return product(alpha, b.t, a.t, c.t, add, false, meanwhile);
  const { ws, rows: m, cols: n } = c;
  const k = a.cols;
  // One column gives too little reuse to pay for packing.
  if (m * n * k === 0 || (n === 1 && (a.rowStep === 1 || b.rowStep === 1))) {
    if (!add) c.fill(0);
    if (m * n * k > 0) addMatrixVector(alpha, a, b, c);
    return meanwhile?.();
  }
  const job = { alpha, a, b, c, add, lower };
  ws.scope(() => {
    if (Math.max(m, n) <= tuning.deepSide && k >= 8 * tuning.deepSide) multiplyDeep(job);
    else if (Math.max(m, n) <= tuning.productRows && k <= tuning.productDepth && ws.tasksFor(m * n * k) === 1)
      multiplyBlock(ws.kernels, job, 0, k, ws.vector(blockRoom(c, k)));
    else return multiplyBlocks(job, meanwhile);
    meanwhile?.();
  });
}

/**
 * Goto's blocking. The threads pack a block of one factor together. Then each takes some lines of the other, packs
 * them by itself, and makes that part of C. An entry's sum is the same whichever part it falls in.
 */
function multiplyBlocks({ alpha, a, b, c, add, lower }: Product, meanwhile?: () => void): void {
  const { ws, rows: m, cols: n } = c;
  const { productRows, productCols, productDepth } = tuning;
  const k = a.cols,
    depth = evenSplit(k, productDepth);
  // Most routines share out columns, and a core that keeps to its own finds them in its cache.
  const byColumns = ws.tasksFor(m * n * depth) > 1 && (n >= 3 * productRows || 2 * n >= m);
  const common = byColumns ? a : b.t,
    parted = byColumns ? b.t : a;
  // A buffer holds more lines of a short sum, and several blocks of a long sum over few lines.
  const stretch = Math.floor(productDepth / depth),
    width = evenSplit(common.rows, productCols * stretch);
  const span = Math.min(k, depth * Math.max(1, Math.floor(productCols / (width + 3))));
  // Beside other work, tasks come out even only if they are finer.
  const work = parted.rows * width * span,
    fineness = ws.threads > 1 && ws.beside(work, meanwhile) ? 2 : 1;
  const tasks = fineness * ws.tasksFor(work, parted.rows >> 3);
  const height = Math.min(
    parted.rows,
    stretch * (tasks === 1 ? productRows : 4 * Math.ceil(productRows / 6 / fineness)),
  );
  const ownSize = (TILE + (height + 3) * depth + 7) & ~7;
  const owned = ws.vector(ownSize * tasks),
    packed = ws.vector((width + 3) * span);

  for (let base = 0; base < common.rows; base += width) {
    const lines = Math.min(width, common.rows - base);
    for (let first = 0; first < k; first += span) {
      const end = Math.min(k, first + span);
      const packedAt = (p: number, line: number): number =>
        packed + (p - first) * ((lines + 3) & ~3) + line * Math.min(depth, k - p);
      ws.shareRange(lines, 4 * lines * (end - first), (kernels, line, count) => {
        for (let p = first; p < end; p += depth)
          pack(kernels, common, base + line, count, p, Math.min(depth, k - p), packedAt(p, line));
      });
      const boundary = (fraction: number): number => {
        if (!lower) return cut(parted.rows, fraction, 4);
        if (!byColumns) return base + cut(m - base, afterTriangle(lines / (m - base), fraction), 4);
        const cols = Math.min(n, base + lines);
        return cut(cols, 1 - afterTriangle(Math.min(1, lines / cols), 1 - fraction), 4);
      };
      ws.share(
        tasks,
        (kernels, task) => {
          const from = boundary(task / tasks),
            to = boundary((task + 1) / tasks),
            step = evenSplit(to - from, height);
          // Tasks that run one after another keep to one buffer, which is then in the cache.
          const spare = kernels === ws.kernels ? owned : owned + task * ownSize,
            own = spare + TILE;
          for (let p = first; p < end; p += depth) {
            const terms = Math.min(depth, k - p),
              adds = add || p > 0 ? 1 : 0;
            const multiplyAt = (
              i: number,
              j: number,
              rows: number,
              cols: number,
              left: number,
              right: number,
            ): void =>
              // prettier-ignore
              kernels.multiplyPacked(rows, cols, terms, alpha, left, right, c.index(i, j), c.ld, adds, lower ? i - j : cols, spare);
            for (let line = from; line < to; line += step) {
              const count = Math.min(step, to - line);
              pack(kernels, parted, line, count, p, terms, own);
              if (!byColumns) multiplyAt(line, base, count, lines, own, packedAt(p, 0));
              else
                for (let i = 0, rows = stretch * productRows; i < lines; i += rows)
                  multiplyAt(base + i, line, Math.min(rows, lines - i), count, packedAt(p, i), own);
            }
          }
        },
        ws.beside(work, meanwhile),
      );
      meanwhile = undefined;
    }
  }
}

/** Packs the whole of A, as `multiplyPacked` takes a left factor, or the transpose of a right one. */
export function packInto(kernels: Deferred<Kernels>, a: View, to: number): void {
  pack(kernels, a, 0, a.rows, 0, a.cols, to);
}

function pack(
  kernels: Deferred<Kernels>,
  a: View,
  row: number,
  rows: number,
  col: number,
  cols: number,
  to: number,
): void {
  kernels.pack(rows, cols, a.index(row, col), a.rowStep, a.colStep, to);
}

/** The share of lines that holds a `fraction` of the work, where the first `corner` of them are a triangle. */
function afterTriangle(corner: number, fraction: number): number {
  const area = fraction * (1 - corner / 2);
  return fraction >= 1 ? 1 : area < corner / 2 ? Math.sqrt(2 * area * corner) : area + corner / 2;
}

function blockRoom({ rows, cols }: View, terms: number): number {
  return TILE + (rows + cols + 6) * terms;
}

/** Some terms of a product whose factors each pack into one block. */
function multiplyBlock(
  kernels: Deferred<Kernels>,
  { alpha, a, b, c, add, lower }: Product,
  first: number,
  terms: number,
  room: number,
): void {
  const { rows: m, cols: n } = c;
  const left = room + TILE,
    right = left + ((m + 3) & ~3) * terms;
  pack(kernels, a, 0, m, first, terms, left);
  pack(kernels, b.t, 0, n, first, terms, right);
  kernels.multiplyPacked(m, n, terms, alpha, left, right, c.start, c.ld, add ? 1 : 0, lower ? 0 : n, room);
}

/** A small C has too few parts to share out, so its long sums are cut instead. */
function multiplyDeep(job: Product): void {
  const { c } = job;
  const { ws, rows: m, cols: n } = c;
  const k = job.a.cols,
    depth = Math.ceil((3 * tuning.productDepth) / 8);
  const parts = partsOfSum((m * n * k) / 4);
  const partials = ws.zeros(m, n * parts),
    size = blockRoom(c, depth),
    rooms = ws.vector(parts * size);
  ws.share(parts, (kernels, part) => {
    const own = { ...job, c: partials.columns(part * n, n), add: true };
    for (let p = cut(k, part / parts, 1), end = cut(k, (part + 1) / parts, 1); p < end; p += depth)
      multiplyBlock(
        kernels,
        own,
        p,
        Math.min(depth, end - p),
        rooms + (kernels === ws.kernels ? 0 : part * size),
      );
  });
  if (!job.add) c.fill(0);
  for (let part = 0; part < parts; part++) addScaled(c, 1, partials.columns(part * n, n));
}

/** The size of the fewest equal parts of `total` that are at most `most`, in whole tiles where that fits. */
function evenSplit(total: number, most: number): number {
  return total <= most ? total : Math.min(most, 4 * Math.ceil(total / Math.ceil(total / most) / 4));
}
