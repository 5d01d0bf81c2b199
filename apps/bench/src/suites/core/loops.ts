// What a careful programmer would write for one dtype. They give the same results as ours.
import type { Grid, NumericArray } from '@grid/core';

const floatsLike = (data: NumericArray): NumericArray =>
  new (data instanceof Float32Array ? Float32Array : Float64Array)(data.length);

export function add({ data: a }: Grid, { data: b }: Grid): NumericArray {
  const out = floatsLike(a);
  for (let i = 0; i < a.length; i++) out[i] = a[i] + b[i];
  return out;
}

export function scale({ data: a }: Grid): NumericArray {
  const out = floatsLike(a);
  for (let i = 0; i < a.length; i++) out[i] = a[i] * 0.5;
  return out;
}

export function clamp({ data: a }: Grid): NumericArray {
  const out = floatsLike(a);
  for (let i = 0; i < a.length; i++) out[i] = Math.min(80, Math.max(20, a[i]));
  return out;
}

export function greaterThan({ data: a }: Grid): NumericArray {
  const out = new Uint8Array(a.length);
  for (let i = 0; i < a.length; i++) out[i] = +(a[i] > 50);
  return out;
}

export function sum({ data }: Grid): number {
  let total = 0;
  for (let i = 0; i < data.length; i++) total += data[i];
  return total;
}

export function max({ data }: Grid): number {
  let greatest = -Infinity;
  for (let i = 0; i < data.length; i++) if (data[i] > greatest) greatest = data[i];
  return greatest;
}

export function variance(grid: Grid): number {
  const { data } = grid;
  const mean = sum(grid) / data.length;
  let squares = 0;
  for (let i = 0; i < data.length; i++) squares += (data[i] - mean) * (data[i] - mean);
  return squares / data.length;
}

export function columnSums({ width, height, data }: Grid): NumericArray {
  const sums = new Float64Array(width);
  for (let y = 0, i = 0; y < height; y++) for (let x = 0; x < width; x++) sums[x] += data[i++];
  return sums;
}

export function rowSums({ width, height, data }: Grid): NumericArray {
  const sums = new Float64Array(height);
  for (let y = 0, i = 0; y < height; y++) {
    let total = 0;
    for (let x = 0; x < width; x++) total += data[i++];
    sums[y] = total;
  }
  return sums;
}

export function histogram({ data }: Grid): NumericArray {
  const counts = new Uint32Array(64);
  for (let i = 0; i < data.length; i++)
    if (data[i] >= 0 && data[i] <= 128) counts[Math.min(63, (data[i] * 0.5) | 0)]++;
  return counts;
}
