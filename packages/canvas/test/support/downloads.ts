// Elevation files put together from their specifications. Each holds ROWS, where it can.
import { gzipSync } from 'node:zlib';
import { join, pack, tiff, zip } from './builders.js';

export const ROWS = [
  [1, 2, 3],
  [4, NaN, 6],
];
export const BOUNDS = { minX: 500, minY: 880, maxX: 530, maxY: 900 };
const CELLS = [1, 2, 3, 4, -99, 6];

export const filesOf = (contents) => Object.entries(contents).map(([name, bytes]) => new File([bytes], name));

export const plainTiff = (tags = {}, cells = CELLS) =>
  tiff([{ tags: { 256: 3, 257: 2, 258: 16, 339: 2, ...tags }, blocks: [pack('Int16', cells)] }]);

export const ASC =
  'ncols 3\nnrows 2\nxllcorner 500\nyllcorner 880\ncellsize 10\nNODATA_value -99\n1 2 3\n4 -99 6\n';

const ESRI_NAD83 =
  'GEOGCS["GCS_North_American_1983",DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';

/** As Esri's software writes EPSG:2227 with EPSG:5703. */
export const COMPOUND_PRJ = `PROJCS["NAD_1983_StatePlane_California_III_FIPS_0403_Feet",${ESRI_NAD83},PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",6561666.666666666],PARAMETER["False_Northing",1640416.666666667],PARAMETER["Central_Meridian",-120.5],PARAMETER["Standard_Parallel_1",37.06666666666667],PARAMETER["Standard_Parallel_2",38.43333333333333],PARAMETER["Latitude_Of_Origin",36.5],UNIT["Foot_US",0.3048006096012192]],VERTCS["NAVD_1988",VDATUM["North_American_Vertical_Datum_1988"],PARAMETER["Vertical_Shift",0.0],PARAMETER["Direction",1.0],UNIT["Meter",1.0]]`;

export const OLD_ALBERS_PRJ =
  'Projection ALBERS\nDatum NAD83\nZunits FEET\nUnits METERS\nParameters\n 29 30 0.0 /* 1st standard parallel\n 45 30 0.0\n-96 0 0.0\n 23 0 0.0\n0.0 /* false easting\n0.0\n';

const words = (...values) => pack('Uint32', values, false);
const padded = (bytes) => join(bytes, Buffer.alloc(-bytes.length & 3));
const named = (name) => join(words(name.length), padded(join(name)));
const NC_TYPES = { Int8: 1, Int16: 3, Float32: 5, Float64: 6 };

/** Classic NetCDF. A variable is `[dimensions, type, values, attributes]`, and a dimension of size 0 has `records`. */
export function netcdf(sizes, variables, records = 0) {
  const list = (tag, items) => join(words(items.length ? tag : 0, items.length), ...items);
  const attribute = ([name, value]) =>
    typeof value === 'string'
      ? join(named(name), words(2, value.length), padded(join(value)))
      : join(named(name), words(6, [value].flat().length), pack('Float64', [value].flat(), false));
  const entries = Object.entries(variables);
  const bodies = entries.map(([, [, type, values]]) => padded(pack(type, values, false)));
  const header = (start) =>
    join(
      'CDF\x01',
      words(records),
      list(
        10,
        Object.entries(sizes).map(([name, size]) => join(named(name), words(size))),
      ),
      words(0, 0),
      list(
        11,
        entries.map(([name, [dimensions, type, , attributes = {}]], i) =>
          join(
            named(name),
            words(dimensions.length, ...dimensions.map((dimension) => Object.keys(sizes).indexOf(dimension))),
            list(12, Object.entries(attributes).map(attribute)),
            words(NC_TYPES[type], bodies[i].length, start + join(...bodies.slice(0, i)).length),
          ),
        ),
      ),
    );
  return join(header(header(0).length), ...bodies);
}

export const AXES = {
  x: [['x'], 'Float64', [505, 515, 525], { units: 'm' }],
  y: [['y'], 'Float32', [885, 895]],
};

