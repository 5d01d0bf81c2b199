import { FormatError, Grid, type Size } from '@grid/core';
import { copySamples } from '../../binary/samples.js';
import { reasonOf } from '../../io/bytes.js';
import type { Picture } from '../../picture/to-picture.js';

/** What is used of sharp, which need not be installed. */
interface Pipeline {
  metadata(): Promise<Size & { depth: string }>;
  rotate(): Pipeline;
  toColourspace(space: string): Pipeline;
  raw(options: { depth: string }): Pipeline;
  toBuffer(options: { resolveWithObject: true }): Promise<{ data: Uint8Array; info: Size }>;
}

type Sharp = (bytes: Uint8Array, options: object) => Pipeline;

// In a variable, so that bundlers do not look for it.
const PACKAGE = ['sharp'];

async function loadSharp(label: string): Promise<Sharp> {
  try {
    return ((await import(/* @vite-ignore */ /* webpackIgnore: true */ PACKAGE[0])) as { default: Sharp })
      .default;
  } catch (cause) {
    throw new FormatError(
      `the pixels need the package sharp, which reads ${label} in Node: npm install sharp`,
      { cause },
    );
  }
}

export async function decodeWithSharp(
  bytes: Uint8Array,
  label: string,
  admit: (size: Size) => void,
): Promise<Picture> {
  const sharp = await loadSharp(label);
  const fail = (cause: unknown): never => {
    throw new FormatError(`sharp cannot decode the pixels: ${reasonOf(cause).trim()}`, { cause });
  };
  const pipeline = sharp(bytes, { limitInputPixels: false, ignoreIcc: true });
  const header = await pipeline.metadata().catch(fail);
  admit(header);
  const isDeep = header.depth === 'ushort';
  const { data, info } = await pipeline
    .rotate()
    .toColourspace(isDeep ? 'rgb16' : 'srgb')
    .raw({ depth: isDeep ? 'ushort' : 'uchar' })
    .toBuffer({ resolveWithObject: true })
    .catch(fail);
  return Grid.wrap({
    width: info.width,
    height: info.height,
    data: copySamples(data, isDeep ? 'u2' : 'u1', true),
  }) as Picture;
}
