/** The distance from 1 to the next float64. */
export const EPSILON = 2.220446049250313e-16;
/** The least normal float64. */
export const TINY = 2.2250738585072014e-308;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** ⌊log₂|x|⌋ of a finite x that is not 0. */
export function exponentOf(x: number): number {
  bits.setFloat64(0, x);
  const biased = (bits.getUint32(0) >>> 20) & 0x7ff;
  return biased > 0 || x === 0 ? biased - 1023 : exponentOf(x * 2 ** 64) - 64;
}

/** 2ᵉ exactly, for e from −1022 to 1023. */
export function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** x·2ᵉ for any whole e. It overflows or underflows only where the result does. */
export function timesPowerOfTwo(x: number, exponent: number): number {
  if (exponent === 0) return x;
  exponent = Math.max(-2200, Math.min(2200, exponent));
  for (; exponent > 1000; exponent -= 1000) x *= powerOfTwo(1000);
  for (; exponent < -1000; exponent += 1000) x *= powerOfTwo(-1000);
  return x * powerOfTwo(exponent);
}

/** √(a² + b²), several times as fast as `Math.hypot` where the squares are in range. */
export function hypot(a: number, b: number): number {
  const squares = a * a + b * b;
  return squares > 1e-290 && squares < 1e300 ? Math.sqrt(squares) : Math.hypot(a, b);
}

/** |magnitude| with the sign of `sign`, where 0 counts as positive. */
export function withSign(magnitude: number, sign: number): number {
  return sign >= 0 ? Math.abs(magnitude) : -Math.abs(magnitude);
}
