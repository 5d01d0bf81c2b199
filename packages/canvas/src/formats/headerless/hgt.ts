import { FormatError, Grid } from '@grid/core';
import { copySamples } from '../../binary/samples.js';
import { WGS84 } from '../../crs/system.js';
import { placeByBounds, type Placement } from '../../raster/placement.js';
import type { Job } from '../../read/job.js';
import type { Stored } from '../../read/stored.js';
import { readCells } from './raw.js';

const VOID = -32_768;

/** The tiles of 1, 3 and 30 arcseconds, and the narrow ones of high latitudes, by their bytes. */
const SIZES = [
  [3601, 3601],
  [1201, 1201],
  [121, 121],
  [1801, 3601],
];

export async function decode(job: Job): Promise<Stored> {
  const { bytes, layout } = await readCells(job, (length) => {
    const side = Math.sqrt(length / 2);
    const [width, height] = SIZES.find(([across, down]) => 2 * across * down === length) ?? [side, side];
    if (Number.isInteger(width) && width > 1) return { width, height };
    throw new FormatError(
      `the heights are cut off: ${length} bytes are not a tile, such as one of 1201×1201 or 3601×3601`,
    );
  });
  const { width, height } = layout;
  const grid = Grid.wrap({ width, height, data: copySamples(bytes, 'i2', false) });
  const placement = place(job.name, 1 / (width - 1), 1 / (height - 1));
  return { grid, noData: VOID, placement, system: placement && WGS84, bandUnit: 1 };
}

/** The name gives the centre of the south-west cell, and the outer cells lie on the edges of one degree. */
function place(name: string, x: number, y: number): Placement | undefined {
  const match = /([ns])(\d\d)_?([ew])(\d{3})/i.exec(name);
  if (!match) return undefined;
  const south = Number(match[2]) * (/n/i.test(match[1]) ? 1 : -1);
  const west = Number(match[4]) * (/e/i.test(match[3]) ? 1 : -1);
  const bounds = { minX: west - x / 2, minY: south - y / 2, maxX: west + 1 + x / 2, maxY: south + 1 + y / 2 };
  return placeByBounds(bounds, x, y);
}
