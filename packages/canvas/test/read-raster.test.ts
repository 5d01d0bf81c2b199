import { colorize, encodePng, readRaster } from '@grid/canvas';
import { FormatError, Grid, stats } from '@grid/core';
import { corpusJson, corpusPath, describeCorpus } from '@grid/tooling/corpus';
import { expect, it } from 'vitest';

it('reads back a 16-bit PNG, and refuses one that is cut off', async () => {
  const bytes = await encodePng(Grid.from([[0, 300, 65535]], { dtype: 'uint16' }));
  expect((await readRaster(bytes)).grid.toRows()).toEqual([[0, 300, 65535]]);
  await expect(readRaster(bytes.subarray(0, 45))).rejects.toThrow(FormatError);
});

it('paints no-data transparent', () => {
  expect(colorize(Grid.from([[2, NaN, 4]])).toRows()).toEqual([
    [0, 0, 0, 255, 0, 0, 0, 0, 255, 255, 255, 255],
  ]);
});

describeCorpus('elevation files', () => {
  const cases = Object.entries(corpusJson('dem/expected.json')).filter(([name]) =>
    /^asc\/|bigtujunga|16bit/.test(name),
  );
  it.each(cases)('%s reads as GDAL reads it', async (name, { width, height, count, mean }) => {
    const { grid } = await readRaster(corpusPath('dem', name));
    expect({ ...grid, ...stats(grid) }).toMatchObject({
      width,
      height,
      count,
      mean: expect.closeTo(mean, 4),
    });
  });
});
