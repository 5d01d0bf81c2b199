import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createRandom, Grid } from '@grid/core';
import sharp from 'sharp';
import { afterAll, expect } from 'vitest';

export const text = (string) => new TextEncoder().encode(string);

/** Smooth with a little noise, different in each channel, and neither square nor symmetric. */
export function picture({ width = 37, height = 23, channels = 3, dtype = 'uint8' } = {}) {
  const random = createRandom({ seed: 1 });
  const scale = dtype === 'uint16' ? 257 : 1;
  return Grid.generate(
    { width, height, channels, dtype },
    (x, y, c) => scale * (128 + 70 * Math.sin(x / 9 + c) + 40 * Math.cos(y / 7 - c) + 6 * random()),
  );
}

export const sharpOf = ({ width, height, channels, data }) =>
  sharp(data, { raw: { width, height, channels } });

export const shapeOf = ({ width, height, channels }) => ({ width, height, channels });

export function differences(a, b) {
  expect(a.length).toBe(b.length);
  let largest = 0,
    sum = 0;
  for (let i = 0; i < a.length; i++) {
    largest = Math.max(largest, Math.abs(a[i] - b[i]));
    sum += Math.abs(a[i] - b[i]);
  }
  return { largest, mean: sum / a.length };
}

export function expectSameGrid(actual, expected) {
  expect(shapeOf(actual)).toEqual(shapeOf(expected));
  expect(actual.data.findIndex((value, i) => !Object.is(value, expected.data[i]))).toBe(-1);
}

export const failsWith = (promise, name, message) =>
  expect(promise).rejects.toMatchObject({ name, message: expect.stringMatching(message) });

/** Gives paths in a folder that is removed after the file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'grid-canvas-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name = '') => join(folder, name);
}
