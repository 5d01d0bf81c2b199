import { crc32 } from 'node:zlib';

/** One row of two cells, from `left` eastwards. */
export const asciiGrid = (left: number, cells: string) =>
  `ncols 2\nnrows 1\nxllcorner ${left}\nyllcorner 0\ncellsize 1\nNODATA_value -1\n${cells}\n`;

/** A ZIP without compression. */
export function zipOf(files: Record<string, string | Uint8Array>) {
  const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
  const [parts, directory]: Buffer[][] = [[], []];
  for (const [name, content] of Object.entries(files)) {
    const data = Buffer.from(content);
    const common = Buffer.concat([
      Buffer.from([20, 0]),
      words(0, 0, crc32(data), data.length, data.length, name.length),
    ]);
    const start = Buffer.concat(parts).length;
    directory.push(
      Buffer.from('PK\x01\x02\x14\0'),
      common,
      Buffer.alloc(10),
      words(start),
      Buffer.from(name),
    );
    parts.push(Buffer.from('PK\x03\x04'), common, Buffer.from(name), data);
  }
  const [body, list] = [Buffer.concat(parts), Buffer.concat(directory)];
  const count = Object.keys(files).length;
  return Buffer.concat([
    body,
    list,
    Buffer.from('PK\x05\x06'),
    words(0, count * 0x10001, list.length, body.length),
    Buffer.alloc(2),
  ]);
}
