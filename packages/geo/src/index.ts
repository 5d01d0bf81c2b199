export { cellAreas } from './measures/cell-areas.js';
export { groundArea, groundLength } from './measures/ground.js';
export { type GroundProfile, heightsAt, profileAlong, type ProfileAlongOptions } from './measures/heights.js';
export { cropRaster, type CropRasterOptions } from './rasters/crop.js';
export { mosaic, type MosaicOptions } from './rasters/mosaic.js';
export type { MaxCellsOption } from './rasters/placed.js';
export { resizeRaster, type ResizeRasterOptions } from './rasters/resize.js';
export { withCrs } from './rasters/with-crs.js';
export { type FilterOption, reproject, type ReprojectOptions } from './reproject/reproject.js';
export { type GeoJson, type Polygons, transformGeoJson } from './shapes/geojson.js';
export { type Position, type TransformOptions, transformPoints } from './shapes/points.js';
export type { Crs, CrsOption } from './systems/system.js';
export {
  renderTile,
  type RenderTileOptions,
  type Tile,
  tileBounds,
  tilesCovering,
  type TilesCoveringOptions,
} from './tiles/tiles.js';
