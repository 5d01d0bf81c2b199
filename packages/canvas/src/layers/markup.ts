import type { GridLike, Region } from '@grid/core';
import type { Affine } from '../vector/geometry/transform.js';
import { encodePng } from '../write/encode.js';

export type Attributes = Record<string, string | number | undefined>;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Makes any string plain text. Characters that XML cannot hold become U+FFFD. */
export function escapeText(text: string): string {
  return text
    .replace(/[&<>"]/g, (character) => ENTITIES[character])
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd');
}

/** Escapes the attributes and leaves out undefined ones. `inner` is markup. */
export function element(name: string, attributes: Attributes, inner = ''): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escapeText(String(value))}"`)
    .join('');
  return inner ? `<${name}${written}>${inner}</${name}>` : `<${name}${written}/>`;
}

export function transformAttribute(matrix: Affine): string | undefined {
  const numbers = matrix.map((value) => Number(value.toPrecision(12))).join(' ');
  return numbers === '1 0 0 1 0 0' ? undefined : `matrix(${numbers})`;
}

export async function imageElement(
  pixels: GridLike,
  region: Region,
  attributes: Attributes,
): Promise<string> {
  const bytes = await encodePng(pixels);
  let binary = '';
  for (let i = 0; i < bytes.length; i += 8192) binary += String.fromCharCode(...bytes.subarray(i, i + 8192));
  const link = `data:image/png;base64,${btoa(binary)}`;
  // Older editors know only the link of SVG 1.1.
  return element('image', { ...region, preserveAspectRatio: 'none', ...attributes, 'xlink:href': link });
}
