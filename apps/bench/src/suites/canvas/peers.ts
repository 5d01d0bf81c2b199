import { fromArrayBuffer } from 'geotiff';
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';

/** Each with the options under which it keeps all bits and does the least work. */
export const PEERS = {
  pngjs: (bytes: Uint8Array): ArrayLike<number> =>
    PNG.sync.read(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), { skipRescale: true }).data,
  'jpeg-js': (bytes: Uint8Array): ArrayLike<number> =>
    jpeg.decode(bytes, { useTArray: true, formatAsRGBA: false, maxMemoryUsageInMB: 4096 }).data,
  async geotiff(bytes: Uint8Array): Promise<ArrayLike<number>> {
    const image = await (await fromArrayBuffer(bytes.buffer as ArrayBuffer)).getImage();
    const [band] = await image.readRasters({ samples: [0] });
    return band;
  },
};
