import { swapBytes } from '../../binary/samples.js';
import { bytesOf, concatenate, utf8 } from '../../io/bytes.js';
import type { Picture } from '../../picture/to-picture.js';

export function encode({ width, height, channels, data }: Picture): Uint8Array<ArrayBuffer> {
  const maxValue = data.BYTES_PER_ELEMENT === 2 ? 65_535 : 255;
  const type = channels === 2 ? 'GRAYSCALE_ALPHA' : 'RGB_ALPHA';
  const header = utf8(
    channels % 2 === 1
      ? `P${channels === 1 ? 5 : 6}\n${width} ${height}\n${maxValue}\n`
      : `P7\nWIDTH ${width}\nHEIGHT ${height}\nDEPTH ${channels}\nMAXVAL ${maxValue}\nTUPLTYPE ${type}\nENDHDR\n`,
  );
  const file = concatenate([header, bytesOf(data)]);
  swapBytes(file.subarray(header.length), data.BYTES_PER_ELEMENT);
  return file;
}
