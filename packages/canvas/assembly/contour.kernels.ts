// The interface, and the plain twins, are in src/vector/contours/kernels.ts.
export { markNaN, readRun, writeRun } from '../../core/assembly/staging';

const WRITTEN = -1;
const NO_DATA = -1;
const SADDLE = -2;

export function rankRow(ranks: usize, values: usize, length: usize, bounds: usize): void {
  let rank: usize = 0;
  for (const end = ranks + (length << 2); ranks < end; ranks += 4, values += 8) {
    const value = load<f64>(values);
    if (value - value == 0) {
      while (load<f64>(bounds + (rank << 3), 8) <= value) rank++;
      while (load<f64>(bounds + (rank << 3)) > value) rank--;
      store<i32>(ranks, <i32>rank);
    } else store<i32>(ranks, -1);
  }
}

export function listSquares(list: usize, upper: usize, lower: usize, length: i32): void {
  let to = list + 4;
  for (let x = 0; x < length; x += 4, upper += 16, lower += 16) {
    const a = v128.load(upper);
    const b = v128.load(upper, 4);
    const c = v128.load(lower, 4);
    const d = v128.load(lower);
    const low = i32x4.min_s(i32x4.min_s(a, b), i32x4.min_s(c, d));
    const high = i32x4.max_s(i32x4.max_s(a, b), i32x4.max_s(c, d));
    const crossed = i32x4.bitmask(i32x4.ne(low, high)) & ((1 << min(4, length - x)) - 1);
    if (crossed == 0) continue;
    const isSaddle = v128.or(
      i32x4.gt_s(i32x4.min_s(a, c), i32x4.max_s(b, d)),
      i32x4.gt_s(i32x4.min_s(b, d), i32x4.max_s(a, c)),
    );
    const first = v128.bitselect(
      i32x4.splat(NO_DATA),
      v128.bitselect(i32x4.sub(i32x4.splat(SADDLE), low), low, isSaddle),
      i32x4.lt_s(low, i32x4.splat(0)),
    );
    // Each square is written, and kept only if it is crossed, since a branch would mostly be guessed wrong.
    to = note(to, x, i32x4.extract_lane(first, 0), i32x4.extract_lane(high, 0), crossed);
    to = note(to, x + 1, i32x4.extract_lane(first, 1), i32x4.extract_lane(high, 1), crossed >> 1);
    to = note(to, x + 2, i32x4.extract_lane(first, 2), i32x4.extract_lane(high, 2), crossed >> 2);
    to = note(to, x + 3, i32x4.extract_lane(first, 3), i32x4.extract_lane(high, 3), crossed >> 3);
  }
  store<i32>(list, <i32>((to - list) / 12));
}

function note(to: usize, x: i32, first: i32, end: i32, isKept: i32): usize {
  store<i32>(to, x);
  store<i32>(to, first, 4);
  store<i32>(to, end, 8);
  return to + 12 * (isKept & 1);
}

/** The tables `FALLS` and `RISES` of square.ts, with two bits for each entry. */
const FALLS = 0x3343a250;
const RISES = 0x58ac1cc;

function corner(index: i32): v128 {
  return f64x2(<f64>(((index + 1) >> 1) & 1) - 0.5, <f64>(index >> 1) - 0.5);
}

function crossing(middle: v128, values: usize, level: f64, low: i32, high: i32): v128 {
  const from = load<f64>(values + (low << 3));
  const to = load<f64>(values + (high << 3));
  const scale = isFinite(to - from) ? 1.0 : 0.5;
  const share = (scale * level - scale * from) / (scale * to - scale * from);
  const start = inline.always(corner(low));
  return f64x2.add(
    f64x2.add(middle, start),
    f64x2.mul(f64x2.splat(share), f64x2.sub(inline.always(corner(high)), start)),
  );
}

