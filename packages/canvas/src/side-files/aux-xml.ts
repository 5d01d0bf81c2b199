import { FormatError } from '@grid/core';
import { describeValue, parseNumber } from '@grid/core/kernel';
import { lengthOfName, systemOfText } from '../crs/system.js';
import { placeByTransform, type Placement } from '../raster/placement.js';
import type { Metadata } from '../read/stored.js';

const ENTITIES: Partial<Record<string, string>> = { quot: '"', apos: "'", lt: '<', gt: '>', amp: '&' };

function element(xml: string, name: string): string | undefined {
  const text = new RegExp(`<${name}(?:\\s[^<>]*)?(?<!/)>([^<]*)`).exec(xml)?.[1].trim();
  return (
    text?.replace(/&(quot|apos|lt|gt|amp);/g, (_, entity: string) => ENTITIES[entity] ?? '') || undefined
  );
}

function numberIn(xml: string, name: string): number | undefined {
  const text = element(xml, name);
  const value = parseNumber(text?.replace(',', '.') ?? '');
  if (text === undefined || value !== undefined) return value;
  throw new FormatError(`${name} is ${describeValue(text)}, which is not a number`);
}

function placementIn(xml: string): Placement | undefined {
  const numbers = element(xml, 'GeoTransform')?.split(',').map(Number);
  // These are GDAL's numbers for a file without a place.
  if (!numbers || numbers.join() === '0,1,0,0,0,1') return undefined;
  const placement = placeByTransform(numbers);
  if (placement) return placement;
  throw new FormatError('GeoTransform does not hold the six numbers of a transform');
}

/** GDAL's file for whatever a format cannot hold. `attempt` gives nothing for a part that cannot be read. */
export async function parseAuxiliary(
  xml: string,
  band: number,
  attempt: <T>(read: () => Promise<T> | T) => Promise<T | undefined>,
): Promise<Metadata> {
  if (xml.includes('<PAMDataset>') && !xml.includes('</PAMDataset>')) throw new FormatError('it is cut off');
  const [dataset, ...bands] = xml.split('<PAMRasterBand');
  const own = bands.find((text) => Number(/^[^>]*\bband=["'](\d+)/.exec(text)?.[1]) === band + 1) ?? '';
  const system = element(dataset, 'SRS');
  const [scale, offset] = (await attempt(() => [numberIn(own, 'Scale'), numberIn(own, 'Offset')])) ?? [];
  return {
    placement: await attempt(() => placementIn(dataset)),
    system: system ? await attempt(() => systemOfText(system)) : undefined,
    noData: await attempt(() => numberIn(own, 'NoDataValue')),
    bandUnit: lengthOfName(element(own, 'UnitType')),
    details: (scale ?? offset) === undefined ? undefined : { scale: scale ?? 1, offset: offset ?? 0 },
  };
}

type Fields = Readonly<Record<string, string | number | undefined>>;

/** Nothing where there is nothing to say. */
export function printAuxiliary(dataset: Fields, band: Fields, bands: number): string | undefined {
  const lines = (fields: Fields, indent: string): string =>
    Object.entries(fields)
      .filter(([, value]) => value !== undefined)
      .map(
        ([name, value]) =>
          `${indent}<${name}>${String(value).replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</${name}>\n`,
      )
      .join('');
  const inner = lines(band, '    ');
  const perBand = Array.from(
    { length: inner ? bands : 0 },
    (_, i) => `  <PAMRasterBand band="${i + 1}">\n${inner}  </PAMRasterBand>\n`,
  );
  const body = lines(dataset, '  ') + perBand.join('');
  return body ? `<PAMDataset>\n${body}</PAMDataset>\n` : undefined;
}
