// The interface, and the plain twins, are in src/resize/kernels.ts.

export function addRow(sums: usize, row: usize, weight: f64, length: usize): void {
  const factor = f64x2.splat(weight);
  for (let at: usize = 0; at < length << 3; at += 16) {
    v128.store(sums + at, f64x2.add(v128.load(sums + at), f64x2.mul(factor, v128.load(row + at))));
  }
}
