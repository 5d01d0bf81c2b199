import type { NumericArray } from '@grid/core';
import { withArena } from '@grid/core/kernel';
import type { ComplexParts } from '../kernels/scalar/complex.js';
import { fftKernels } from './kernels.js';
import { planBytes, planTransform } from './plan.js';

/** Transforms one sequence of n ≥ 1 terms. It passes through the plan's own buffers, which spares a copy of it. */
export function transformLine(
  real: NumericArray,
  imaginary: NumericArray | undefined,
  inverse: boolean,
  out: ComplexParts<Float64Array>,
): void {
  const n = real.length;
  // The inverse is the forward transform with the parts swapped.
  const first = inverse ? 8 * n : 0,
    second = 8 * n - first;
  withArena(planBytes(n, 1), (arena) => {
    const { f64, buffer } = arena;
    const kernels = arena.kernels(fftKernels),
      plan = planTransform(arena, n, 1);
    const { input, spare } = plan;
    f64.set(real, spare / 8);
    if (imaginary) f64.set(imaginary, spare / 8 + n);
    else f64.fill(0, spare / 8 + n, spare / 8 + 2 * n);
    kernels.gather(n, 1, spare + first, spare + second, 8, input);
    const result = plan.run(1),
      free = result === input ? spare : input;
    kernels.scatter(n, 1, free + first, free + second, 8, result, inverse ? 1 / n : 1);
    out.re.set(new Float64Array(buffer, free, n));
    out.im.set(new Float64Array(buffer, free + 8 * n, n));
  });
}
