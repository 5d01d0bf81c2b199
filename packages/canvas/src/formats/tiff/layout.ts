import { FormatError, type NumericArray, type Size } from '@grid/core';
import { isSampleType, type SampleType } from '../../binary/samples.js';
import type { Directory } from './directory.js';
import { PHOTOMETRIC, SAMPLE_KINDS } from './tags.js';

/** Gives the samples of at least the first `rows` rows of a block. */
export type BlockDecoder = (packed: Uint8Array, rows: number) => Promise<NumericArray>;

/** How one image's samples are cut into blocks, which are strips or tiles. */
export interface Layout extends Size {
  readonly directory: Directory;
  readonly bands: number;
  readonly bits: number;
  /** What holds a sample once it is unpacked. */
  readonly type: SampleType;
  readonly isTiled: boolean;
  readonly block: Size;
  /** Samples of a pixel within one block: all of them, or 1 where each band has blocks of its own. */
  readonly stride: number;
  readonly rowBytes: number;
  readonly compression: number;
  readonly predictor: number;
  readonly photometric: number;
  readonly isBitReversed: boolean;
}

export async function readSize(directory: Directory): Promise<Size> {
  return { width: await directory.value('width'), height: await directory.value('height') };
}

export async function readLayout(directory: Directory): Promise<Layout> {
  const { width, height } = await readSize(directory);
  const bands = await directory.value('samplesPerPixel', 1);
  const bits = await directory.value('bitsPerSample', 1);
  const isTiled = directory.count('tileWidth') > 0;
  const block = isTiled
    ? { width: await directory.value('tileWidth'), height: await directory.value('tileHeight') }
    : { width, height: Math.min(height, (await directory.value('rowsPerStrip', 0)) || height) };
  if (width * height * bands * block.width * block.height === 0)
    throw new FormatError('the picture, its tiles or its pixels are declared empty');
  if ((await directory.values('bitsPerSample')).subarray(0, bands).some((other) => other !== bits))
    throw new FormatError('bands of different depths are not supported');
  const stride = (await directory.value('planarConfiguration', 1)) === 2 ? 1 : bands;
  return {
    directory,
    width,
    height,
    bands,
    bits,
    isTiled,
    block,
    stride,
    type: sampleType(await directory.value('sampleFormat', 1), bits),
    rowBytes: Math.ceil((block.width * stride * bits) / 8),
    compression: await directory.value('compression', 1),
    predictor: await directory.value('predictor', 1),
    photometric: await directory.value('photometric', bands >= 3 ? PHOTOMETRIC.rgb : PHOTOMETRIC.blackIsZero),
    isBitReversed: (await directory.value('fillOrder', 1)) === 2,
  };
}

function sampleType(format: number, bits: number): SampleType {
  const kind = SAMPLE_KINDS[format];
  const whole = `${kind}${bits / 8}`;
  if (isSampleType(whole)) return whole;
  if (kind === 'u' && bits > 0 && bits < 32 && bits !== 24) return bits < 8 ? 'u1' : bits < 16 ? 'u2' : 'u4';
  throw new FormatError(
    `${format > 4 ? 'complex samples' : `samples of ${bits} bits in format ${format}`} are not supported`,
  );
}
