// The interface, and the plain twins, are in src/fft/kernels.ts. One vector holds one complex number.
import { highs, lows } from './lanes';

function swapped(z: v128): v128 {
  return f64x2.shuffle(z, z, 1, 0);
}

function timesMinusI(z: v128): v128 {
  return v128.xor(swapped(z), f64x2(0, -0.0));
}

/** The two factors by which `times` multiplies, from a complex number in memory. */
function realFactor(w: usize): v128 {
  return v128.load64_splat(w);
}

function imaginaryFactor(w: usize): v128 {
  return v128.xor(v128.load64_splat(w, 8), f64x2(-0.0, 0));
}

function times(z: v128, real: v128, imaginary: v128): v128 {
  return f64x2.add(f64x2.mul(z, real), f64x2.mul(swapped(z), imaginary));
}

// In `gather` and `scatter`, terms that follow each other without a gap are one long run.

export function gather(n: usize, batch: usize, re: usize, im: usize, step: usize, to: usize): void {
  const runs: usize = step == batch << 3 ? 1 : n;
  const length = ((batch * n) / runs) << 3;
  for (let run: usize = 0; run < runs; run++, re += step, im += step) {
    let b: usize = 0;
    for (; b + 8 < length; b += 16, to += 32) {
      const reals = v128.load(re + b);
      const imaginaries = v128.load(im + b);
      v128.store(to, lows(reals, imaginaries));
      v128.store(to, highs(reals, imaginaries), 16);
    }
    if (b == length) continue;
    v128.store(to, f64x2(load<f64>(re + b), load<f64>(im + b)));
    to += 16;
  }
}

export function scatter(
  n: usize,
  batch: usize,
  re: usize,
  im: usize,
  step: usize,
  from: usize,
  scale: f64,
): void {
  const factor = f64x2.splat(scale);
  const runs: usize = step == batch << 3 ? 1 : n;
  const length = ((batch * n) / runs) << 3;
  for (let run: usize = 0; run < runs; run++, re += step, im += step) {
    let b: usize = 0;
    for (; b + 8 < length; b += 16, from += 32) {
      const first = f64x2.mul(factor, v128.load(from));
      const second = f64x2.mul(factor, v128.load(from, 16));
      v128.store(re + b, lows(first, second));
      v128.store(im + b, highs(first, second));
    }
    if (b == length) continue;
    store<f64>(re + b, scale * load<f64>(from));
    store<f64>(im + b, scale * load<f64>(from, 8));
    from += 16;
  }
}

export function modulate(n: usize, batch: usize, from: usize, step: usize, factors: usize, to: usize): void {
  for (; n > 0; n--, from += step, factors += 16) {
    const real = realFactor(factors);
    const imaginary = imaginaryFactor(factors);
    for (let b: usize = 0; b < batch << 4; b += 16, to += 16)
      v128.store(to, times(v128.load(from + b), real, imaginary));
  }
}

export function untangle(half: usize, from: usize, twiddles: usize, re: usize, im: usize): void {
  const scale = f64x2.splat(0.5);
  for (let k: usize = 0; k <= half; k++) {
    const z = v128.load(from + (k == half ? 0 : k << 4));
    const mirror = v128.xor(v128.load(from + (k == 0 ? 0 : (half - k) << 4)), f64x2(0, -0.0));
    const w = twiddles + (k << 4);
    const odd = times(timesMinusI(f64x2.sub(z, mirror)), realFactor(w), imaginaryFactor(w));
    const value = f64x2.mul(scale, f64x2.add(f64x2.add(z, mirror), odd));
    v128.store64_lane(re + (k << 3), value, 0);
    v128.store64_lane(im + (k << 3), value, 1);
  }
}

export function pass(
  radix: usize,
  m: usize,
  s: usize,
  x: usize,
  y: usize,
  twiddles: usize,
  turn: usize,
): void {
  if (radix == 4 && m == 1) lastPassOfFour(s << 4, x, y);
  else if (radix == 4) passOfFour(m, s << 4, x, y, twiddles, turn << 4);
  else if (radix == 2) lastPassOfTwo(s << 4, x, y);
  else passOfOdd(radix, m, s << 4, x, y, twiddles, turn << 4);
}

