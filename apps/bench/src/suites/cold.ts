// A raster job on one tile, each step as the first call of a new process.
// Options: --file elevation.tif, --side 3601, --rounds 3, and the names of the steps to run.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { colorize, encodeGeoTiff, encodeJpeg } from '@grid/canvas';
import { hillshade } from '@grid/core';
import { baselineFolder } from '../harness/baseline.js';
import { formatRatio, formatTime, startTable } from '../harness/table.js';
import { mirroredTile } from './cold/tile.js';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const corpus = process.env.GRID_CORPUS ?? here('../../../../../shared/corpus');
const { values: options, positionals: chosen } = parseArgs({
  allowPositionals: true,
  options: {
    file: { type: 'string', default: join(corpus, 'dem/geotiff/bigtujunga.tif') },
    side: { type: 'string', default: '3601' },
    rounds: { type: 'string', default: '3' },
  },
});
const side = Number(options.side);
if (!existsSync(options.file)) {
  console.log('Skipped: name an elevation file with --file, or the corpus with GRID_CORPUS.');
  process.exit();
}

/** A contender sits out the rounds after it has used this many milliseconds. */
const BUDGET = 3000;
const folder = mkdtempSync(join(tmpdir(), 'grid-cold-'));
const hasGdal = spawnSync('gdalinfo', ['--version']).status === 0;

interface Outcome {
  readonly time: number;
  readonly size?: number;
  readonly peak?: number;
}
type Run = (() => Outcome) | undefined;

