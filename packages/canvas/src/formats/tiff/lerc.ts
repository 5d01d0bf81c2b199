import { FormatError } from '@grid/core';
import lerc from 'lerc';
import { sizeOf } from '../../binary/samples.js';
import { inflate, undecodable } from '../../compression/deflate.js';
import { decodeZstd } from '../../compression/zstd.js';
import { latin1, viewOf } from '../../io/bytes.js';
import type { BlockDecoder, Layout } from './layout.js';

export async function lercDecoder(
  { directory, block, stride, type, rowBytes }: Layout,
  pause: () => Promise<void>,
): Promise<BlockDecoder> {
  // There the bytes were swapped before they were taken for numbers, which LERC need not keep exactly.
  if (!directory.littleEndian && sizeOf(type) > 1)
    throw new FormatError('LERC in big-endian order is not supported');
  // The library fails on most blocks of this type.
  if (type === 'u4') throw new FormatError('LERC of uint32 is not supported');
  const [, wrapping] = await directory.values('lercParameters');
  const limit = 1024 + 2 * block.height * rowBytes;
  return async (packed, rows) => {
    const blob =
      wrapping === 1
        ? await inflate(packed, limit)
        : wrapping === 2
          ? await decodeZstd(packed, limit, pause)
          : packed;
    if (blob.length < 40 || latin1(blob, 0, 5) !== 'Lerc2')
      throw new FormatError('the LERC data is cut off or damaged');
    // The library allocates what the blob's own header asks for.
    const view = viewOf(blob);
    const version = view.getInt32(6, true);
    const [height, width, depth] = [0, 4, 8].map((at) => view.getInt32((version >= 3 ? 14 : 10) + at, true));
    if (width !== block.width || height < rows || height > block.height || (version >= 4 && depth > stride)) {
      throw new FormatError(`a LERC block of ${width}×${height} does not fit its tile`);
    }
    let decoded;
    try {
      decoded = lerc.decode(blob.slice().buffer, { returnPixelInterleavedDims: true });
    } catch (cause) {
      throw undecodable(cause);
    }
    const [values] = decoded.pixels;
    if (values?.length !== width * height * stride || values.BYTES_PER_ELEMENT !== sizeOf(type))
      throw new FormatError('this arrangement of LERC bands is not supported');
    const { mask } = decoded;
    for (let i = 0; mask && i < mask.length; i++)
      if (!mask[i]) values.fill(NaN, i * stride, (i + 1) * stride);
    return values;
  };
}