/** Three columns of two heights from south to north, 30″ apart, from 7° W and 46° S. */
export function dted(columns) {
  const label = 'UHL10070000W0460000S03000300'.padEnd(47) + '00030002';
  const column = (heights, i) => join([0xaa, 0, 0, i, 0, i, 0, 0], pack('Uint16', heights, false), words(0));
  return join(label.padEnd(80), 'DSI'.padEnd(648), 'ACC'.padEnd(2700), ...columns.map(column));
}

const ENVI =
  'ENVI\ndescription = {a\n b = c}\nsamples = 3\nlines   = 2\nheader offset = 1\ndata type = 3\nbyte order = 1\nmap info = {UTM, 2, 1, 510, 900, 10, 10, 32, South, WGS-84}\ndata ignore value = -99\n';
const TRANSFORM = '<GeoTransform>5e2, 10, 0, 900, 0, -10</GeoTransform>';
const NO_DATA = '<PAMRasterBand band="1"><NoDataValue>-99</NoDataValue></PAMRasterBand>';

/** The files of one download each, the raster first. All lie at BOUNDS. */
export const DOWNLOADS = {
  'a .bil': {
    'a.bil': pack('Int16', CELLS, false),
    'a.hdr':
      'NROWS 2\r\nNCOLS 3\r\nNBITS 16\r\nULXMAP 505\r\nULYMAP 895\r\nXDIM 10\r\nYDIM 10\r\nNODATA -99\r\n',
  },
  'a .flt in capitals': {
    'A.FLT': pack('Float32', CELLS),
    'A.HDR':
      'ncols 3\nnrows 2\nxllcorner 500\nyllcorner 880\ncellsize 10\nNODATA_value -99\nbyteorder LSBFIRST\n',
    'A.PRJ': OLD_ALBERS_PRJ,
  },
  ENVI: { 'a.raw': join([7], pack('Int32', CELLS, false)), 'a.raw.hdr': ENVI },
  Surfer: { 'a.grd': 'DSAA\r\n3 2\r\n505 525\r\n885 895\r\n1 6\r\n4 1.70141e+038 6\r\n\r\n1 2 3\r\n' },
  GRASS: { 'a.txt': 'north: 900\nsouth: 880\neast: 530\nwest: 500\nrows: 2\ncols: 3\n1 2 3\n4 * 6\n' },
  'XYZ in any order': { 'a.xyz': '525 885 6\n505 895 1\n525 895 3\n505 885 4\n515 895 2\n' },
  'XYZ with named columns': {
    'a.xyz': 'id;Northing;Easting;Z\n1;885;525;6,0\n2;895;505;1\n3;895;525;3\n4;885;505;4\n5;895;515;2\n',
  },
  NetCDF: {
    'a.nc': netcdf(
      { y: 2, x: 3 },
      { ...AXES, h: [['y', 'x'], 'Int16', [4, -99, 6, 1, 2, 3], { _FillValue: -99 }] },
    ),
  },
  'NetCDF by columns, in a record': {
    'a.nc': netcdf(
      { t: 0, y: 2, x: 3 },
      { ...AXES, h: [['t', 'x', 'y'], 'Float32', [4, 1, 77, 2, 6, 3], { valid_range: [0, 9] }] },
      1,
    ),
  },
  'an ASCII grid with a .prj': { 'a.asc': ASC, 'a.prj': COMPOUND_PRJ },
  'a world file that runs north': {
    'a.tif': plainTiff({ 42113: '-99' }, [4, -99, 6, 1, 2, 3]),
    'a.tfw': '10\n0\n0\n10\n505\n885\n',
  },
  'an .aux.xml': {
    'a.tif': plainTiff(),
    'a.tif.aux.xml': `<PAMDataset><SRS>EPSG:2227+6360</SRS>${TRANSFORM}${NO_DATA}</PAMDataset>`,
  },
  'a .msk': {
    'a.tif': plainTiff(),
    'a.tif.msk': plainTiff({}, [9, 9, 9, 9, 0, 9]),
    'a.wld': '10 0 0 -10 505 895',
  },
  gzip: { 'a.asc.gz': gzipSync(ASC) },
  'ZIP with clutter': {
    'a.zip': zip({
      'preview.jpg': join('x'),
      'readme.txt': join('x'),
      '__MACOSX/d/._a.asc': join('x'),
      'd/a.asc.gz': gzipSync(ASC),
    }),
  },
};
