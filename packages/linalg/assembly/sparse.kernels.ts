import { addProduct, bytes } from './lanes';

function integer(index: i32): i32 {
  return load<i32>((<usize>index) << 2);
}

/** The sum over the stored entries `from` to `to` of a row, each times its entry of x. */
function rowTimes(from: i32, to: i32, indices: i32, values: i32, x: i32): f64 {
  const origin = bytes(x);
  const end = bytes(values + to);
  let index = (<usize>(indices + from)) << 2;
  let value = bytes(values + from);
  let sum: f64 = 0;
  for (; value + 8 < end; value += 16, index += 8) {
    sum +=
      load<f64>(value) * load<f64>(origin + bytes(load<i32>(index))) +
      load<f64>(value, 8) * load<f64>(origin + bytes(load<i32>(index, 4)));
  }
  return value < end ? sum + load<f64>(value) * load<f64>(origin + bytes(load<i32>(index))) : sum;
}

export function multiplyRows(rows: i32, starts: i32, indices: i32, values: i32, x: i32, y: i32): void {
  for (let i = 0; i < rows; i++)
    store<f64>(
      bytes(y + i),
      inline.always(rowTimes(integer(starts + i), integer(starts + i + 1), indices, values, x)),
    );
}

/** The entries at one place in two rows of a run. */
function twoRows(value: usize, stride: usize): v128 {
  return v128.load64_lane(value + stride, v128.load64_zero(value), 1);
}

/** Eight rows of a run, which meet eight neighbours in x at each of their places. */
function multiplyEight(width: i32, indices: i32, values: i32, x: i32, y: i32): void {
  const stride = bytes(width);
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let k = 0; k < width; k++) {
    const value = bytes(values + k);
    const from = bytes(x + integer(indices + k));
    a = addProduct(a, twoRows(value, stride), v128.load(from));
    b = addProduct(b, twoRows(value + 2 * stride, stride), v128.load(from, 16));
    c = addProduct(c, twoRows(value + 4 * stride, stride), v128.load(from, 32));
    d = addProduct(d, twoRows(value + 6 * stride, stride), v128.load(from, 48));
  }
  v128.store(bytes(y), a);
  v128.store(bytes(y), b, 16);
  v128.store(bytes(y), c, 32);
  v128.store(bytes(y), d, 48);
}

export function multiplyRuns(rows: i32, runs: i32, values: i32, x: i32, y: i32): void {
  for (const end = y + rows; y < end;) {
    const count = integer(runs);
    const width = integer(runs + 1);
    let i = 0;
    for (; i + 8 <= count; i += 8)
      inline.always(multiplyEight(width, runs + 2, values + i * width, x + i, y + i));
    for (; i < count; i++)
      store<f64>(bytes(y + i), inline.always(rowTimes(0, width, runs + 2, values + i * width, x + i)));
    runs += 2 + width;
    values += count * width;
    y += count;
  }
}

export function substituteRows(
  first: i32,
  end: i32,
  step: i32,
  starts: i32,
  indices: i32,
  values: i32,
  scales: i32,
  b: i32,
  x: i32,
): void {
  for (let i = first; i != end; i += step) {
    const known = inline.always(rowTimes(integer(starts + i), integer(starts + i + 1), indices, values, x));
    store<f64>(bytes(x + i), load<f64>(bytes(scales + i)) * load<f64>(bytes(b + i)) - known);
  }
}
