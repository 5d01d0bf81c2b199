import { FormatError } from '@grid/core';

/** How to make a GeoTIFF of a file that GDAL reads. */
export function convertAdvice(name: string): string {
  const plain = /^[\w.+-]+$/.test(name) ? name : 'FILE';
  return `GDAL converts it: gdal_translate ${plain} converted.tif`;
}

/** Rasters that only GDAL reads, by their first bytes, or by their names. */
const FOR_GDAL: readonly (readonly [string, RegExp | undefined, RegExp?])[] = [
  ['Erdas Imagine', /^EHFA_HEADER_TAG|^ERDAS_IMG_EXTERNAL/],
  ['JPEG 2000', /^\0\0\0\fjP {2}|^\xffO\xffQ/],
  ['ECW', undefined, /\.ecw$/i],
  ['MrSID', /^msid/],
  ['a GeoPackage or MBTiles database', /^SQLite format 3/],
  ['GRIB', /^GRIB/],
  ['HDF4', /^\cN\cC\cS\cA/],
  ['NetCDF in the CDF-5 form', /^CDF\cE/],
  ['a binary Surfer grid', /^DS[BR]B/],
  ['an Esri binary grid', /^GRID1\.2/, /\.adf$/i],
  ['a GDAL virtual raster', /^\s*<VRTDataset/],
  ['NITF', /^N[IS][TI]F0\d/],
  ['a PDS, ISIS or VICAR image', /^\s*(PDS_VERSION_ID|ODL_VERSION_ID|Object\s*=\s*IsisCube|LBLSIZE=)/],
  ['PCIDSK', /^PCIDSK /],
  ['FITS', /^SIMPLE {2}=/],
  ['Terragen terrain', /^TERRAGENTERRAIN/],
  ['binary terrain (.bt)', /^binterr/],
  ['a USGS DEM', /^[ -~]{144}( {5}\d){2}( {4}[ \d]\d| {3}\d{3})[ \d-]{6}[ \d.DE+-]{100}/],
  ['a SAGA or Idrisi grid', undefined, /\.(sdat|rst)$/i],
];

/** Other files that people try, and what to do about them. */
const OTHERS: readonly (readonly [RegExp, string])[] = [
  [
    /^PK.*(\[Content_Types\]|opendocument)|^\xd0\xcf.\xe0/s,
    'a spreadsheet or office document; save it as CSV',
  ],
  [/^.{257}ustar/s, 'a tar archive; unpack it first'],
  [
    /^(7z\xbc\xaf|Rar!|BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd)/,
    'a 7z, RAR, bzip2, xz or ZSTD archive; unpack it first',
  ],
  [/^LASF/, 'a LAS or LAZ cloud of scattered points; PDAL grids it: pdal translate FILE converted.tif'],
  [/^ENVI\s/, 'an ENVI header; open the file of cells beside it'],
  [/^%PDF/, 'a PDF, which is not supported'],
  [/^(\xef\xbb\xbf)?\s*<[!?a-z]/i, 'HTML, SVG or XML, which is not supported'],
];

export function refuseRaster(start: string, name: string): void {
  const raster = FOR_GDAL.find(([, signature, ending]) => signature?.test(start) || ending?.test(name));
  if (raster)
    throw new FormatError(`the file is ${raster[0]}, which is not supported; ${convertAdvice(name)}`);
}

export function refuseOther(start: string): void {
  const other = OTHERS.find(([signature]) => signature.test(start));
  if (other) throw new FormatError(`the file is ${other[1]}`);
}
