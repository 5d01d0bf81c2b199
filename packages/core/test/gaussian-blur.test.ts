import { gaussianBlur, Grid } from '@grid/core';
import { describe, expect, it } from 'vitest';

const sample = () =>
  Grid.from([
    [1, 5, 2, 8],
    [0, 3, 9, 4],
    [7, 6, 1, 2],
  ]);

describe('gaussianBlur', () => {
  // The first row of scipy.ndimage.gaussian_filter(sample, 1.2).
  it.each([
    ['mirror', [2.7007840790458246, 3.5542259462647325, 4.546605484740417, 5.198384489949026]],
    ['clamp', [2.389381945848743, 3.464465493042752, 4.559068381229947, 5.5469895073041835]],
    ['repeat', [3.887160916214474, 3.9904311590504333, 4.110400271954717, 4.012007652780377]],
    [3, [2.971558751549141, 3.4243450811325467, 3.857769018287681, 3.877831139281592]],
  ])('agrees with SciPy at edge %s', (edge, expected) => {
    expect(gaussianBlur(sample(), 1.2, { edge }).toRows()[0]).toEqual(
      expected.map((value) => expect.closeTo(value, 13)),
    );
  });

  it('neither spreads a hole nor dents its surroundings', () => {
    const grid = Grid.create({ width: 21, height: 9, dtype: 'float32', fill: 40 });
    grid.set(4, 5, NaN);
    expect(gaussianBlur(grid, 2, { edge: 'none' }).data).toEqual(grid.data);
  });

  it('writes over its input on request', () => {
    const grid = sample();
    expect(gaussianBlur(grid, 1, { out: grid })).toBe(grid);
    expect(grid).toEqual(gaussianBlur(sample(), 1));
  });
});
