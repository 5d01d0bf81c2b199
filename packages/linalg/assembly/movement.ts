import { bytes, highs, lows } from './lanes';

export function fillColumns(m: i32, n: i32, value: f64, a: i32, ld: i32): void {
  const pair = f64x2.splat(value);
  for (; n > 0; n--, a += ld) {
    let i = 0;
    for (; i + 1 < m; i += 2) v128.store(bytes(a + i), pair);
    if (i < m) store<f64>(bytes(a + i), value);
  }
}

export function copyColumns(m: i32, n: i32, from: i32, fromLd: i32, to: i32, toLd: i32): void {
  for (; n > 0; n--, from += fromLd, to += toLd) {
    let p = bytes(from);
    let q = bytes(to);
    let left = m;
    for (; left >= 2; left -= 2, p += 16, q += 16) v128.store(q, v128.load(p));
    if (left > 0) store<f64>(q, load<f64>(p));
  }
}

export function transpose(m: i32, n: i32, from: i32, fromLd: i32, to: i32, toLd: i32): void {
  const source = bytes(fromLd);
  const target = bytes(toLd);
  // Bands of 16 columns: each visit to a column of the target then fills whole cache lines.
  for (let band = 0; band < n; band += 16) {
    const count = min(16, n - band);
    let i = 0;
    for (; i + 2 <= m; i += 2) {
      let p = bytes(from + i + band * fromLd);
      let q = bytes(to + band + i * toLd);
      let left = count;
      for (; left >= 2; left -= 2, p += 2 * source, q += 16) {
        const first = v128.load(p);
        const second = v128.load(p + source);
        v128.store(q, lows(first, second));
        v128.store(q + target, highs(first, second));
      }
      if (left > 0) {
        store<f64>(q, load<f64>(p));
        store<f64>(q + target, load<f64>(p, 8));
      }
    }
    if (i < m) {
      for (let j = band; j < band + count; j++) {
        store<f64>(bytes(to + j + i * toLd), load<f64>(bytes(from + i + j * fromLd)));
      }
    }
  }
}

export function swap(n: i32, x: i32, xStep: i32, y: i32, yStep: i32): void {
  for (; n > 0; n--, x += xStep, y += yStep) {
    const kept = load<f64>(bytes(x));
    store<f64>(bytes(x), load<f64>(bytes(y)));
    store<f64>(bytes(y), kept);
  }
}

export function swapRows(n: i32, a: i32, ld: i32, pivots: i32, first: i32, end: i32): void {
  const step = first < end ? 1 : -1;
  for (; n > 0; n--, a += ld) {
    for (let i = first; i != end; i += step) {
      const p = bytes(a + i);
      const q = bytes(a + load<i32>((<usize>(pivots + i)) << 2));
      const kept = load<f64>(p);
      store<f64>(p, load<f64>(q));
      store<f64>(q, kept);
    }
  }
}
