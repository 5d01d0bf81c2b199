import { parseNumber } from '@grid/core/kernel';
import { lengthOfName } from '../../crs/system.js';
import { placeByTransform } from '../../raster/placement.js';
import type { Metadata } from '../../read/stored.js';
import type { Directory } from './directory.js';
import { GEO_KEY, readKeys } from './geo-keys.js';

const PIXEL_IS_POINT = 2;

/** What the first image's tags say of the place, and of the meaning of one band's numbers. */
export async function readGeoreference(directory: Directory, band: number): Promise<Metadata> {
  const keys = await readKeys(directory);
  const system = keys.size > 0 ? await (await import('./keys-to-system.js')).systemOfKeys(keys) : undefined;
  const [left, a, b, top, d, e] = await readTransform(directory);
  const shift = keys.get(GEO_KEY.rasterType) === PIXEL_IS_POINT ? 0.5 : 0;
  const xml = await directory.text('gdalMetadata');
  const item = (role: string): string | undefined =>
    new RegExp(`sample="${band}" role="${role}">([^<]*)<`).exec(xml)?.[1];
  const [scale, offset] = ['scale', 'offset']
    .map((role) => parseNumber(item(role) ?? ''))
    .map((value) => (Number.isFinite(value) ? value : undefined));
  const isScaledInZ =
    system?.verticalCrs !== undefined && (await directory.value('samplesPerPixel', 1)) === 1;
  return {
    system,
    placement: placeByTransform([left - shift * (a + b), a, b, top - shift * (d + e), d, e]),
    noData: parseNumber((await directory.text('gdalNoData')).replace(',', '.')),
    bandUnit: lengthOfName(item('unittype')),
    details:
      (scale ?? offset) !== undefined
        ? { scale: scale ?? 1, offset: offset ?? 0 }
        : isScaledInZ
          ? await readScaleInZ(directory)
          : undefined,
  };
}

async function readTransform(directory: Directory): Promise<number[]> {
  const [scaleX, scaleY] = await directory.values('pixelScale');
  if (scaleX && scaleY && directory.count('tiepoint') >= 6) {
    const [x, y, , worldX, worldY] = await directory.values('tiepoint', 0, 6);
    // A negative scale is a writer's slip for north-up, and GDAL takes it so.
    return [worldX - x * scaleX, scaleX, 0, worldY + y * Math.abs(scaleY), 0, -Math.abs(scaleY)];
  }
  const matrix = await directory.values('transformation');
  return matrix.length === 16 ? [3, 0, 1, 7, 4, 5].map((i) => matrix[i]) : [];
}

/** With a vertical system, the heights are a third coordinate, which is scaled and tied like the others. */
async function readScaleInZ(directory: Directory): Promise<Metadata['details']> {
  const [, , scale] = await directory.values('pixelScale');
  if (!scale || directory.count('tiepoint') < 6) return undefined;
  const [, , z, , , worldZ] = await directory.values('tiepoint', 0, 6);
  const offset = worldZ - z * scale;
  return Number.isFinite(offset) && (scale !== 1 || offset !== 0) ? { scale, offset } : undefined;
}
