import { readImage, readRaster } from '@grid/canvas';
import { describe, expect, it } from 'vitest';
import { join, npy, pack, zip } from './support/builders.js';
import { failsWith } from './support/samples.js';

const rowsOf = async (bytes, options) => (await readRaster(bytes, options)).grid.toRows();
const SIX = [1, 2, 3, 4, 5, 6];
const ROWS = [
  [1, 2, 3],
  [4, 5, 6],
];

describe('NumPy', () => {
  const types = {
    u1: 'Uint8',
    i1: 'Int8',
    u2: 'Uint16',
    i2: 'Int16',
    u4: 'Uint32',
    i4: 'Int32',
    u8: 'BigUint64',
    i8: 'BigInt64',
    f4: 'Float32',
    f8: 'Float64',
  };
  it.each(Object.entries(types))('reads %s in each byte order and layout', async (code, type) => {
    for (const order of '<>') {
      expect(await rowsOf(npy(order + code, [2, 3], pack(type, SIX, order === '<')))).toEqual(ROWS);
      expect(
        await rowsOf(npy(order + code, [2, 3], pack(type, [1, 4, 2, 5, 3, 6], order === '<'), true)),
      ).toEqual(ROWS);
    }
  });

  it('reads halves and both kinds of long double', async () => {
    expect(await rowsOf(npy('<f2', [4], pack('Uint16', [0x3e00, 0xfc00, 1, 0x7e00])))).toEqual([
      [1.5, -Infinity, 2 ** -24, NaN],
    ]);
    expect(
      await rowsOf(
        npy('<f16', [2], pack('Uint16', [0, 0, 0, 0xc000, 0xc000, 7, 7, 7, 0, 0, 0, 0, 0, 7, 7, 7])),
      ),
    ).toEqual([[-3, 0]]);
    expect(await rowsOf(npy('<f16', [1], pack('Uint16', [0, 0, 0, 0, 0, 0, 0x8000, 0xc000])))).toEqual([
      [-3],
    ]);
  });

  it('takes a third axis as channels, and refuses a fourth', async () => {
    expect((await readImage(npy('|u1', [1, 2, 3], SIX))).toRows()).toEqual([SIX]);
    expect(await rowsOf(npy('|u1', [1, 3, 2], [1, 0, 2, 0, 3, 0]), { band: 0 })).toEqual([[1, 2, 3]]);
    expect(await rowsOf(npy('|u1', [1, 1, 6], SIX))).toEqual([SIX]);
    await failsWith(readRaster(npy('|u1', [2, 1, 1, 3], SIX)), 'FormatError', /4 dimensions/);
    await failsWith(readRaster(npy('|O', [1], SIX)), 'FormatError', /pickled/);
  });

  it('finds the one 2-D array of an archive, or asks for a key', async () => {
    const files = { 'x.npy': npy('|u1', [6], SIX), 'z.npy': npy('<i2', [2, 3], pack('Int16', SIX)) };
    expect(await rowsOf(zip(files))).toEqual(ROWS);
    expect(await rowsOf(zip(files), { key: 'x' })).toEqual([SIX]);
    await failsWith(
      readRaster(zip({ ...files, 'w.npy': files['z.npy'] })),
      'FormatError',
      /key option.*z \(2×3\), w/,
    );
    await failsWith(
      readRaster(zip({ 'z.npy': join(files['z.npy'], Buffer.alloc(1 << 20)) })),
      'FormatError',
      /promises 12/,
    );
  });
});

describe('headerless heights', () => {
  it('places an SRTM tile by its name, and marks its voids', async () => {
    // The first two heights spell the start of a JPEG.
    const bytes = pack('Int16', [-40, -200, 3, 4, -32768, 6, 7, 8, 9], false);
    const { grid, ...info } = await readRaster(new File([bytes], 's05w072.HGT'));
    expect(grid.toRows()).toEqual([
      [-40, -200, 3],
      [4, NaN, 6],
      [7, 8, 9],
    ]);
    expect(info).toMatchObject({
      format: 'hgt',
      crs: 'EPSG:4326',
      bounds: { minX: -72.25, minY: -5.25, maxX: -70.75, maxY: -3.75 },
    });
    expect((await readRaster(bytes, { name: 'N10E010/tile.hgt' })).bounds).toBeUndefined();
    await failsWith(readRaster(bytes.subarray(2), { format: 'hgt' }), 'FormatError', /cut off/);
  });

  it('takes a square, or the size and type that it is given', async () => {
    expect(await rowsOf(pack('Uint16', [1, 2, 3, 60000]), { name: 'a.raw' })).toEqual([
      [1, 2],
      [3, 60000],
    ]);
    expect(await rowsOf(pack('Uint16', SIX, false), { name: 'a.r16', width: 3, byteOrder: 'big' })).toEqual(
      ROWS,
    );
    expect(await rowsOf(pack('Float32', SIX), { width: 3, height: 2 })).toEqual(ROWS);
    await failsWith(readRaster(pack('Uint16', SIX), { name: 'a.r16' }), 'FormatError', /width, height/);
    await failsWith(
      readRaster(new Uint8Array(16), { name: 'a.raw' }),
      'FormatError',
      /4×4 of uint8 or 2×2 of float32; dtype/,
    );
    await failsWith(readRaster(new Uint8Array(18)), 'FormatError', /no known format.*\.hgt/);
  });
});
