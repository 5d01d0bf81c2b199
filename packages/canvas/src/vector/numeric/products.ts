const SPLITTER = 2 ** 27 + 1;

/** What rounding took from a·b (Dekker). */
export function productError(a: number, b: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** What rounding took from a − b (Knuth). */
export function differenceError(a: number, b: number): number {
  const rounded = a - b;
  const part = a - rounded;
  return a - (rounded + part) + (part - b);
}

/** ax·by − ay·bx, with its exact sign and within a few roundings of its value, however much cancels. */
export function cross(ax: number, ay: number, bx: number, by: number): number {
  const left = ax * by;
  const right = ay * bx;
  const rough = left - right;
  if (Math.abs(rough) >= Math.abs(left) / 2) return rough;
  if (ax === bx && ay === by) return 0;
  const leftError = productError(ax, by);
  const rightError = productError(ay, bx);
  return rough + (leftError - rightError) + differenceError(leftError, rightError);
}

/** Twice the signed area of the triangle of (x, y) and an edge, in about twice the working precision. */
export function areaAbout(x: number, y: number, x0: number, y0: number, x1: number, y1: number): number {
  const corrections =
    (x0 - x) * differenceError(y1, y) +
    differenceError(x0, x) * (y1 - y) -
    ((y0 - y) * differenceError(x1, x) + differenceError(y0, y) * (x1 - x));
  return cross(x0 - x, y0 - y, x1 - x, y1 - y) + corrections;
}
