import { encodeGeoTiff, readRaster } from '@grid/canvas';
import { createRandom, Grid, GridError } from '@grid/core';
import { corpusBytes, describeCorpus } from '@grid/tooling/corpus';
import { describe, expect, it } from 'vitest';
import { BOUNDS, COMPOUND_PRJ, DOWNLOADS, dted, filesOf } from './downloads.js';
import { mutate } from './mutate.js';

/** Changes each download's files in turn, `runs` times in all. */
export function fuzzDownloads(runs) {
  async function survives(name, files) {
    const random = createRandom({ seed: runs + name.length });
    const names = Object.keys(files);
    let refused = 0;
    for (let run = 0; run < runs; run++) {
      const changed = names[run % names.length];
      const source = filesOf({ ...files, [changed]: mutate(files[changed], random) });
      await readRaster(source, { maxCells: 1 << 16, detectXyz: true }).catch((error) => {
        if (!(error instanceof GridError)) throw new Error(`mutation ${run} of ${name}`, { cause: error });
        refused++;
      });
    }
    expect(refused).toBeGreaterThan(0);
  }
  // Every test's usual limit, and more for a long run.
  const timeout = Math.max(120_000, 50 * runs);

  describe('a mutated download ends in a result or a GridError', { timeout }, () => {
    it.each(
      Object.entries({
        ...DOWNLOADS,
        DTED: {
          'a.dt0': dted([
            [1, 2],
            [3, 4],
            [5, 6],
          ]),
        },
      }),
    )('%s', survives);
    it("GeoTIFF's keys", async () => {
      const wkt = COMPOUND_PRJ.replace('36.5', '36');
      await survives('keys', { 'a.tif': await encodeGeoTiff(Grid.from([[1]]), { bounds: BOUNDS, wkt }) });
    });
  });
  describeCorpus('a mutated download of GDAL ends in a result or a GridError', () => {
    it.each(['netcdf-a.nc', 'netcdf-b.nc', 'esri-mercator-a.tif', 'planet-a.tif'])(
      '%s',
      (name) => survives(name, { [name]: corpusBytes('downloads', name) }),
      timeout,
    );
  });
}
