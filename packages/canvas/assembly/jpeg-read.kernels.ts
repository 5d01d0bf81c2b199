// The interface, and the plain twins, are in src/formats/jpeg/read-kernels.ts.
import { inversePass } from './jpeg-dct';

export function inverseRow(
  plane: usize,
  blocks: usize,
  count: usize,
  quantizers: usize,
  cosines: usize,
  scratch: usize,
): void {
  const lift = f32x4.splat(128.5);
  for (const end = plane + (count << 3); plane < end; plane += 8, blocks += 128) {
    for (let at: usize = 0; at < 128; at += 8) {
      const values = i32x4.mul(v128.load16x4_s(blocks + at), v128.load16x4_u(quantizers + at));
      v128.store(scratch + (at << 1), f32x4.convert_i32x4_s(values));
    }
    inversePass(scratch + 256, scratch, cosines);
    inversePass(scratch, scratch + 256, cosines);
    for (let y: usize = 0; y < 8; y++) {
      const left = i32x4.trunc_sat_f32x4_s(f32x4.add(v128.load(scratch + (y << 5)), lift));
      const right = i32x4.trunc_sat_f32x4_s(f32x4.add(v128.load(scratch + (y << 5), 16), lift));
      const halves = i16x8.narrow_i32x4_s(left, right);
      v128.store64_lane(plane + y * (count << 3), i8x16.narrow_i16x8_u(halves, halves), 0);
    }
  }
}

function fourBytes(from: usize): v128 {
  return i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(v128.load32_zero(from)));
}

export function fromYcc(rgb: usize, luma: usize, blue: usize, red: usize, width: usize): void {
  const middle = i32x4.splat(128);
  const half = i32x4.splat(32768);
  const redOfRed = i32x4.splat(91881);
  const greenOfBlue = i32x4.splat(22554);
  const greenOfRed = i32x4.splat(46802);
  const blueOfBlue = i32x4.splat(116130);
  for (let x: usize = 0; x < width; x += 4, rgb += 12) {
    const y = i32x4.add(i32x4.shl(inline.always(fourBytes(luma + x)), 16), half);
    const cb = i32x4.sub(inline.always(fourBytes(blue + x)), middle);
    const cr = i32x4.sub(inline.always(fourBytes(red + x)), middle);
    const r = i32x4.shr_s(i32x4.add(y, i32x4.mul(redOfRed, cr)), 16);
    const g = i32x4.shr_s(i32x4.sub(y, i32x4.add(i32x4.mul(greenOfBlue, cb), i32x4.mul(greenOfRed, cr))), 16);
    const b = i32x4.shr_s(i32x4.add(y, i32x4.mul(blueOfBlue, cb)), 16);
    const bytes = i8x16.narrow_i16x8_u(i16x8.narrow_i32x4_s(r, g), i16x8.narrow_i32x4_s(b, b));
    v128.store(rgb, i8x16.shuffle(bytes, bytes, 0, 4, 8, 1, 5, 9, 2, 6, 10, 3, 7, 11, 0, 0, 0, 0));
  }
}
