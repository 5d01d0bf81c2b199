// Files put together byte by byte from their specifications, apart from the package's own writers.
import { crc32, deflateRawSync, deflateSync } from 'node:zlib';

/** Numbers in a binary type that is named as DataView names it. */
export function pack(type, values, littleEndian = true) {
  const size = Number(/\d+/.exec(type)[0]) / 8;
  const view = new DataView(new ArrayBuffer(size * values.length));
  values.forEach((value, i) =>
    view[`set${type}`](i * size, type.startsWith('Big') ? BigInt(value) : value, littleEndian),
  );
  return Buffer.from(view.buffer);
}

export const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));

export function pngChunk(type, body) {
  return join(
    pack('Uint32', [body.length], false),
    type,
    body,
    pack('Uint32', [crc32(join(type, body))], false),
  );
}

export function png({ width, height, depth = 8, colorType = 0, rows, chunks = [] }) {
  const header = join(pack('Uint32', [width, height], false), [depth, colorType, 0, 0, 0]);
  return join(
    '\x89PNG\r\n\x1a\n',
    pngChunk('IHDR', header),
    ...chunks,
    pngChunk('IDAT', deflateSync(Buffer.from(rows))),
    pngChunk('IEND', ''),
  );
}

export function npy(descr, shape, body, fortran = false) {
  const header = `{'descr': '${descr}', 'fortran_order': ${fortran ? 'True' : 'False'}, 'shape': (${shape.join(', ')},), }\n`;
  return join('\x93NUMPY\x01\x00', pack('Uint16', [header.length]), header, body);
}

export function zip(files) {
  let [body, list] = [join(), join()];
  for (const [name, bytes] of Object.entries(files)) {
    const packed = deflateRawSync(bytes);
    const fields = join(
      pack('Uint16', [20, 0, 8, 0, 0]),
      pack('Uint32', [crc32(bytes), packed.length, bytes.length]),
      pack('Uint16', [name.length, 0]),
    );
    list = join(list, 'PK\x01\x02\x14\x00', fields, Buffer.alloc(10), pack('Uint32', [body.length]), name);
    body = join(body, 'PK\x03\x04', fields, name, packed);
  }
  const count = Object.keys(files).length;
  return join(
    body,
    list,
    'PK\x05\x06',
    pack('Uint16', [0, 0, count, count]),
    pack('Uint32', [list.length, body.length]),
    '\0\0',
  );
}

/** Each image is `{ tags, blocks }`, with tags by number. Whole numbers go in as LONG, and `{ doubles }` as DOUBLE. */
export function tiff(images, littleEndian = true) {
  const number = (type, ...values) => pack(type, values, littleEndian);
  let file = join(littleEndian ? 'II' : 'MM', number('Uint16', 42), number('Uint32', 0));
  let link = 4;
  const append = (bytes) => (file = join(file, bytes)).length - bytes.length;
  for (const { tags, blocks } of images) {
    const [offsets, lengths] = 322 in tags ? [324, 325] : [273, 279];
    const all = {
      [offsets]: blocks.map((block) => (block.length ? append(block) : 0)),
      [lengths]: blocks.map((block) => block.length),
      ...tags,
    };
    const entries = Object.entries(all).map(([tag, value]) => {
      const [type, size, bytes] =
        typeof value === 'string'
          ? [2, 1, join(value, '\0')]
          : value.doubles
            ? [12, 8, number('Float64', ...value.doubles)]
            : [4, 4, number('Uint32', ...[value].flat())];
      const slot =
        bytes.length > 4 ? number('Uint32', append(bytes)) : join(bytes, Buffer.alloc(4 - bytes.length));
      return join(number('Uint16', Number(tag), type), number('Uint32', bytes.length / size), slot);
    });
    const start = append(join(number('Uint16', entries.length), ...entries, number('Uint32', 0)));
    file.set(number('Uint32', start), link);
    link = file.length - 4;
  }
  return file;
}

export function bmp({ width, height, bits, method = 0, table = [], pixels }) {
  const info = join(
    pack('Int32', [40, width, height]),
    pack('Uint16', [1, bits]),
    pack('Uint32', [method, 0, 0, 0, 0, 0]),
    pack('Uint32', table),
  );
  return join('BM', pack('Uint32', [14 + info.length + pixels.length, 0, 14 + info.length]), info, pixels);
}
