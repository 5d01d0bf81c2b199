import { Grid, multiply, where } from '@grid/core';
import { asGrid, matmul } from '@grid/linalg';
import { derived, Property } from '@grid/observe';
import { Animation } from '@grid/observe/animation';
import type { Decomposition } from '../jobs/decompose.js';
import { clamp } from '../model/numbers.js';
import type { Workbench } from '../model/workbench.js';
import { prefersStill } from '../ui/dom.js';
import { putPixels, shadeRelief } from './relief.js';

export type Approximation = ReturnType<typeof createApproximation>;

/** The shaded picture of the low-rank terrain, which glides from one rank to the next. */
export function createApproximation({ registry, terrain, display, lowRank }: Workbench) {
  const shownRank = new Property(lowRank.rank.value);
  let glide: Animation<number> | undefined;
  lowRank.rank.onChange((to) => {
    glide?.stop();
    const duration = prefersStill() || registry.paused.value ? 0 : 0.45;
    glide = new Animation({
      property: shownRank,
      to,
      duration,
      easing: 'cubicOut',
      stepEmitter: registry.clock,
    });
    glide.start();
  });

  const heights = derived(
    () => lowRank.decomposition.value && sumOfTerms(lowRank.decomposition.value, shownRank.value),
  );
  const canvas = new OffscreenCanvas(1, 1);
  const picture = derived(() => {
    if (!heights.value) return null;
    const { width, height } = terrain.extent.value;
    const pixelSize = { x: width / heights.value.width, y: height / heights.value.height };
    putPixels(canvas, shadeRelief(heights.value, pixelSize, display.style.value));
    // A new object each time, or nobody would hear that the same canvas was painted anew.
    return { canvas };
  });
  return { shownRank, picture };
}

/** At a fractional rank the last term counts in part. */
function sumOfTerms({ s, left, right, holes }: Decomposition, rank: number): Grid {
  const weights = Grid.generate({ width: s.length, height: 1 }, (term) => clamp(rank - term, 0, 1));
  const sum = asGrid(matmul(multiply(left, weights), right, { transposeB: true }));
  return where(holes, NaN, sum, { dtype: 'float32' });
}
