// Times one step as the first call of a new process. Arguments: the step, who runs it, the inputs' folder, the side.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type * as Canvas from '@grid/canvas';
import type * as Vector from '@grid/canvas/vector';
import type * as Core from '@grid/core';
import type * as Sampler from '@grid/sampler';
import { importBaseline } from '../../harness/baseline.js';

type Work = () => unknown;

const [name, who, folder] = process.argv.slice(2);
const side = Number(process.argv[5]);

const load = async <Entry>(entry: string): Promise<Entry> =>
  (who === 'baseline' ? importBaseline(entry) : import(`@grid/${entry}`)) as Promise<Entry>;
const core = () => load<typeof Core>('core');
const canvas = () => load<typeof Canvas>('canvas');
const sampler = () => load<typeof Sampler>('sampler');

/** In a virtual machine, pages that only the system has written are slow at first. A decoded grid has none such. */
function bytes(file: string): Buffer {
  const contents = readFileSync(join(folder, file));
  return contents.reverse().reverse();
}

const floats = (file: string) => ({ width: side, height: side, data: new Float32Array(bytes(file).buffer) });
const picture = () => ({ width: side, height: side, channels: 4 as const, data: bytes('picture.raw') });

/** The input is read before the clock starts. */
function withInput<Input>(input: Input, work: (input: Input) => unknown): Work {
  return () => work(input);
}

const terrain =
  (measure: 'hillshade' | 'slope' | 'aspect' | 'ambientOcclusion' | 'castShadows') => async () => {
    const run: (grid: ReturnType<typeof floats>, options: { cellSize: number }) => unknown = (await core())[
      measure
    ];
    return withInput(floats('heights.raw'), (heights) => run(heights, { cellSize: 30 }));
  };

const OURS: Record<string, () => Promise<Work>> = {
  hillshade: terrain('hillshade'),
  slope: terrain('slope'),
  aspect: terrain('aspect'),
  ambientOcclusion: terrain('ambientOcclusion'),
  castShadows: terrain('castShadows'),
  async colorize() {
    const [{ colorize }, shade] = [await canvas(), floats('shade.raw')];
    return withInput(floats('heights.raw'), (heights) => colorize(heights, { colorMap: 'terrain', shade }));
  },
  async contours() {
    const { contours } = await load<typeof Vector>('canvas/vector');
    return withInput(floats('heights.raw'), (heights) => contours(heights, { interval: 50 }));
  },
  async warp() {
    const { warp } = await sampler();
    const [cos, sin, middle] = [Math.cos(0.2), Math.sin(0.2), side / 2];
    const turn = [
      [cos, -sin, middle * (1 - cos + sin)],
      [sin, cos, middle * (1 - cos - sin)],
    ];
    return withInput(floats('heights.raw'), (heights) => warp(heights, turn, { filter: 'bilinear' }));
  },
  async gaussianBlur() {
    const { gaussianBlur } = await core();
    return withInput(floats('heights.raw'), (heights) => gaussianBlur(heights, 2));
  },
  async resize() {
    const { resize } = await sampler();
    const width = Math.round(side * 0.7);
    return withInput(floats('heights.raw'), (heights) => resize(heights, { width, filter: 'bicubic' }));
  },
  async writeGeoTiff() {
    const { encodeGeoTiff } = await canvas();
    return withInput(floats('heights.raw'), (heights) => encodeGeoTiff(heights));
  },
  async readGeoTiff() {
    const { readRaster } = await canvas();
    return () => readRaster(join(folder, 'tile.tif'));
  },
  async writePng() {
    const { encodePng } = await canvas();
    return withInput(picture(), (pixels) => encodePng(pixels));
  },
  async writeJpeg() {
    const { encodeJpeg } = await canvas();
    return withInput(picture(), (pixels) => encodeJpeg(pixels));
  },
  async readJpeg() {
    const { readImage } = await canvas();
    return withInput(bytes('picture.jpg'), (file) => readImage(file));
  },
  import: () => Promise.resolve(() => load('linalg')),
};

async function bySharp(): Promise<Work> {
  const { default: sharp } = await import('sharp');
  if (name === 'readJpeg') return withInput(bytes('picture.jpg'), (file) => sharp(file).raw().toBuffer());
  return withInput(picture(), ({ data, ...raw }) => {
    const image = sharp(data, { raw, limitInputPixels: false });
    return (
      name === 'writePng'
        ? image.png({ adaptiveFiltering: true })
        : image.jpeg({ quality: 90, chromaSubsampling: '4:4:4' })
    ).toBuffer();
  });
}

const work = await (who === 'sharp' ? bySharp() : OURS[name]());
const start = performance.now();
const result = await work();
const time = performance.now() - start;
console.log(JSON.stringify({ time, size: result instanceof Uint8Array ? result.length : undefined }));
