// The interface, the layout of the tables, and the plain twins, are in src/formats/jpeg/write-kernels.ts.
import { forwardPass } from './jpeg-dct';

const COSINES: usize = 512;
const ZIGZAG: usize = 544;

/** Puts a block's red, green, blue and alpha, from 0 to 255, in four planes. Pixels past the border repeat it. */
function gather(
  planes: usize,
  pixels: usize,
  stride: usize,
  columns: usize,
  rows: usize,
  channels: usize,
  size: usize,
): void {
  const next: usize = channels < 3 ? 0 : 1;
  for (let plane: usize = 0; plane < 4 - (channels & 1); plane++) {
    const channel = plane == 3 ? channels - 1 : plane * next;
    // Indices past 15 give zeros, which widen each byte to a word.
    const places = i32x4.add(
      i32x4.mul(i32x4(0, 1, 2, 3), i32x4.splat(<i32>channels)),
      i32x4.splat(<i32>channel - 256),
    );
    for (let y: usize = 0; y < 8; y++) {
      const row = pixels + min(y, rows - 1) * stride;
      const to = planes + (plane << 8) + (y << 5);
      if (size == 1 && columns >= 8) {
        v128.store(to, f32x4.convert_i32x4_s(i8x16.swizzle(v128.load(row), places)));
        v128.store(to, f32x4.convert_i32x4_s(i8x16.swizzle(v128.load(row + (channels << 2)), places)), 16);
        continue;
      }
      for (let x: usize = 0; x < 8; x++) {
        const at = row + (min(x, columns - 1) * channels + channel) * size;
        store<f32>(to + (x << 2), size == 1 ? <f32>load<u8>(at) : <f32>load<u16>(at) / 257);
      }
    }
  }
}

/** Turns the planes into Y, Cb and Cr about 0, over white. */
function toYcc(planes: usize, hasAlpha: bool): void {
  const white = f32x4.splat(255);
  const middle = f32x4.splat(128);
  const ofRed = f32x4.splat(0.299);
  const ofBlue = f32x4.splat(0.114);
  const perBlue = f32x4.splat(0.5 / 0.886);
  const perRed = f32x4.splat(0.5 / 0.701);
  for (let at = planes; at < planes + 256; at += 16) {
    const g = v128.load(at, 256);
    const r = f32x4.sub(v128.load(at), g);
    const b = f32x4.sub(v128.load(at, 512), g);
    const beyondGreen = f32x4.add(f32x4.mul(ofRed, r), f32x4.mul(ofBlue, b));
    let y = f32x4.add(g, beyondGreen);
    let cb = f32x4.mul(perBlue, f32x4.sub(b, beyondGreen));
    let cr = f32x4.mul(perRed, f32x4.sub(r, beyondGreen));
    if (hasAlpha) {
      const alpha = f32x4.div(v128.load(at, 768), white);
      y = f32x4.add(white, f32x4.mul(alpha, f32x4.sub(y, white)));
      cb = f32x4.mul(alpha, cb);
      cr = f32x4.mul(alpha, cr);
    }
    v128.store(at, f32x4.sub(y, middle));
    v128.store(at, cb, 256);
    v128.store(at, cr, 512);
  }
}

export function quantizeRow(
  blocks: usize,
  pixels: usize,
  width: usize,
  rows: usize,
  channels: usize,
  size: usize,
  tables: usize,
  scratch: usize,
): void {
  const components: usize = channels < 3 ? 1 : 3;
  const work = scratch + 1024;
  // Adding 1.5 · 2²³ rounds, and leaves the integer in the low half of the word.
  const shift = f32x4.splat(12582912);
  for (let x: usize = 0; x < width; x += 8) {
    gather(scratch, pixels + x * channels * size, width * channels * size, width - x, rows, channels, size);
    toYcc(scratch, (channels & 1) == 0);
    for (let component: usize = 0; component < components; component++, blocks += 128) {
      const plane = scratch + (component << 8);
      const steps = tables + (component ? 256 : 0);
      forwardPass(work, plane, tables + COSINES);
      forwardPass(plane, work, tables + COSINES);
      for (let at: usize = 0; at < 256; at += 16)
        v128.store(work + at, f32x4.add(f32x4.div(v128.load(plane + at), v128.load(steps + at)), shift));
      for (let k: usize = 0; k < 64; k += 4) {
        const to = blocks + (k << 1);
        store<u16>(to, load<u16>(work + load<u8>(tables + k, ZIGZAG)));
        store<u16>(to, load<u16>(work + load<u8>(tables + k, ZIGZAG + 1)), 2);
        store<u16>(to, load<u16>(work + load<u8>(tables + k, ZIGZAG + 2)), 4);
        store<u16>(to, load<u16>(work + load<u8>(tables + k, ZIGZAG + 3)), 6);
      }
    }
  }
}

/** A bit for each of a block's coefficients that is not 0. */
function nonZeros(block: usize): u64 {
  let zeros: u64 = 0;
  for (let k: usize = 0; k < 64; k += 16) {
    const bytes = i8x16.narrow_i16x8_s(v128.load(block + (k << 1)), v128.load(block + (k << 1), 16));
    zeros |= (<u64>i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(0)))) << (<u64>k);
  }
  return ~zeros;
}

export function codeRow(out: usize, blocks: usize, count: usize, components: usize, symbols: usize): void {
  let to = out + 4;
  let held: u64 = 0;
  let filled: u64 = 0;
  for (let i: usize = 0; i < count; i++, blocks += 128) {
    let table = symbols + (i % components ? 2048 : 0);
    let rest = nonZeros(blocks) & ~1;
    let value = <i32>load<i16>(blocks) - (i < components ? 0 : <i32>load<i16>(blocks - (components << 7)));
    let zeros = 0;
    let k = 0;
    // Each round codes one symbol: the DC, an AC, sixteen zeros, or the end of the block.
    for (let isDc = true; ; isDc = false) {
      const sign = value >> 31;
      const length = 32 - clz((value ^ sign) - sign);
      const entry = table + (((zeros << 4) | length) << 2);
      if (out) {
        const code = load<u32>(entry);
        const bits = <u64>((code >> 16) + length);
        held = (held << bits) | (<u64>(((code & 65535) << length) | ((value + sign) & ((1 << length) - 1))));
        filled += bits;
        if (filled >= 32) {
          filled -= 32;
          for (let byte: u64 = 32; byte > 0; byte -= 8) {
            const next = (<u32>(held >> (filled + byte - 8))) & 255;
            // A zero follows each 255.
            store<u16>(to, next);
            to += 1 + ((next + 1) >> 8);
          }
        }
      } else store<u32>(entry, load<u32>(entry) + 1);
      if (isDc) table += 1024;
      if (k == 63) break;
      if (rest == 0) {
        value = zeros = 0;
        k = 63;
        continue;
      }
      zeros = <i32>ctz(rest) - k - 1;
      if (zeros > 15) {
        value = 0;
        zeros = 15;
        k += 16;
      } else {
        k += zeros + 1;
        value = load<i16>(blocks + (k << 1));
        rest &= rest - 1;
      }
    }
  }
  if (!out) return;
  held = (held << 7) | 127;
  for (filled += 7; filled >= 8; filled -= 8) {
    const next = (<u32>(held >> (filled - 8))) & 255;
    store<u16>(to, next);
    to += 1 + ((next + 1) >> 8);
  }
  store<u32>(out, <u32>(to - out - 4));
}
