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

export function symmetricSum(out: usize, lines: usize, weights: usize, taps: usize, length: usize): void {
  const middle = taps >> 1;
  for (let at: usize = 0; at < length << 3; at += 64) {
    const centre = load<usize>(lines + (middle << 2)) + at;
    let weight = v128.load64_splat(weights + (middle << 3));
    let s0 = f64x2.mul(weight, v128.load(centre));
    let s1 = f64x2.mul(weight, v128.load(centre, 16));
    let s2 = f64x2.mul(weight, v128.load(centre, 32));
    let s3 = f64x2.mul(weight, v128.load(centre, 48));
    for (
      let near = lines, far = lines + (middle << 3), w = weights;
      near < far;
      near += 4, far -= 4, w += 8
    ) {
      const a = load<usize>(near) + at;
      const b = load<usize>(far) + at;
      weight = v128.load64_splat(w);
      s0 = f64x2.add(s0, f64x2.mul(weight, f64x2.add(v128.load(a), v128.load(b))));
      s1 = f64x2.add(s1, f64x2.mul(weight, f64x2.add(v128.load(a, 16), v128.load(b, 16))));
      s2 = f64x2.add(s2, f64x2.mul(weight, f64x2.add(v128.load(a, 32), v128.load(b, 32))));
      s3 = f64x2.add(s3, f64x2.mul(weight, f64x2.add(v128.load(a, 48), v128.load(b, 48))));
    }
    v128.store(out + at, s0);
    v128.store(out + at, s1, 16);
    v128.store(out + at, s2, 32);
    v128.store(out + at, s3, 48);
  }
}
