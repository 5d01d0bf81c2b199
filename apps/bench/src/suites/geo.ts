// Usage: npm run bench -- geo. The comparison needs gdalwarp on the path.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readRaster } from '@grid/canvas';
import { terrainMesh } from '@grid/canvas/mesh';
import { fractalNoise } from '@grid/core';
import { cropRaster, mosaic, renderTile, reproject, type ReprojectOptions, tilesCovering } from '@grid/geo';
import { race } from '../harness/race.js';
import { formatRatio, formatTime, startTable } from '../harness/table.js';

const SIDE = 3601;
const CRS = 'EPSG:32632';

/** In a process of its own: the first call's time, and the peak memory that it adds beyond its result. */
function measureFirstCall(): void {
  const grid = { width: SIDE, height: SIDE, data: new Float32Array(SIDE * SIDE).fill(1) };
  const raster = { grid, crs: 'EPSG:4326', bounds: { minX: 7, minY: 46, maxX: 8, maxY: 47 } };
  const [before, start] = [process.memoryUsage().rss, performance.now()];
  const { data } = reproject(raster, { crs: CRS }).grid;
  const time = performance.now() - start;
  const added = 1024 * process.resourceUsage().maxRSS - before;
  console.log(
    JSON.stringify({
      time,
      memory: (grid.data.byteLength + added) / (grid.data.byteLength + data.byteLength),
    }),
  );
}

async function compare(folder: string): Promise<void> {
  const child = spawnSync(process.execPath, [fileURLToPath(import.meta.url), '--first-call'], {
    encoding: 'utf8',
  });
  const first = JSON.parse(child.stdout) as { time: number; memory: number };
  const file = join(folder, 'N46E007.hgt');
  const { data } = fractalNoise({ width: SIDE, height: SIDE, dtype: 'float32', max: 4000, seed: 1 });
  writeFileSync(file, Buffer.from(Int16Array.from(data).buffer).swap16());
  const raster = await readRaster(file);
  const hasGdal = spawnSync('gdalwarp', ['--version']).status === 0;

  // gdalwarp writes to memory. Its start and its reading are timed on a result of one cell, and taken off.
  const gdalwarp = (...flags: string[]): void => {
    const common = ['-q', '-of', 'MEM', '-ot', 'Float32', '-wm', '500', '-t_srs', CRS];
    if (hasGdal && spawnSync('gdalwarp', [...common, ...flags, file, 'result']).status !== 0)
      throw new Error('gdalwarp failed');
  };
  const row = startTable(`${SIDE}² SRTM tile to UTM`, ['filter and cells', 'reproject', 'gdalwarp', 'ratio']);
  const cases: [string, Omit<ReprojectOptions, 'crs'>, string[]][] = [
    ['bilinear', {}, ['-r', 'bilinear']],
    ['bicubic', { filter: 'bicubic' }, ['-r', 'cubic']],
    ['nearest', { filter: 'nearest' }, ['-r', 'near']],
    ['area, 90 m', { filter: 'area', cellSize: 90 }, ['-r', 'average', '-tr', '90', '90']],
  ];
  for (const [name, options, flags] of cases) {
    const { ours, gdal, idle } = await race(
      {
        ours: () => reproject(raster, { crs: CRS, ...options }),
        gdal: () => gdalwarp(...flags),
        idle: () => gdalwarp('-ts', '1', '1'),
      },
      { rounds: 3, budget: 3000 },
    );
    const theirs = hasGdal ? gdal - idle : undefined;
    row([name, formatTime(ours), formatTime(theirs), formatRatio(ours / (theirs ?? NaN), { atMost: 0.5 })]);
  }
  console.log(
    `\nFirst call: ${formatTime(first.time)}. Peak memory over source and result: ${formatRatio(first.memory, { atMost: 1.25 })}`,
  );

  const part = cropRaster(raster, { window: { x: 0, y: 0, width: 1201, height: 1201 } });
  const tiles = tilesCovering(raster, { z: 12 });
  const times = await race(
    {
      'renderTile, zoom 12': () => renderTile(raster, tiles[tiles.length >> 1]),
      'renderTile, zoom 5': () => renderTile(raster, tilesCovering(raster, { z: 5 })[0]),
      'mosaic of two tiles': () => mosaic([raster, raster]),
      'terrainMesh, 1201², 40 m': () => terrainMesh(part, { maxError: 40 }),
    },
    { rounds: 3, budget: 3000 },
  );
  const other = startTable('Other jobs', ['job', 'time']);
  for (const [name, time] of Object.entries(times)) other([name, formatTime(time)]);
}

if (process.argv.includes('--first-call')) measureFirstCall();
else {
  const folder = mkdtempSync(join(tmpdir(), 'grid-geo-'));
  await compare(folder).finally(() => rmSync(folder, { recursive: true }));
}
