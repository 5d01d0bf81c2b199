export type { Bounds, Raster, RasterInfo } from '@grid/core';
export { fromCanvas, type FromCanvasOptions, fromImage, type ImageLike } from './canvas/from-canvas.js';
export { asImageData, fromImageData, toImageData } from './canvas/image-data.js';
export type { CanvasLike, ContextLike, CreateCanvasOption } from './canvas/surface.js';
export {
  drawGrid,
  type DrawGridOptions,
  toCanvas,
  type ToCanvasOptions,
  toImageBitmap,
} from './canvas/to-canvas.js';
export type { ColorMapName } from './color/color-maps.js';
export type { ColorMap, ColorStop } from './color/color-scale.js';
export type { Color } from './color/parse-color.js';
export { colorize } from './color/colorize.js';
export type { ColorizeOptions } from './color/paint.js';
export type { ValueRange } from './color/range.js';
export { type GrayFunction, toGray, type ToGrayOptions } from './color/to-gray.js';
export type { RemoteOptions } from './io/http-client.js';
export type { Source } from './io/source.js';
export {
  openRaster,
  type OpenRasterOptions,
  type RasterFile,
  type ReadWindowOptions,
} from './read/open-raster.js';
export type { Format, ReadOptions, ReadRasterOptions } from './read/options.js';
export { readImage } from './read/read-image.js';
export { readRaster, readRasterInfo } from './read/read-raster.js';
export { readTable } from './read/read-table.js';
export type { ReadTableOptions, Table } from './read/table-options.js';
export type { RasterLike } from './write/arguments.js';
export type { RasterMetadata } from './write/metadata.js';
export {
  type CsvOptions,
  encodeAsciiGrid,
  encodeCsv,
  encodeGeoTiff,
  encodeJpeg,
  encodeNetpbm,
  encodeNpy,
  encodePng,
  type GeoTiffOptions,
  type JpegOptions,
  type EncodePngOptions,
  type PngOptions,
} from './write/encode.js';
export { writeImage, type WriteImageOptions } from './write/write-file.js';
export { writeRaster, type WriteRasterOptions } from './write/write-raster.js';
