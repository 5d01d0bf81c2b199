import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { encodePng } from '@grid/canvas';
import { stats } from '@grid/core';
import { kernelPath } from '@grid/core/kernel';
import { GEO_FLAGS, GEO_HELP, geoOptions } from './geo-flags.js';
import { approximate } from './low-rank.js';
import { writeAll } from './output.js';
import { painter } from './picture.js';
import { makeProducts } from './products.js';
import { READ_FLAGS, READ_HELP, readOptions } from './read-flags.js';
import { explain, format, step } from './report.js';
import { loadTerrain } from './terrain.js';
import { fitTrend } from './trend.js';

const HELP = `Usage: npm start -- [files or a folder] [--out dir] [flags]

Reports on an elevation file, and draws it as relief.png and low-rank.png.
Several files, or those of a folder, are joined first.

  file                a path or URL: GeoTIFF, NetCDF, SRTM .hgt, DTED, .bil, .flt, ENVI,
                      an Esri, Surfer or GRASS text grid, XYZ, .raw or .r16, .npy or .npz,
                      a table (CSV, TSV, spaced), PNG, JPEG, Netpbm, PFM or BMP, also in a
                      .zip or .gz; without one, a survey of the volcano Maunga Whau
  --out dir           where the pictures go (default: out)
  --cell-size metres  for a file that gives none, or a wrong one
  --help              this text

For maps and models:

${GEO_HELP}

Most files need none of these:

${READ_HELP}`;

async function main(): Promise<void> {
  const { values: options, positionals: files } = parseArgs({
    allowPositionals: true,
    options: {
      ...READ_FLAGS,
      ...GEO_FLAGS,
      'cell-size': { type: 'string' },
      out: { type: 'string', default: 'out' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (options.help) return console.log(HELP);

  const reading = readOptions(options);
  const geo = geoOptions(options);
  const metres = options['cell-size'] === undefined ? undefined : Number(options['cell-size']);
  if (metres !== undefined && !(metres > 0 && metres < Infinity))
    throw new Error(`Give --cell-size a positive number, not "${options['cell-size']}"`);

  const terrain = await step('Reading', (onProgress) =>
    loadTerrain(files, { ...reading, onProgress }, geo, metres),
  );
  for (const warning of terrain.warnings) console.error(`Warning: ${warning}.`);
  const { grid, cellSize } = terrain;
  const heights = stats(grid);
  if (heights.count === 0) throw new Error(`No cell of ${terrain.title} has data`);
  console.log(`  ${terrain.title}`);
  console.log(
    `  ${grid.width}×${grid.height} cells of ${format(cellSize.x)}×${format(cellSize.y)} m${terrain.caveat}`,
  );
  console.log(`  ${grid.data.length - heights.count} no-data cells`);
  console.log(
    `  heights from ${format(heights.min)} to ${format(heights.max)} m, mean ${format(heights.mean)} m`,
  );

  const trend = await step('Fitting the trend plane', () => fitTrend(terrain));
  const direction =
    trend.dip < 1e-9 ? 'it is level' : `towards ${format(trend.direction)}°, clockwise from north`;
  console.log(`  dip ${format(trend.dip)}°, ${direction}`);

  const lowRank = await step('Taking the SVD', () =>
    approximate(grid, heights.count < grid.data.length, trend, 0.01 * (heights.max - heights.min)),
  );
  const { width, height } = lowRank.grid;
  if (width !== grid.width || height !== grid.height)
    console.log(`  shrunk to ${width}×${height} for this step`);
  console.log(
    `  ${lowRank.terms} of ${Math.min(width, height)} terms keep the RMS error under 1% of the height range`,
  );

  const paint = painter(terrain, heights);
  const relief = await step('Smoothing, shading and colouring', () => paint(grid));
  const products = await makeProducts(terrain, heights, relief, geo);
  const paths = ['relief.png', 'low-rank.png', ...products.keys()].map((name) => join(options.out, name));
  await step('Writing', async (show) => {
    const first = await encodePng(relief, { onProgress: (fraction) => show(fraction / 2) });
    const second = await encodePng(paint(lowRank.grid), {
      onProgress: (fraction) => show((1 + fraction) / 2),
    });
    await writeAll(paths, [first, second, ...products.values()]);
  });
  console.log(`  ${paths.join(' and ')}`);
  console.log(`Ran on the ${kernelPath() === 'simd' ? 'WebAssembly SIMD' : 'plain JavaScript'} kernels.`);
}

main().catch((error: unknown) => {
  console.error(`${explain(error)}.`);
  process.exitCode = 1;
});
