import assert from 'node:assert';
import {
  contourBands,
  contours,
  difference,
  intersection,
  rasterize,
  union,
  zonalStats,
} from '@grid/canvas/vector';
import { createRandom, fractalNoise, Grid, sum } from '@grid/core';
import { createCanvas } from '@napi-rs/canvas';
import polygonClipping from 'polygon-clipping';
import { race } from '../harness/race.js';
import { formatRatio, formatTime, startTable } from '../harness/table.js';

type Ring = [number, number][];

const random = createRandom({ seed: 1 });

/** An island with bays at every scale, and vertices that jitter by `roughness` times their spacing. */
function island(vertices: number, center: number, radius: number, roughness = 2): Ring {
  const phases = Array.from({ length: 8 }, () => 2 * Math.PI * random());
  return Array.from({ length: vertices }, (_, i) => {
    const angle = (2 * Math.PI * i) / vertices;
    const bays = phases.reduce(
      (total, phase, k) => total + Math.sin(3 * 2 ** k * angle + phase) / 1.7 ** k,
      0,
    );
    const reach = radius * (0.8 + 0.08 * bays + (roughness * 2 * Math.PI * (random() - 0.5)) / vertices);
    return [center + reach * Math.cos(angle), center + reach * Math.sin(angle)];
  });
}

const areaOf = (rings: Ring[]): number =>
  rings
    .flatMap((ring) => ring.map(([x, y], i) => (x + ring.at(i - 1)![0]) * (y - ring.at(i - 1)![1])))
    .reduce((a, b) => a + b, 0) / 2;

const assertClose = (a: number, b: number, tolerance: number): void =>
  assert(Math.abs(a - b) <= tolerance * Math.abs(b), `${a} is not ${b}`);

async function measureRasterize(): Promise<void> {
  const printRow = startTable('rasterize, against a path fill and read-back', [
    'vertices on cells'.padEnd(26),
    '@grid',
    '@napi-rs/canvas',
    'ours ÷ theirs',
  ]);
  for (const [vertices, side, roughness] of [
    [1000, 1024, 2],
    [1000, 4096, 2],
    [10_000, 4096, 2],
    [100_000, 4096, 2],
    [100_000, 4096, 200],
  ]) {
    const ring = island(vertices, side / 2, side / 2, roughness);
    const ours = (): Grid => rasterize([ring], { width: side, height: side });
    const context = createCanvas(side, side).getContext('2d');
    const theirs = (): Uint8ClampedArray => {
      context.clearRect(0, 0, side, side);
      context.beginPath();
      for (const [x, y] of ring) context.lineTo(x, y);
      context.fill();
      return context.getImageData(0, 0, side, side).data;
    };
    assertClose(sum(ours()), areaOf([ring]), 1e-11);
    assertClose(sum({ width: 4 * side, height: side, data: theirs() }) / 255, areaOf([ring]), 0.02);
    const times = await race({ ours, theirs }, { rounds: 5, budget: 2000 });
    printRow([
      `${vertices}${roughness > 2 ? ' spiky' : ''} on ${side}²`,
      formatTime(times.ours),
      formatTime(times.theirs),
      formatRatio(times.ours / times.theirs, vertices === 100_000 ? { atMost: 3 } : {}),
    ]);
  }
}

async function measureZonalStats(): Promise<void> {
  const printRow = startTable('zonalStats of a polygon 40 cells wide', [
    'on 64²',
    'on 4096²',
    'large ÷ small',
  ]);
  const shape = [island(50, 30, 20)];
  const [small, large] = [64, 4096].map((side) => {
    const grid = Grid.create({ width: side, height: side, dtype: 'float32', fill: 2 });
    assertClose(zonalStats(grid, shape).sum, 2 * areaOf(shape), 1e-12);
    return () => zonalStats(grid, shape);
  });
  const times = await race({ small, large }, { rounds: 30 });
  printRow([
    formatTime(times.small),
    formatTime(times.large),
    formatRatio(times.large / times.small, { atMost: 1.5 }),
  ]);
}