function command(program: string, args: string[]): Outcome & { output: string } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { cwd: folder, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${stderr}`);
  return { time: performance.now() - start, output: stdout };
}

function node(...args: string[]): Outcome & { output: string } {
  const outcome = command(process.execPath, ['--import', import.meta.resolve('./cold/peak.js'), ...args]);
  return { ...outcome, peak: Number(/^peak (\d+)/m.exec(outcome.output)?.[1]) / 1024 };
}

const step = (name: string, who: string) => (): Outcome => {
  if (name === 'relief') {
    const root = who === 'baseline' && baselineFolder ? baselineFolder : here('../../../..');
    return node(join(root, 'apps/relief/dist/main.js'), 'tile.tif');
  }
  const { output, peak } = node(here('cold/step.js'), name, who, folder, String(side));
  return { ...(JSON.parse(output.split('\n')[0]) as Outcome), peak };
};

function gdal(line: string): Run {
  const [program, ...args] = line.split(' ');
  const result = join(folder, args.find((arg) => arg.startsWith('out.')) ?? '');
  const run = (): Outcome => {
    rmSync(result, { force: true });
    return { ...command(program, args), size: statSync(result).size };
  };
  return hasGdal ? run : undefined;
}

/** The best outcome of each contender. They take turns. */
function best(...runs: Run[]): (Outcome | undefined)[] {
  const outcomes = runs.map((): Outcome[] => []);
  for (let round = 0; round < Number(options.rounds); round++) {
    for (const [i, run] of runs.entries())
      if (run && outcomes[i].reduce((sum, { time }) => sum + time, 0) < BUDGET) outcomes[i].push(run());
  }
  return outcomes.map((list) => list.sort((a, b) => a.time - b.time).at(0));
}

async function writeInputs(): Promise<void> {
  const grid = await mirroredTile(options.file, { width: side, height: side });
  const shade = hillshade(grid, { cellSize: 30 });
  const picture = colorize(grid, { colorMap: 'terrain', shade });
  const bounds = { minX: 0, minY: 0, maxX: 30 * side, maxY: 30 * side };
  const files = {
    'heights.raw': grid.data,
    'shade.raw': shade.data,
    'picture.raw': picture.data,
    'picture.jpg': await encodeJpeg(picture),
    'tile.tif': await encodeGeoTiff(grid, { bounds, crs: 'EPSG:32611' }),
    'colors.txt': '0% 40 110 60\n25% 150 180 90\n50% 220 200 130\n75% 150 110 80\n100% 255 255 255\n',
  };
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  if (!hasGdal) return;
  // GDAL reads plain files, so that it spends no time on inflating. The second is turned as our warp turns the tile.
  command('gdal_translate', ['tile.tif', 'plain.tif']);
  command('gdal_translate', ['-of', 'VRT', 'plain.tif', 'turned.vrt']);
  const [cos, sin, middle] = [30 * Math.cos(0.2), 30 * Math.sin(0.2), side / 2];
  const place = [middle * (30 - cos + sin), cos, -sin, middle * (30 + cos + sin), -sin, -cos];
  const turned = readFileSync(join(folder, 'turned.vrt'), 'utf8');
  writeFileSync(join(folder, 'turned.vrt'), turned.replace(/(?<=<GeoTransform>)[^<]*/, place.join()));
}

const isChosen = ([name]: readonly [string, ...unknown[]]): boolean =>
  chosen.length === 0 || chosen.includes(name);
const megabytes = (outcome?: Outcome): string => (outcome?.peak ? `${Math.round(outcome.peak)} MiB` : '–');
const ratio = (a = NaN, b = NaN): number => a / b;

function besidePeers(): void {
  const extent = `-te 0 0 ${30 * side} ${30 * side} -ts ${side} ${side}`;
  const deflated = '-co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES';
  const rows: [string, string, Run, number?][] = [
    ['hillshade', 'gdaldem', gdal('gdaldem hillshade plain.tif out.tif'), 0.6],
    ['slope', 'gdaldem', gdal('gdaldem slope plain.tif out.tif'), 0.5],
    ['aspect', 'gdaldem', gdal('gdaldem aspect plain.tif out.tif'), 0.5],
    ['colorize', 'gdaldem', gdal('gdaldem color-relief plain.tif colors.txt out.tif'), 0.6],
    ['contours', 'gdal_contour', gdal('gdal_contour -i 50 plain.tif out.shp'), 0.5],
    ['warp', 'gdalwarp', gdal(`gdalwarp -r bilinear ${extent} turned.vrt out.tif`), 0.3],
    ['writeGeoTiff', 'gdal_translate', gdal(`gdal_translate ${deflated} plain.tif out.tif`), 0.7],
    ['readGeoTiff', 'gdal_translate', gdal('gdal_translate tile.tif out.tif')],
    ['writePng', 'sharp', step('writePng', 'sharp'), 0.6],
    ['writeJpeg', 'sharp', step('writeJpeg', 'sharp'), 3],
    ['readJpeg', 'sharp', step('readJpeg', 'sharp'), 3],
  ];
  const columns = ['step', '@grid', 'peak', 'peer', 'its time', 'time / peer', 'size / peer'];
  const print = startTable(`First calls on ${side}×${side} cells`, columns);
  for (const [name, peer, run, atMost] of rows.filter(isChosen)) {
    const [ours, theirs] = best(step(name, 'ours'), run);
    const times = formatRatio(ratio(ours?.time, theirs?.time), { atMost });
    const sizes = formatRatio(ratio(ours?.size, theirs?.size), { atMost: 1.1 });
    print([name, formatTime(ours?.time), megabytes(ours), peer, formatTime(theirs?.time), times, sizes]);
  }
}

function besideBaseline(): void {
  const targets = {
    relief: 4,
    ambientOcclusion: 4,
    castShadows: 3,
    import: 4,
    gaussianBlur: 1.4,
    resize: 1.4,
  };
  const print = startTable('Beside GRID_BASELINE', [
    'step',
    '@grid',
    'peak',
    'baseline',
    'its peak',
    'speed-up',
  ]);
  for (const [name, atLeast] of Object.entries(targets).filter(isChosen)) {
    const [ours, theirs] = best(step(name, 'ours'), baselineFolder ? step(name, 'baseline') : undefined);
    const gain = formatRatio(ratio(theirs?.time, ours?.time), { atLeast });
    print([name, formatTime(ours?.time), megabytes(ours), formatTime(theirs?.time), megabytes(theirs), gain]);
  }
}

try {
  await writeInputs();
  besidePeers();
  besideBaseline();
} finally {
  rmSync(folder, { recursive: true });
}
