import { Grid } from '@grid/core';
import { createSampler } from '@grid/sampler';
import { expect, it } from 'vitest';

const ramp = Grid.from([[0, 10, 20, 30]]);
const along = (options, us) => us.map((u) => createSampler(ramp, options).sample(u, 0.5));

it('puts cell centres at (i + 0.5) / size, with a flat outer half cell and nothing beyond', () => {
  expect(along({}, [0, 0.125, 0.25, 0.5, 1, 1.01, NaN])).toEqual([0, 0, 5, 15, 30, NaN, NaN]);
  expect(along({ filter: 'nearest' }, [0, 0.249, 0.25, 0.5, 1])).toEqual([0, 0, 10, 20, 30]);
});

it('follows the edge and the alignment', () => {
  expect(along({ edge: 'repeat' }, [0, 1.25])).toEqual([15, 5]);
  expect(along({ align: 'corner', filter: 'bicubic' }, [0, 0.5, 1])).toEqual([0, 15, 30]);
  expect([...createSampler(ramp).sampleMany([0.25, 0, 0.5, 1])]).toEqual([5, 15]);
});
