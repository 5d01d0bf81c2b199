import { FormatError } from '@grid/core';
import { latin1 } from '../io/bytes.js';
import { textDecoderFor } from '../text/encoding.js';
import type { Job } from './job.js';
import type { Format } from './options.js';
import type { Codec } from './stored.js';

interface FormatEntry {
  readonly label: string;
  /** Tested on the first bytes. */
  readonly signature?: RegExp;
  /** A signature so short that headerless heights may start with it by chance. */
  readonly hint?: RegExp;
  load(): Promise<Codec>;
}

const netpbm = (): Promise<Codec> => import('../formats/netpbm/decode.js');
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
};

/** Files that people try, and what to do about them. */
const UNREADABLE: readonly (readonly [RegExp, string])[] = [
  [
    /^PK.*(\[Content_Types\]|opendocument)|^\xd0\xcf.\xe0/s,
    'a spreadsheet or office document; save it as CSV',
  ],
  [/^PK[^ -~]{2}/, 'a ZIP archive without NumPy arrays; unpack it first'],
  [/^[^ -~]\x8b[\b]/, 'compressed with gzip; unpack it first'],
  [/^(\x89HDF|CDF[^ -~])/, 'HDF or NetCDF, which is not supported'],
  [/^%PDF/, 'a PDF, which is not supported'],
  [/^(\xef\xbb\xbf)?\s*<[!?a-z]/i, 'HTML, SVG or XML, which is not supported'],
];

export function detectFormat({ head, name, options }: Job): Format {
  if (head.length === 0) throw new FormatError('the file is empty');
  if (options.format) return options.format;
  const start = latin1(head, 0, 512);
  const matching = (kind: 'signature' | 'hint'): Format | undefined =>
    (Object.keys(FORMATS) as Format[]).find((format) => FORMATS[format][kind]?.test(start));

  const signed = matching('signature');
  if (signed) return signed;
  const text = textDecoderFor(head).decode(head.slice(0, 2048));
  if (/^\s*ncols[\s:=]+\d/im.test(text) && /^\s*nrows\b|\snrows\s/im.test(text)) return 'asc';
  if (/^\s*n(cols|rows)\s+\d/i.test(text)) return 'asc';
  if (/^\s*P[1-3]\s+(#.*[\r\n]\s*)*\d+\s+\d+\s/.test(text)) return 'netpbm';
  if (/\.hgt$/i.test(name)) return 'hgt';
  if (/\.(raw|r8|r16|r32)$/i.test(name) || (options.width ?? options.height ?? options.dtype)) return 'raw';
  const hinted = matching('hint');
  if (hinted) return hinted;
  const known = UNREADABLE.find(([signature]) => signature.test(start));
  if (known) throw new FormatError(`the file is ${known[1]}`);
  // Tabs, line ends and DOS's end-of-file mark are the control characters that text may hold.
  if (![...text].some((character) => character < ' ' && !/\s/.test(character) && character !== '\x1a'))
    return 'csv';
  throw new FormatError(
    'the file is of no known format; headerless heights need a name that ends in .hgt, .raw or .r16, or the format option',
  );
}