/** Turns corners into edges, in place, and gives how many have a length. */
function expand(cells: usize, edges: usize, count: usize, width: u32, level: f64): usize {
  const levels = f64x2.splat(level);
  let to = edges;
  for (let i: usize = 0; i < count; i++) {
    const cell = load<i32>(cells + (i << 2));
    const from = edges + (i << 5);
    let start = v128.load(from);
    let end = v128.load(from, 16);
    if (cell != WRITTEN) {
      const shift =
        (i64x2.bitmask(f64x2.ge(start, levels)) << 1) | (i64x2.bitmask(f64x2.ge(end, levels)) << 3);
      const fall = (FALLS >> shift) & 3;
      const rise = (RISES >> shift) & 3;
      const row = <u32>cell / width;
      const middle = f64x2(<f64>(<u32>cell - row * width + 1), <f64>(row + 1));
      start = inline.always(crossing(middle, from, level, (fall + 1) & 3, fall));
      end = inline.always(crossing(middle, from, level, rise, (rise + 1) & 3));
    }
    v128.store(to, start);
    v128.store(to, end, 16);
    to += (<usize>v128.any_true(f64x2.ne(start, end))) << 5;
  }
  return (to - edges) >> 5;
}

// A point is its x and y, the point before it in its column, the first unused edge that leaves it, and how many more leave
// it than arrive. An edge is the point at which it ends, and the next edge that leaves its start. All are addresses, or 0.
const BEFORE = 16;
const EXIT = 20;
const SURPLUS = 24;
const POINT: usize = 32;

/** Edges come row by row, so a point can only be one of the last few in its column. Gives the end of the points. */
function findPoints(edges: usize, count: usize, columns: usize, links: usize, points: usize): usize {
  for (let i: usize = 0; i < count << 1; i++) {
    const at = edges + (i << 4);
    const place = v128.load(at);
    const column = columns + ((<usize>load<f64>(at)) << 2);
    // Two rows of squares can share a point, and together they are two cells tall.
    const top = load<f64>(at, 8) - 2;
    let point = load<usize>(column);
    while (point && !i64x2.all_true(f64x2.eq(v128.load(point), place)))
      point = load<f64>(point, 8) >= top ? load<usize>(point, BEFORE) : 0;
    if (!point) {
      point = points;
      points += POINT;
      v128.store(point, place);
      v128.store(point, i32x4.replace_lane(i32x4.splat(0), 0, <i32>load<usize>(column)), BEFORE);
      store<usize>(column, point);
    }
    store<i32>(point, load<i32>(point, SURPLUS) + 1 - 2 * <i32>(i & 1), SURPLUS);
    store<usize>(links + ((i ^ 1) << 2), point);
  }
  return points;
}

/** Writes a line's points from `to` on, and gives their end. */
function follow(point: usize, to: usize): usize {
  while (true) {
    v128.store(to, v128.load(point));
    to += 16;
    const edge = load<usize>(point, EXIT);
    if (!edge) return to;
    store<usize>(point, load<usize>(edge, 4), EXIT);
    point = load<usize>(edge);
  }
}

export function chainSquares(
  cells: usize,
  edges: usize,
  count: usize,
  width: u32,
  level: f64,
  columns: usize,
  scratch: usize,
): void {
  count = expand(cells, edges, count, width, level);
  const points = (scratch + (count << 3) + 31) & ~31;
  const end = findPoints(edges, count, columns, scratch, points);
  for (let edge = scratch + (count << 3); edge > scratch;) {
    const from = load<usize>((edge -= 8), 4);
    store<usize>(edge, load<usize>(from, EXIT), 4);
    store<usize>(from, edge, EXIT);
  }
  let lines: usize = 0;
  let to = edges;
  // Open lines go first, so that none is entered midway.
  for (let point = points; point < end; point += POINT) {
    store<usize>(columns + ((<usize>load<f64>(point)) << 2), 0);
    for (let left = load<i32>(point, SURPLUS); left > 0 && load<usize>(point, EXIT); left--)
      store<usize>(cells + (++lines << 2), ((to = follow(point, to)) - edges) >> 3);
  }
  for (let point = points; point < end; point += POINT)
    if (load<usize>(point, EXIT))
      store<usize>(cells + (++lines << 2), ((to = follow(point, to)) - edges) >> 3);
  store<usize>(cells, lines);
}
