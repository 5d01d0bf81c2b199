import { FormatError, Grid } from '@grid/core';
import { readRows, requireLength } from '../../binary/read-rows.js';
import { DEGREES } from '../../crs/system.js';
import { latin1 } from '../../io/bytes.js';
import { placeByTransform } from '../../raster/placement.js';
import type { Job } from '../../read/job.js';
import type { Stored } from '../../read/stored.js';

const VOID = -32_767;

/** In bytes: the three records before the cells, and what stands before and after each column. */
const [LABEL, DESCRIPTION, ACCURACY] = [80, 648, 2700];
const [COLUMN_HEAD, COLUMN_TAIL] = [8, 4];
const COLUMN_MARK = 0xaa;

/** Military elevation tiles, levels 0 to 2: columns from west to east, each from south to north. */
export async function decode(job: Job): Promise<Stored> {
  const text = latin1(job.head, 0, 1024);
  const at = text.indexOf('UHL');
  const field = (start: number, length: number): string => text.slice(at + start, at + start + length);
  const [width, height] = [Number(field(47, 4)), Number(field(51, 4))];
  if (at < 0 || field(LABEL, 3) !== 'DSI') throw new FormatError('the header is cut off or damaged');
  job.admit({ width, height });
  const start = at + LABEL + DESCRIPTION + ACCURACY;
  const rowStep = COLUMN_HEAD + 2 * height + COLUMN_TAIL;
  requireLength(job, start + width * rowStep);

  const grid = Grid.create({ width, height, dtype: 'int16' });
  const layout = { type: 'u2', littleEndian: false, start, rowStep, cellStep: 1 } as const;
  let x = 0;
  for await (const words of readRows(job, layout, {
    x: 0,
    y: 0,
    width: COLUMN_HEAD / 2 + height,
    height: width,
  })) {
    if (words[0] >> 8 !== COLUMN_MARK) throw new FormatError(`column ${x} is damaged`);
    for (let y = 0; y < height; y++)
      grid.data[(height - 1 - y) * width + x] = heightOf(words[COLUMN_HEAD / 2 + y]);
    x++;
  }

  // Spacings are in tenths of a second, and the origin is the centre of the south-west cell.
  const [dx, dy] = [Number(field(20, 4)) / 36_000, Number(field(24, 4)) / 36_000];
  const [west, south] = [angleOf(field(4, 8)), angleOf(field(12, 8))];
  const placement = placeByTransform([west - dx / 2, dx, 0, south + (height - 0.5) * dy, 0, -dy]);
  if (!placement) throw new FormatError("the header's position is damaged");
  const crs = field(LABEL + 144, 5) === 'WGS72' ? 'EPSG:4322' : 'EPSG:4326';
  return { grid, noData: VOID, placement, system: { crs, ground: DEGREES }, bandUnit: 1 };
}

/** A sign and a size. Some writers use the two's complement instead, which shows as an impossible depth. */
function heightOf(word: number): number {
  if (word < 0x8000) return word;
  const height = 0x8000 - word;
  return height < -16_000 && height !== VOID ? word - 0x10000 : height;
}

/** DDDMMSSH. */
function angleOf(text: string): number {
  const size = Number(text.slice(0, 3)) + Number(text.slice(3, 5)) / 60 + Number(text.slice(5, 7)) / 3600;
  return /[SW]/i.test(text[7]) ? -size : size;
}
