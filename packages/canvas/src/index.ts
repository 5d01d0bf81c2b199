export type { ColorMapName } from './color/color-maps.js';
export { colorize, type ColorizeOptions } from './color/colorize.js';
export type { Source } from './io/source.js';
export { encodePng, writeImage } from './io/write-image.js';
export type { Bounds, Raster } from './raster/raster.js';
export { readRaster } from './raster/read-raster.js';