function passOfFour(m: usize, s: usize, x: usize, y: usize, twiddles: usize, turn: usize): void {
  const quarter = m * s;
  for (let angle: usize = 0; m > 0; m--, angle += turn, y += s * 3) {
    const r1 = realFactor(twiddles + angle);
    const i1 = imaginaryFactor(twiddles + angle);
    const r2 = realFactor(twiddles + angle * 2);
    const i2 = imaginaryFactor(twiddles + angle * 2);
    const r3 = realFactor(twiddles + angle * 3);
    const i3 = imaginaryFactor(twiddles + angle * 3);
    const end = x + s;
    do {
      const a = v128.load(x);
      const b = v128.load(x + quarter);
      const c = v128.load(x + quarter * 2);
      const d = v128.load(x + quarter * 3);
      const evenSum = f64x2.add(a, c);
      const evenGap = f64x2.sub(a, c);
      const oddSum = f64x2.add(b, d);
      const oddGap = timesMinusI(f64x2.sub(b, d));
      v128.store(y, f64x2.add(evenSum, oddSum));
      v128.store(y + s, times(f64x2.add(evenGap, oddGap), r1, i1));
      v128.store(y + s * 2, times(f64x2.sub(evenSum, oddSum), r2, i2));
      v128.store(y + s * 3, times(f64x2.sub(evenGap, oddGap), r3, i3));
      x += 16;
      y += 16;
    } while (x != end);
  }
}

/** A last pass has no twiddles but 1. */
function lastPassOfFour(s: usize, x: usize, y: usize): void {
  for (const end = x + s; x != end; x += 16, y += 16) {
    const a = v128.load(x);
    const b = v128.load(x + s);
    const c = v128.load(x + s * 2);
    const d = v128.load(x + s * 3);
    const oddGap = timesMinusI(f64x2.sub(b, d));
    v128.store(y, f64x2.add(f64x2.add(a, c), f64x2.add(b, d)));
    v128.store(y + s, f64x2.add(f64x2.sub(a, c), oddGap));
    v128.store(y + s * 2, f64x2.sub(f64x2.add(a, c), f64x2.add(b, d)));
    v128.store(y + s * 3, f64x2.sub(f64x2.sub(a, c), oddGap));
  }
}

function lastPassOfTwo(s: usize, x: usize, y: usize): void {
  for (const end = x + s; x != end; x += 16, y += 16) {
    const a = v128.load(x);
    const b = v128.load(x + s);
    v128.store(y, f64x2.add(a, b));
    v128.store(y + s, f64x2.sub(a, b));
  }
}

/** Outputs j and radix − j share their cosine and sine sums. */
function passOfOdd(radix: usize, m: usize, s: usize, x: usize, y: usize, twiddles: usize, turn: usize): void {
  const part = m * s;
  const root = m * turn;
  const circle = radix * root;
  for (let angle: usize = 0; m > 0; m--, angle += turn, y += (radix - 1) * s) {
    for (const end = x + s; x != end; x += 16, y += 16) {
      let total = v128.load(x);
      for (let j: usize = 1; j * 2 < radix; j++) {
        total = f64x2.add(total, f64x2.add(v128.load(x + j * part), v128.load(x + (radix - j) * part)));
        let cosines = v128.load(x);
        let sines = f64x2.splat(0);
        let phase: usize = 0;
        for (let low = x + part, high = x + (radix - 1) * part; low < high; low += part, high -= part) {
          phase += j * root;
          phase = select<usize>(phase - circle, phase, phase >= circle);
          const a = v128.load(low);
          const b = v128.load(high);
          cosines = f64x2.add(cosines, f64x2.mul(f64x2.add(a, b), v128.load64_splat(twiddles + phase)));
          sines = f64x2.add(sines, f64x2.mul(f64x2.sub(a, b), v128.load64_splat(twiddles + phase, 8)));
        }
        sines = timesMinusI(sines);
        const near = twiddles + j * angle;
        const far = twiddles + (radix - j) * angle;
        v128.store(y + j * s, times(f64x2.sub(cosines, sines), realFactor(near), imaginaryFactor(near)));
        v128.store(
          y + (radix - j) * s,
          times(f64x2.add(cosines, sines), realFactor(far), imaginaryFactor(far)),
        );
      }
      v128.store(y, total);
    }
  }
}
