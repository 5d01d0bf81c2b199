import { type Dtype, type Grid, randomUniform, toDtype } from '@grid/core';
import { createSampler, type Sampler } from '@grid/sampler';
import { ABGR8888, defSampler, FLOAT_GRAY_RANGE, FloatBuffer, IntBuffer } from '@thi.ng/pixel';
import { race } from '../../harness/race.js';
import { formatRatio, formatTime, startTable } from '../../harness/table.js';
import { requireAgreement } from '../core/agreement.js';
import { picture, terrain } from './pictures.js';

const COUNT = 1_000_000;
const DTYPES: Dtype[] = [
  'uint8',
  'uint8clamped',
  'int8',
  'uint16',
  'int16',
  'uint32',
  'int32',
  'float32',
  'float64',
];

/** What a user would write for this one dtype and layout, with no care for no-data. */
function byHand(
  { width, height, data }: Grid<Float32Array>,
  points: Float64Array,
  out: Float64Array,
): Float64Array {
  for (let i = 0; i < out.length; i++) {
    const x = Math.min(Math.max(points[2 * i] * width - 0.5, 0), width - 1);
    const y = Math.min(Math.max(points[2 * i + 1] * height - 0.5, 0), height - 1);
    const left = x | 0;
    const top = y | 0;
    const right = Math.min(left + 1, width - 1);
    const upper = top * width;
    const lower = Math.min(top + 1, height - 1) * width;
    const a = data[upper + left] + (x - left) * (data[upper + right] - data[upper + left]);
    const b = data[lower + left] + (x - left) * (data[lower + right] - data[lower + left]);
    out[i] = a + (y - top) * (b - a);
  }
  return out;
}

function oneByOne(sampler: Sampler, points: Float64Array, out: Float64Array): Float64Array {
  for (let i = 0; i < out.length; i++) out[i] = sampler.sample(points[2 * i], points[2 * i + 1]);
  return out;
}

/** Lets the engine see every dtype and filter first, as it would in a large program. */
function useEveryDtype(points: Float64Array): void {
  const few = points.subarray(0, 40_000);
  for (const dtype of DTYPES) {
    for (const filter of ['nearest', 'bilinear', 'bicubic'] as const) {
      const sampler = createSampler(toDtype(terrain(32), dtype), { filter });
      sampler.sampleMany(few);
      for (let i = 0; i < few.length; i += 2) sampler.sample(few[i], few[i + 1]);
    }
  }
}

export async function raceSampling(): Promise<void> {
  const points = randomUniform({ width: 2, height: COUNT, seed: 1 }).data;
  useEveryDtype(points);
  const row = startTable('A million bilinear samples at random points, after every dtype has been used', [
    'case                          ',
    '@grid',
    '@thi.ng/pixel',
    'by hand',
    'thi.ng ÷ @grid',
    '@grid ÷ by hand',
  ]);
  const report = (name: string, ours: number, theirs: number, hand?: number): void =>
    row([
      name,
      ...[ours, theirs, hand].map(formatTime),
      formatRatio(theirs / ours, { atLeast: 2 }),
      formatRatio(ours / (hand ?? NaN), { atMost: 1.2 }),
    ]);

  for (const size of [256, 1024, 2048]) {
    const grid = terrain(size);
    const sampler = createSampler(grid);
    const peer = defSampler(
      new FloatBuffer(size, size, FLOAT_GRAY_RANGE(0, 900), grid.data),
      'linear',
      'repeat',
    );
    const out = new Float64Array(COUNT);
    const contenders = {
      many: () => sampler.sampleMany(points, out),
      single: () => oneByOne(sampler, points, out),
      hand: () => byHand(grid, points, out),
      peer: () => {
        for (let i = 0; i < COUNT; i++) out[i] = peer(points[2 * i] * size, points[2 * i + 1] * size)[0];
        return out;
      },
    };
    const expected = contenders.hand().slice();
    for (const [name, run] of Object.entries(contenders)) requireAgreement(name, run(), expected, 1e-9);
    const times = await race(contenders);
    report(`float32 ${size}², sampleMany`, times.many, times.peer, times.hand);
    report(`float32 ${size}², sample`, times.single, times.peer, times.hand);
  }

  const size = 1024;
  const photo = picture(size, 'opaque');
  const sampler = createSampler(photo);
  const peer = defSampler(
    new IntBuffer(size, size, ABGR8888, new Uint32Array(photo.data.buffer)),
    'linear',
    'repeat',
  );
  const [colors, packed] = [new Float64Array(4 * COUNT), new Uint32Array(COUNT)];
  const times = await race({
    ours: () => sampler.sampleMany(points, colors),
    peer: () => {
      for (let i = 0; i < COUNT; i++) packed[i] = peer(points[2 * i] * size, points[2 * i + 1] * size);
    },
  });
  // The peer truncates to bytes.
  const differences = new Uint8Array(packed.buffer).map((value, i) =>
    Number(Math.abs(value - colors[i]) > 1.001),
  );
  if (differences.includes(1)) throw new Error('the RGBA samples differ');
  report(`RGBA ${size}², sampleMany`, times.ours, times.peer);
}
