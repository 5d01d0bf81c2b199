// The interface, and the plain twins, are in src/filters/kernels.ts.

export function weightedSum(out: usize, lines: usize, weights: usize, taps: usize, length: usize): void {
  const end = length << 3;
  let at: usize = 0;
  for (; at + 64 <= end; at += 64) {
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let t: usize = 0; t < taps; t++) {
      const line = load<usize>(lines + (t << 2)) + at;
      const weight = v128.load64_splat(weights + (t << 3));
      s0 = f64x2.add(s0, f64x2.mul(weight, v128.load(line)));
      s1 = f64x2.add(s1, f64x2.mul(weight, v128.load(line, 16)));
      s2 = f64x2.add(s2, f64x2.mul(weight, v128.load(line, 32)));
      s3 = f64x2.add(s3, f64x2.mul(weight, v128.load(line, 48)));
    }
    v128.store(out + at, s0);
    v128.store(out + at, s1, 16);
    v128.store(out + at, s2, 32);
    v128.store(out + at, s3, 48);
  }
  for (; at < end; at += 8) {
    let sum: f64 = 0;
    for (let t: usize = 0; t < taps; t++) {
      sum += load<f64>(weights + (t << 3)) * load<f64>(load<usize>(lines + (t << 2)) + at);
    }
    store<f64>(out + at, sum);
  }
}
