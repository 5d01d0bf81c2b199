// For modules that work on strips. The interface, and the plain twins, are in src/threads/strips.ts.
import { narrow, widen } from './dtypes.kernels';

export function readRun(to: usize, from: usize, length: usize, size: i32, min: f64, max: f64): void {
  if (size == 8) memory.copy(to, from, length << 3);
  else widen(to, from, length, size, min, max);
}

export function writeRun(to: usize, from: usize, length: usize, size: i32, min: f64, max: f64): void {
  // `narrow` runs past the end, where another task may be writing.
  if (size < 8) narrow(from, from, length, size, min, max);
  memory.copy(to, from, length * size);
}

export function markNaN(flag: usize, from: usize, length: usize): void {
  const end = from + (length << 3);
  let found = i64x2.splat(0);
  for (; from + 8 < end; from += 16) found = v128.or(found, f64x2.ne(v128.load(from), v128.load(from)));
  if (v128.any_true(found) || (from < end && isNaN(load<f64>(from)))) store<u8>(flag, 1);
}
