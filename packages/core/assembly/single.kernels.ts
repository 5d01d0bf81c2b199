// The interface, and the plain twin, are in src/filters/single.ts.

export function smooth(out: usize, lines: usize, weights: usize, radius: usize, length: usize): void {
  const half = f32x4.splat(0.5);
  // Three vectors at a time: a fourth runs out of registers.
  for (let at: usize = 0; at < length << 2; at += 48) {
    const centre = load<usize>(lines + (radius << 2)) + at;
    const c0 = f32x4.add(v128.load(centre), v128.load(centre));
    const c1 = f32x4.add(v128.load(centre, 16), v128.load(centre, 16));
    const c2 = f32x4.add(v128.load(centre, 32), v128.load(centre, 32));
    let s0 = f32x4.splat(0);
    let s1 = s0;
    let s2 = s0;
    for (
      let near = lines, far = lines + (radius << 3), w = weights;
      near < far;
      near += 4, far -= 4, w += 4
    ) {
      const a = load<usize>(near) + at;
      const b = load<usize>(far) + at;
      const weight = v128.load32_splat(w);
      s0 = f32x4.add(s0, f32x4.mul(weight, f32x4.sub(f32x4.add(v128.load(a), v128.load(b)), c0)));
      s1 = f32x4.add(s1, f32x4.mul(weight, f32x4.sub(f32x4.add(v128.load(a, 16), v128.load(b, 16)), c1)));
      s2 = f32x4.add(s2, f32x4.mul(weight, f32x4.sub(f32x4.add(v128.load(a, 32), v128.load(b, 32)), c2)));
    }
    v128.store(out + at, f32x4.add(s0, f32x4.mul(half, c0)));
    v128.store(out + at, f32x4.add(s1, f32x4.mul(half, c1)), 16);
    v128.store(out + at, f32x4.add(s2, f32x4.mul(half, c2)), 32);
  }
}

export function extend(row: usize, moves: usize, count: usize): void {
  for (const end = moves + (count << 3); moves < end; moves += 8)
    store<f32>(row + (load<usize>(moves) << 2), load<f32>(row + (load<usize>(moves, 4) << 2)));
}

export function copy(to: usize, from: usize, length: usize): void {
  memory.copy(to, from, length << 2);
}

export function markBeyond(flag: usize, from: usize, length: usize, limit: f32): void {
  const end = from + (length << 2);
  const limits = f32x4.splat(limit);
  let within = i32x4.splat(-1);
  for (; from + 16 <= end; from += 16)
    within = v128.and(within, f32x4.lt(f32x4.abs(v128.load(from)), limits));
  let isWithin = i32x4.all_true(within);
  for (; from < end; from += 4) isWithin = isWithin && abs(load<f32>(from)) < limit;
  if (!isWithin) store<u8>(flag, 1);
}
