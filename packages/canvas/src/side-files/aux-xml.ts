import { FormatError } from '@grid/core';
import { describeValue, parseNumber } from '@grid/core/kernel';
import { lengthOfName, systemOfText } from '../crs/system.js';
import { placeByTransform } from '../raster/placement.js';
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

/** GDAL's file for whatever a format cannot hold. */
export async function parseAuxiliary(xml: string, band: number): Promise<Metadata> {
  if (xml.includes('<PAMDataset>') && !xml.includes('</PAMDataset>')) throw new FormatError('it is cut off');
  const [dataset, ...bands] = xml.split('<PAMRasterBand');
  const own = bands.find((text) => Number(/^[^>]*\bband=["'](\d+)/.exec(text)?.[1]) === band + 1) ?? '';
  const [system, transform] = [element(dataset, 'SRS'), element(dataset, 'GeoTransform')];
  const placement = transform ? placeByTransform(transform.split(',').map(Number)) : undefined;
  if (transform && !placement)
    throw new FormatError('GeoTransform does not hold the six numbers of a transform');
  const [scale, offset] = [numberIn(own, 'Scale'), numberIn(own, 'Offset')];
  return {
    placement,
    system: system ? await systemOfText(system) : undefined,
    noData: numberIn(own, 'NoDataValue'),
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
