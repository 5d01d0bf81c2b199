import { FormatError, Grid } from '@grid/core';
import { fromArrayBuffer } from 'geotiff';
import { placeRaster, type Raster, toHeights } from '../raster/raster.js';

const GEOGRAPHIC = 2;
const PIXEL_IS_POINT = 2;
const USER_DEFINED = 32767;

export async function decodeRaster(bytes: Uint8Array): Promise<Raster> {
  const image = await (await fromArrayBuffer(bytes.slice().buffer)).getImage();
  const tags = image.fileDirectory;
  if (!image.littleEndian && (await tags.loadValue('Predictor')) === 2 && image.getBitsPerSample() > 8) {
    throw new FormatError('big-endian TIFF with a horizontal predictor is not supported');
  }
  const values = await image.readRasters({ samples: [0], interleave: true });
  const marker = image.getGDALNoData() ?? undefined;
  const noData = marker !== undefined && values instanceof Float32Array ? Math.fround(marker) : marker;
  const grid = Grid.wrap({
    width: image.getWidth(),
    height: image.getHeight(),
    data: toHeights(values, noData),
  });
  if (!tags.hasTag('ModelTiepoint') && !tags.hasTag('ModelTransformation')) return { grid, format: 'tiff' };

  const keys = (image.getGeoKeys() ?? {}) as Partial<Record<string, number>>;
  const [west, south, east, north] = image.getBoundingBox();
  const shift = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0.5 : 0;
  const dx = (shift * (east - west)) / grid.width,
    dy = (shift * (north - south)) / grid.height;
  const bounds = { minX: west - dx, minY: south + dy, maxX: east - dx, maxY: north + dy };
  const code = keys.ProjectedCSTypeGeoKey ?? keys.GeographicTypeGeoKey ?? USER_DEFINED;
  return {
    grid,
    format: 'tiff',
    ...placeRaster(grid, bounds, keys.GTModelTypeGeoKey === GEOGRAPHIC),
    ...(code !== USER_DEFINED && { crs: `EPSG:${code}` }),
  };
}
