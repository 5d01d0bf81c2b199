/** Where the kth coefficient of the stream lies in its 8×8 block. */
export const ZIGZAG = zigzag();

function zigzag(): Uint8Array {
  const order = [];
  for (let diagonal = 0; diagonal < 15; diagonal++) {
    for (let i = Math.max(0, diagonal - 7); i <= Math.min(7, diagonal); i++) {
      order.push(diagonal % 2 ? 8 * i + diagonal - i : 8 * (diagonal - i) + i);
    }
  }
  return Uint8Array.from(order);
}

// Ck is cos(kπ/16) / 2. Both transforms split a line into its even and odd halves.
export const COSINES = [0, 1, 2, 3, 4, 5, 6, 7].map((k) => Math.cos((k * Math.PI) / 16) / 2);
const [, C1, C2, C3, C4, C5, C6, C7] = COSINES;

const work = new Float64Array(64);

function inverseLine(at: number, step: number): void {
  const s0 = work[at],
    s1 = work[at + step],
    s2 = work[at + 2 * step],
    s3 = work[at + 3 * step];
  const s4 = work[at + 4 * step],
    s5 = work[at + 5 * step],
    s6 = work[at + 6 * step],
    s7 = work[at + 7 * step];
  const sum = C4 * (s0 + s4),
    difference = C4 * (s0 - s4),
    outer = C2 * s2 + C6 * s6,
    inner = C6 * s2 - C2 * s6;
  const odd0 = C1 * s1 + C3 * s3 + C5 * s5 + C7 * s7;
  const odd1 = C3 * s1 - C7 * s3 - C1 * s5 - C5 * s7;
  const odd2 = C5 * s1 - C1 * s3 + C7 * s5 + C3 * s7;
  const odd3 = C7 * s1 - C5 * s3 + C3 * s5 - C1 * s7;
  work[at] = sum + outer + odd0;
  work[at + step] = difference + inner + odd1;
  work[at + 2 * step] = difference - inner + odd2;
  work[at + 3 * step] = sum - outer + odd3;
  work[at + 4 * step] = sum - outer - odd3;
  work[at + 5 * step] = difference - inner - odd2;
  work[at + 6 * step] = difference + inner - odd1;
  work[at + 7 * step] = sum + outer - odd0;
}

/** Turns the block at `from` into samples at `to`. */
export function inverseDct(
  coefficients: Int16Array,
  from: number,
  quantizers: Uint16Array,
  plane: Uint8ClampedArray,
  to: number,
  stride: number,
): void {
  for (let row = 0; row < 64; row += 8) {
    let any = 0;
    for (let i = row; i < row + 8; i++) any |= work[i] = coefficients[from + i] * quantizers[i];
    if (any !== 0) inverseLine(row, 1);
  }
  for (let x = 0; x < 8; x++) inverseLine(x, 8);
  for (let i = 0; i < 64; to += stride) {
    for (let x = 0; x < 8; x++) plane[to + x] = (work[i++] + 128.5) | 0;
  }
}

function forwardLine(block: Float64Array, at: number, step: number): void {
  const s0 = block[at],
    s1 = block[at + step],
    s2 = block[at + 2 * step],
    s3 = block[at + 3 * step];
  const s4 = block[at + 4 * step],
    s5 = block[at + 5 * step],
    s6 = block[at + 6 * step],
    s7 = block[at + 7 * step];
  const e0 = s0 + s7,
    e1 = s1 + s6,
    e2 = s2 + s5,
    e3 = s3 + s4;
  const d0 = s0 - s7,
    d1 = s1 - s6,
    d2 = s2 - s5,
    d3 = s3 - s4;
  block[at] = C4 * (e0 + e1 + e2 + e3);
  block[at + step] = C1 * d0 + C3 * d1 + C5 * d2 + C7 * d3;
  block[at + 2 * step] = C2 * (e0 - e3) + C6 * (e1 - e2);
  block[at + 3 * step] = C3 * d0 - C7 * d1 - C1 * d2 - C5 * d3;
  block[at + 4 * step] = C4 * (e0 - e1 - e2 + e3);
  block[at + 5 * step] = C5 * d0 - C1 * d1 + C7 * d2 + C3 * d3;
  block[at + 6 * step] = C6 * (e0 - e3) - C2 * (e1 - e2);
  block[at + 7 * step] = C7 * d0 - C5 * d1 + C3 * d2 - C1 * d3;
}

/** In place, on samples centred on 0. */
export function forwardDct(block: Float64Array): void {
  for (let y = 0; y < 8; y++) forwardLine(block, 8 * y, 1);
  for (let x = 0; x < 8; x++) forwardLine(block, x, 8);
}
