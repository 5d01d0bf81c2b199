import { FormatError, type Size } from '@grid/core';
import { isSampleType } from '../../binary/samples.js';
import { placeByTransform, type Placement } from '../../raster/placement.js';
import type { Job } from '../../read/job.js';
import { Fields, type Label } from './label.js';

/** The header of Esri's `.bil`, `.bip`, `.bsq` and `.flt`. */
export function parseEsri(text: string, { name, source }: Job): Label {
  const pairs = [...text.matchAll(/^[ \t]*(\w+)[ \t\xa0=:]+(\S+)/gm)];
  const fields = new Fields(pairs.map(([, key, value]) => [key.toLowerCase(), value]));
  const size = { width: fields.count('ncols'), height: fields.count('nrows') };
  const [bands, skip] = [fields.count('nbands', 1), fields.count('skipbytes', 0)];
  const noData = fields.number('nodata') ?? fields.number('nodata_value');
  const fitting = (8 * ((source.size ?? NaN) - skip)) / (size.width * size.height * bands);
  const isFlt = /\.flt$/i.test(name);
  const bits = fields.count('nbits', isFlt ? 32 : [16, 32].includes(fitting) ? fitting : 8);
  const declared = fields.get('pixeltype')?.[0].toLowerCase();
  const isFloat = declared ? declared === 'f' : bits === 32 && (isFlt || !fields.has('nbits'));
  // Elevations such as GTOPO30 have a sign that the header does not mention, but their marker shows it.
  const isSigned = declared ? declared === 's' : (noData ?? 0) < 0 && bits > 8;
  const type = `${isFloat ? 'f' : isSigned ? 'i' : 'u'}${bits / 8}`;
  if (!isSampleType(type)) throw new FormatError(`cells of ${bits} bits are not supported`);
  return {
    ...size,
    bands,
    type,
    skip,
    noData,
    // As in GDAL, a header that does not say means the high byte first.
    littleEndian: /^[il]/i.test(fields.get('byteorder') ?? 'M'),
    layout: (
      fields.get('layout') ??
      fields.get('interleaving') ??
      /\.(bip|bsq)$/i.exec(name)?.[1] ??
      'bil'
    ).toLowerCase(),
    bandRowBytes: fields.count('bandrowbytes', 0),
    totalRowBytes: fields.count('totalrowbytes', 0),
    bandGap: fields.count('bandgapbytes', 0),
    placement: place(fields, size),
  };
}

function place(fields: Fields, { height }: Size): Placement | undefined {
  const x = fields.number('xdim') ?? fields.number('cellsize');
  const y = fields.number('ydim') ?? x;
  const [dx, dy] = [x ?? 1, y ?? 1];
  const left =
    fields.number('xllcorner') ?? (fields.number('ulxmap') ?? fields.number('xllcenter') ?? NaN) - dx / 2;
  const bottom = fields.number('yllcorner') ?? (fields.number('yllcenter') ?? NaN) - dy / 2;
  const top = fields.has('ulymap') ? (fields.number('ulymap') ?? NaN) + dy / 2 : bottom + height * dy;
  return (
    placeByTransform([left, dx, 0, top, 0, -dy]) ??
    (x && dx > 0 && dy > 0 ? { cellSize: { x: dx, y: dy } } : undefined)
  );
}
