// The interface is in src/warp/tiles.ts. The arithmetic is that of src/warp/mapping.ts step for step.
export { markNaN, readRun, writeRun } from '../../core/assembly/staging';
export { sampleInside } from './bilinear.kernels';

export function mapPoints(points: usize, count: usize, matrix: usize, x: f64, y: f64): void {
  const perX = v128.load64_lane(matrix + 24, v128.load64_zero(matrix), 1);
  const ofY = f64x2.mul(v128.load64_lane(matrix + 32, v128.load64_zero(matrix, 8), 1), f64x2.splat(y));
  const shift = v128.load64_lane(matrix + 40, v128.load64_zero(matrix, 16), 1);
  const divisorOfY = load<f64>(matrix, 56) * y;
  for (const end = points + (count << 4); points < end; points += 16, x += 1) {
    const divisor = load<f64>(matrix, 48) * x + divisorOfY + load<f64>(matrix, 64);
    const point = f64x2.add(f64x2.add(f64x2.mul(perX, f64x2.splat(x)), ofY), shift);
    v128.store(points, f64x2.div(point, f64x2.splat(divisor)));
    if (!(divisor > 0)) store<f64>(points, NaN);
  }
}

export function markGaps(flags: usize, results: usize, count: usize, stride: usize): void {
  for (const end = flags + count; flags < end; flags++, results += stride)
    store<u8>(flags, <u8>isNaN(load<f64>(results)));
}
