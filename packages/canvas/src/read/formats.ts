import { FormatError } from '@grid/core';
import { latin1 } from '../io/bytes.js';
import type { SideFiles } from '../side-files/side-files.js';
import { textDecoderFor } from '../text/encoding.js';
import type { Format, ReadOptions } from './options.js';
import type { Codec } from './codec.js';
import { refuseOther, refuseRaster } from './unreadable.js';

interface FormatEntry {
  readonly label: string;
  /** Tested on the first bytes. */
  readonly signature?: RegExp;
  /** A signature so short that headerless heights may start with it by chance. */
  readonly hint?: RegExp;
  load(): Promise<Codec>;
}

const netpbm = (): Promise<Codec> => import('../formats/netpbm/decode.js');
const labelled = async (): Promise<Codec> => (await import('../formats/labelled/decode.js')).codec;
const foreign = (format: Format) => async (): Promise<Codec> =>
  (await import('../formats/foreign/decode.js')).foreignCodec(format, FORMATS[format].label);

export const FORMATS: Record<Format, FormatEntry> = {
  png: { label: 'PNG', signature: /^.PNG/s, load: () => import('../formats/png/decode.js') },
  jpeg: {
    label: 'JPEG',
    signature: /^\xff\xd8\xff...(JFIF|Exif)/s,
    hint: /^\xff\xd8\xff/,
    load: () => import('../formats/jpeg/decode.js'),
  },
  tiff: { label: 'TIFF', signature: /^(II[*+]\0|MM\0[*+])/, load: () => import('../formats/tiff/decode.js') },
  netpbm: {
    label: 'Netpbm',
    signature: /^P[1-6]\s+\d+\s+\d+\s/,
    hint: /^P([1-6]\s*#|[1-6]\s+(\d|$)|7\s+[#WHDMT])/,
    load: netpbm,
  },
  pfm: { label: 'PFM', signature: /^P[Ff]\s+\d+\s/, load: netpbm },
  bmp: {
    label: 'BMP',
    signature: /^BM.{12}[\f(48@l|]\0\0\0/s,
    load: () => import('../formats/bmp/decode.js'),
  },
  npy: { label: 'NumPy .npy', signature: /^\x93NUMPY/, load: () => import('../formats/numpy/npy.js') },
  npz: {
    label: 'NumPy .npz',
    signature: /^PK.{28}[^\0]*?\.npy/s,
    load: () => import('../formats/numpy/npz.js'),
  },
  webp: { label: 'WebP', signature: /^RIFF....WEBP/s, load: foreign('webp') },
  avif: { label: 'AVIF', signature: /^....ftyp(.{4}){0,8}avi[fs]/s, load: foreign('avif') },
  heic: { label: 'HEIC', signature: /^....ftyp(hei[cxms]|hev[cx]|m[is]f1)/s, load: foreign('heic') },
  gif: { label: 'GIF', signature: /^GIF8[79]a/, load: foreign('gif') },
  jxl: { label: 'JPEG XL', signature: /^\0\0\0\fJXL /, hint: /^\xff\n/, load: foreign('jxl') },
  ico: { label: 'ICO', hint: /^\0\0[^\0]\0[^\0]\0...\0.\0.\0...\0..\0\0/s, load: foreign('ico') },
  asc: { label: 'ASCII grid', load: () => import('../formats/ascii-grid/decode.js') },
  hgt: { label: 'SRTM .hgt', load: () => import('../formats/headerless/hgt.js') },
  raw: { label: 'headerless', load: () => import('../formats/headerless/raw.js') },
  csv: { label: 'CSV or text', load: () => import('../formats/table/decode.js') },
  xyz: { label: 'XYZ', load: () => import('../formats/xyz/decode.js') },
  surfer: { label: 'Surfer grid', load: () => import('../formats/ascii-grid/surfer.js') },
  grass: { label: 'GRASS grid', load: () => import('../formats/ascii-grid/grass.js') },
  bil: { label: 'Esri .bil or .flt', load: labelled },
  envi: { label: 'ENVI', load: labelled },
  dted: {
    label: 'DTED',
    signature: /^((VOL|HDR).{77})*UHL.{77}DSI/s,
    load: () => import('../formats/dted/decode.js'),
  },
  netcdf: {
    label: 'NetCDF',
    signature: /^(CDF[\cA\cB]|\x89HDF\r\n)/,
    load: async () => (await import('../formats/netcdf/decode.js')).codec,
  },
};

/** What is packed around a file. NumPy's archives and office documents are formats of their own. */
export function wrapperOf(start: string, { format, entry }: ReadOptions): 'zip' | 'gzip' | undefined {
  // The three bytes of the signature alone would start one headerless file in some millions.
  if (/^[^ -~]\x8b[\b][^ -\xff].{4}[\0\cB\cD]/s.test(start) && start.charCodeAt(0) === 0x1f) return 'gzip';
  if (!/^PK(\cC\cD|\cE\cF)/.test(start) || /\[Content_Types\]|opendocument/.test(start)) return undefined;
  const isNumpy = format
    ? format === 'npz' && FORMATS.npz.signature?.test(start)
    : entry === undefined && FORMATS.npz.signature?.test(start);
  return isNumpy ? undefined : 'zip';
}

export async function detectFormat(
  head: Uint8Array,
  name: string,
  options: ReadOptions,
  sides: SideFiles,
): Promise<Format> {
  if (head.length === 0) throw new FormatError('the file is empty');
  if (options.format) return options.format;
  const start = latin1(head, 0, 512);
  const matching = (kind: 'signature' | 'hint'): Format | undefined =>
    (Object.keys(FORMATS) as Format[]).find((format) => FORMATS[format][kind]?.test(start));

  const signed = matching('signature');
  if (signed) return signed;
  if (/\.(hdr|prj)$/i.test(name))
    throw new FormatError(`${name} only describes a raster; open the file of cells beside it`);
  const text = textDecoderFor(head).decode(head.slice(0, 2048));
  if (/^\s*ncols[\s:=]+\d/im.test(text) && /^\s*nrows\b|\snrows\s/im.test(text)) return 'asc';
  if (/^\s*n(cols|rows)\s+\d/i.test(text)) return 'asc';
  if (/^\s*DSAA\s/i.test(text)) return 'surfer';
  if (/^[ \t]*north[ \t]*:/im.test(text) && /^[ \t]*(rows|cols)[ \t]*:/im.test(text)) return 'grass';
  if (/^\s*P[1-3]\s+(#.*[\r\n]\s*)*\d+\s+\d+\s/.test(text)) return 'netpbm';
  if (/\.hgt$/i.test(name)) return 'hgt';
  if (options.width ?? options.height ?? options.dtype) return 'raw';
  const isHeaderless = /\.(raw|r8|r16|r32)$/i.test(name);
  const needsHeader = /\.(bil|bip|bsq|flt)$/i.test(name);
  // Tabs, line ends and DOS's end-of-file mark are the control characters that text may hold.
  const isText = ![...text].some(
    (character) => character < ' ' && !/\s/.test(character) && character !== '\x1a',
  );
  const hinted = isHeaderless ? undefined : matching('hint');
  // Before a header is sought, which may be that of another file with the same stem.
  if (!isHeaderless && !needsHeader) refuseRaster(start, name);
  const header = /\.(csv|tsv|txt|xyz|jpe?g|p[bgpan]m|jxl|ico)$/i.test(name)
    ? undefined
    : await (!needsHeader && (isHeaderless || hinted || isText) ? sides.ownHeader() : sides.header());
  if (header !== undefined) return /^\s*ENVI\b/i.test(header) ? 'envi' : 'bil';
  if (isHeaderless) return 'raw';
  if (needsHeader) return 'bil';
  if (hinted) return hinted;
  refuseOther(start);
  if (isText) return /\.xyz$/i.test(name) ? 'xyz' : 'csv';
  throw new FormatError(
    'the file is of no known format; headerless heights need a .hdr, a name that ends in .hgt, .raw or .r16, or the format option',
  );
}
