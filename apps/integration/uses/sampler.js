import { Grid } from '@grid/core';
import { createSampler, resize } from '@grid/sampler';

export function use() {
  const ramp = Grid.generate({ width: 80, height: 60, dtype: 'float32' }, (x) => x);
  const middle = createSampler(resize(ramp, { width: 40, height: 30, filter: 'lanczos3' })).sample(0.5, 0.5);
  if (!(Math.abs(middle - 39.5) < 1e-4)) throw new Error(`the middle of the ramp is ${middle}`);
}
