import { bytes } from './lanes';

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
