// Blocks of 8×8 float32. A pass transforms the columns and stores them as rows, so two passes do a whole block.

// Ck is cos(kπ/16) / 2, and lies at `cosines + 4k`.
function times(cosines: usize, k: usize, value: v128): v128 {
  return f32x4.mul(v128.load32_splat(cosines + (k << 2)), value);
}

function storeTransposed(to: usize, a: v128, b: v128, c: v128, d: v128): void {
  const ab0 = f32x4.shuffle(a, b, 0, 4, 1, 5);
  const ab1 = f32x4.shuffle(a, b, 2, 6, 3, 7);
  const cd0 = f32x4.shuffle(c, d, 0, 4, 1, 5);
  const cd1 = f32x4.shuffle(c, d, 2, 6, 3, 7);
  v128.store(to, i64x2.shuffle(ab0, cd0, 0, 2));
  v128.store(to, i64x2.shuffle(ab0, cd0, 1, 3), 32);
  v128.store(to, i64x2.shuffle(ab1, cd1, 0, 2), 64);
  v128.store(to, i64x2.shuffle(ab1, cd1, 1, 3), 96);
}

function plus(cosines: usize, j: usize, a: v128, k: usize, b: v128): v128 {
  return f32x4.add(inline.always(times(cosines, j, a)), inline.always(times(cosines, k, b)));
}

function minus(cosines: usize, j: usize, a: v128, k: usize, b: v128): v128 {
  return f32x4.sub(inline.always(times(cosines, j, a)), inline.always(times(cosines, k, b)));
}

/** The odd half's matrix is symmetric, so both directions share its rows. */
function odd(row: i32, cosines: usize, a: v128, b: v128, c: v128, d: v128): v128 {
  if (row == 0)
    return f32x4.add(inline.always(plus(cosines, 1, a, 3, b)), inline.always(plus(cosines, 5, c, 7, d)));
  if (row == 1)
    return f32x4.sub(inline.always(minus(cosines, 3, a, 7, b)), inline.always(plus(cosines, 1, c, 5, d)));
  if (row == 2)
    return f32x4.add(inline.always(minus(cosines, 5, a, 1, b)), inline.always(plus(cosines, 7, c, 3, d)));
  return f32x4.add(inline.always(minus(cosines, 7, a, 5, b)), inline.always(minus(cosines, 3, c, 1, d)));
}

export function forwardPass(to: usize, from: usize, cosines: usize): void {
  for (const end = from + 32; from < end; from += 16, to += 128) {
    const e0 = f32x4.add(v128.load(from), v128.load(from, 224));
    const e1 = f32x4.add(v128.load(from, 32), v128.load(from, 192));
    const e2 = f32x4.add(v128.load(from, 64), v128.load(from, 160));
    const e3 = f32x4.add(v128.load(from, 96), v128.load(from, 128));
    const d0 = f32x4.sub(v128.load(from), v128.load(from, 224));
    const d1 = f32x4.sub(v128.load(from, 32), v128.load(from, 192));
    const d2 = f32x4.sub(v128.load(from, 64), v128.load(from, 160));
    const d3 = f32x4.sub(v128.load(from, 96), v128.load(from, 128));
    const outer = f32x4.sub(e0, e3);
    const inner = f32x4.sub(e1, e2);
    const f0 = inline.always(times(cosines, 4, f32x4.add(f32x4.add(e0, e3), f32x4.add(e1, e2))));
    const f4 = inline.always(times(cosines, 4, f32x4.sub(f32x4.add(e0, e3), f32x4.add(e1, e2))));
    const f1 = inline.always(odd(0, cosines, d0, d1, d2, d3));
    const f3 = inline.always(odd(1, cosines, d0, d1, d2, d3));
    inline.always(storeTransposed(to, f0, f1, inline.always(plus(cosines, 2, outer, 6, inner)), f3));
    const f5 = inline.always(odd(2, cosines, d0, d1, d2, d3));
    const f7 = inline.always(odd(3, cosines, d0, d1, d2, d3));
    inline.always(storeTransposed(to + 16, f4, f5, inline.always(minus(cosines, 6, outer, 2, inner)), f7));
  }
}

export function inversePass(to: usize, from: usize, cosines: usize): void {
  for (const end = from + 32; from < end; from += 16, to += 128) {
    const sum = inline.always(times(cosines, 4, f32x4.add(v128.load(from), v128.load(from, 128))));
    const difference = inline.always(times(cosines, 4, f32x4.sub(v128.load(from), v128.load(from, 128))));
    const outer = inline.always(plus(cosines, 2, v128.load(from, 64), 6, v128.load(from, 192)));
    const inner = inline.always(minus(cosines, 6, v128.load(from, 64), 2, v128.load(from, 192)));
    const s1 = v128.load(from, 32);
    const s3 = v128.load(from, 96);
    const s5 = v128.load(from, 160);
    const s7 = v128.load(from, 224);
    const o0 = inline.always(odd(0, cosines, s1, s3, s5, s7));
    const o1 = inline.always(odd(1, cosines, s1, s3, s5, s7));
    const o2 = inline.always(odd(2, cosines, s1, s3, s5, s7));
    const o3 = inline.always(odd(3, cosines, s1, s3, s5, s7));
    const e0 = f32x4.add(sum, outer);
    const e1 = f32x4.add(difference, inner);
    const e2 = f32x4.sub(difference, inner);
    const e3 = f32x4.sub(sum, outer);
    inline.always(
      storeTransposed(to, f32x4.add(e0, o0), f32x4.add(e1, o1), f32x4.add(e2, o2), f32x4.add(e3, o3)),
    );
    inline.always(
      storeTransposed(to + 16, f32x4.sub(e3, o3), f32x4.sub(e2, o2), f32x4.sub(e1, o1), f32x4.sub(e0, o0)),
    );
  }
}
