import { LimitError } from '@grid/core';
import { bytesOf, concatenate, utf8, viewOf } from '../../io/bytes.js';
import { TAG, type TagName } from './tags.js';

export type Tags = Partial<Record<TagName, Uint8Array | Uint16Array | Uint32Array | Float64Array>>;

/** The full size or an overview, with its tiles compressed. */
export interface Image {
  readonly tags: Tags;
  readonly tiles: readonly Uint8Array[];
}

const HEADER_SIZE = 8;

/** TIFF's number for a field of text, of 16 bits, of 32 bits, and of float64, by the bytes of a value. */
const FIELD_TYPE_BY_SIZE: Record<number, number> = { 1: 2, 2: 3, 4: 4, 8: 12 };

/** What GDAL looks for after the header of a Cloud Optimised GeoTIFF. */
const PROMISES = [
  'LAYOUT=IFDS_BEFORE_DATA',
  'BLOCK_ORDER=ROW_MAJOR',
  'BLOCK_LEADER=SIZE_AS_UINT4',
  'BLOCK_TRAILER=LAST_4_BYTES_REPEATED',
  'KNOWN_INCOMPATIBLE_EDITION=NO\n ',
].join('\n');

/** All directories come first, and then the tiles, from the smallest image to the largest. */
export function writeFile(images: readonly Image[], isCog: boolean): Uint8Array<ArrayBuffer> {
  const note = isCog
    ? `GDAL_STRUCTURAL_METADATA_SIZE=${String(PROMISES.length).padStart(6, '0')} bytes\n${PROMISES}`
    : '';
  const first = HEADER_SIZE + note.length + (note.length % 2);
  const offsets = images.map(({ tiles }) => new Uint32Array(tiles.length));
  const writeDirectories = (): Uint8Array =>
    images.reduce((before: Uint8Array, { tags, tiles }, i) => {
      const listed = {
        ...tags,
        tileOffsets: offsets[i],
        tileByteCounts: Uint32Array.from(tiles, (tile) => tile.length),
      };
      return concatenate([before, writeDirectory(listed, first + before.length, i === images.length - 1)]);
    }, new Uint8Array());

  // The directories' length does not depend on the offsets that they will hold.
  let end = first + writeDirectories().length;
  const body = [];
  for (let i = images.length - 1; i >= 0; i--) {
    for (const [index, tile] of images[i].tiles.entries()) {
      body.push(...(isCog ? [bytesOf(Uint32Array.of(tile.length)), tile, tile.subarray(-4)] : [tile]));
      offsets[i][index] = end + (isCog ? 4 : 0);
      end += tile.length + (isCog ? 8 : 0);
    }
  }
  if (end >= 2 ** 32) throw new LimitError(`${end} bytes are past the limit of 4 GiB for writing a TIFF`);
  return concatenate([
    [0x49, 0x49, 42, 0],
    bytesOf(Uint32Array.of(first)),
    utf8(note),
    new Uint8Array(note.length % 2),
    writeDirectories(),
    ...body,
  ]);
}

function writeDirectory(tags: Tags, start: number, isLast: boolean): Uint8Array {
  const fields = Object.entries(tags)
    .flatMap(([name, values]) => (values ? [{ tag: TAG[name as TagName], values }] : []))
    .sort((a, b) => a.tag - b.tag);
  const entries = new Uint8Array(2 + 12 * fields.length + 4);
  const view = viewOf(entries);
  const parts: Uint8Array[] = [entries];
  let end = start + entries.length;
  view.setUint16(0, fields.length, true);
  for (const [i, { tag, values }] of fields.entries()) {
    const at = 2 + 12 * i;
    const bytes = bytesOf(values);
    view.setUint16(at, tag, true);
    view.setUint16(at + 2, FIELD_TYPE_BY_SIZE[values.BYTES_PER_ELEMENT], true);
    view.setUint32(at + 4, values.length, true);
    if (bytes.length <= 4) {
      entries.set(bytes, at + 8);
    } else {
      view.setUint32(at + 8, end, true);
      parts.push(bytes, new Uint8Array(bytes.length % 2));
      end += bytes.length + (bytes.length % 2);
    }
  }
  view.setUint32(entries.length - 4, isLast ? 0 : end, true);
  return concatenate(parts);
}
