import { readRaster } from '@grid/canvas';
import { corpusBytes, describeCorpus } from '@grid/tooling/corpus';
import { expect, it } from 'vitest';
import { fuzzDownloads } from './support/fuzz.js';
import { failsWith } from './support/samples.js';

fuzzDownloads(Number(process.env.GRID_MUTATIONS ?? 200));

describeCorpus('a NetCDF-4 on which the library would never return', () => {
  it('is refused, and the next file is read', { timeout: 30_000 }, async () => {
    const whole = corpusBytes('downloads/netcdf-b.nc');
    const damaged = Buffer.from(whole);
    // The index of the first object in the global heap.
    damaged[damaged.indexOf('GCOL') + 16] = 0;
    await failsWith(readRaster(damaged), 'FormatError', /no answer/);
    expect((await readRaster(whole)).grid.get(0, 0)).toBe(400);
  });
});
