import { utf8 } from '../../io/bytes.js';
import type { RasterToWrite } from '../../write/arguments.js';
import { UNIT_NAMES } from '../../write/side-files.js';
import { packKeys } from './geo-keys.js';
import { keysOfSystem } from './system-to-keys.js';
import type { Tags } from './write-file.js';

/** The tags for a raster's transform and system, and for what its numbers mean. */
export async function placeTags(raster: RasterToWrite): Promise<Tags> {
  const keys = await keysOfSystem(raster.system);
  return {
    ...transformTags(raster),
    ...(keys.size > 0 && packKeys(keys)),
    gdalMetadata: bandMetadata(raster),
  };
}

function transformTags({ grid, transform, system, scale = 1, offset = 0 }: RasterToWrite): Tags {
  if (!transform) return {};
  const [left, a, b, top, d, e] = transform;
  if (b !== 0 || d !== 0 || a < 0 || e > 0)
    return { transformation: Float64Array.of(a, b, 0, left, d, e, 0, top, 0, 0, 0, 0, 0, 0, 0, 1) };
  const [scaleZ, tieZ] = system.verticalCrs && grid.channels === 1 ? [scale, offset] : [0, 0];
  return { pixelScale: Float64Array.of(a, -e, scaleZ), tiepoint: Float64Array.of(0, 0, 0, left, top, tieZ) };
}

function bandMetadata({ grid, scale, offset, heightUnit }: RasterToWrite): Uint8Array | undefined {
  const roles = Object.entries({
    ...((scale ?? offset) !== undefined && { scale: scale ?? 1, offset: offset ?? 0 }),
    ...(heightUnit && { unittype: UNIT_NAMES[heightUnit] }),
  });
  const items = [...Array(grid.channels).keys()].flatMap((band) =>
    roles.map(
      ([role, value]) => `<Item name="${role.toUpperCase()}" sample="${band}" role="${role}">${value}</Item>`,
    ),
  );
  return items.length > 0 ? utf8(`<GDALMetadata>${items.join('')}</GDALMetadata>\0`) : undefined;
}