function squares(count: number, offset: number): Ring[][] {
  return Array.from({ length: count ** 2 }, (_, i) => {
    const [x, y] = [(i % count) + offset, Math.floor(i / count) + offset];
    return [
      [
        [x, y],
        [x + 1, y],
        [x + 1, y + 1],
        [x, y + 1],
      ],
    ];
  });
}

async function measureBooleans(): Promise<void> {
  const printRow = startTable('Boolean operations', [
    'shapes'.padEnd(44),
    '@grid',
    'polygon-clipping',
    'theirs ÷ ours',
  ]);
  const islands = (vertices: number, roughness?: number): Ring[][][] =>
    [0, 3].map((center) => [[island(vertices, center, 100, roughness)]]);
  const tangle = (): Ring[][] => [[Array.from({ length: 60 }, () => [random(), random()])]];
  // Outlines that differ only in their last bits cross at nearly every edge, and the result must be snap rounded.
  const noisyTwins = (vertices: number): Ring[][][] => {
    const ring = island(vertices, 0, 100, 0.2);
    return [[[ring]], [[ring.map(([x, y]) => [x + 2e-14 * (random() - 0.5), y + 2e-14 * (random() - 0.5)])]]];
  };
  const operations = { union, intersection, difference };
  const cases: [keyof typeof operations, string, Ring[][][]][] = [
    ['intersection', 'two squares', [squares(1, 0), squares(1, 0.5)]],
    ['union', 'islands of 100 vertices', islands(100)],
    ['union', 'islands of 20,000', islands(20_000)],
    ['intersection', 'islands of 20,000', islands(20_000)],
    ['difference', 'islands of 20,000', islands(20_000)],
    ['union', 'spiky islands of 5,000', islands(5000, 100)],
    ['union', '2 × 900 squares that share edges', [squares(30, 0), squares(30, 10.5)]],
    ['difference', 'tangles of 60 random points', [tangle(), tangle()]],
    ['union', 'islands of 3', islands(3, 0.2)],
    ['union', 'islands of 8', islands(8, 0.2)],
    ['union', 'an island of 40 and its noisy copy', noisyTwins(40)],
  ];
  for (const [name, title, [a, b]] of cases) {
    const ours = (): Ring[][] => operations[name](a, b).coordinates;
    const theirs = (): Ring[][] => polygonClipping[name](a, b);
    let theirArea: number;
    try {
      theirArea = areaOf(theirs().flat());
    } catch {
      printRow([`${name}, ${title}`, formatTime((await race({ ours })).ours), 'throws', '–']);
      continue;
    }
    assertClose(areaOf(ours().flat()), theirArea, 1e-9);
    const times = await race({ ours, theirs }, { rounds: 40, budget: 1000 });
    printRow([
      `${name}, ${title}`,
      formatTime(times.ours),
      formatTime(times.theirs),
      formatRatio(times.theirs / times.ours, { atLeast: 1 }),
    ]);
  }
}

async function measureContours(): Promise<void> {
  const printRow = startTable('Contours of 1024² cells, at about 20 levels', ['lines', 'bands']);
  const grid = fractalNoise({ width: 1024, height: 1024, dtype: 'float32', scale: 256, seed: 1 });
  const bands = contourBands(grid, { count: 20 }).features;
  assertClose(areaOf(bands.flatMap(({ geometry }) => geometry.coordinates.flat())), 1024 ** 2, 1e-11);
  const times = await race(
    { lines: () => contours(grid, { count: 20 }), bands: () => contourBands(grid, { count: 20 }) },
    { rounds: 3 },
  );
  printRow([formatTime(times.lines), formatTime(times.bands)]);
}

await measureRasterize();
await measureZonalStats();
await measureBooleans();
await measureContours();
