const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/** Digits with at most a minus and a decimal mark: nearly every number in a file. NaN for anything else. */
export function parsePlain(text: string, start: number, end: number, mark = '.'): number {
  const markDigit = mark.charCodeAt(0) - 48;
  const isNegative = text.charCodeAt(start) === 45;
  let value = 0;
  let digits = 0;
  let point = -1;
  for (let at = isNegative ? start + 1 : start; at < end; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) {
      value = 10 * value + digit;
      digits++;
    } else if (digit === markDigit && point < 0) point = digits;
    else return NaN;
  }
  if (digits === 0 || digits > 15) return NaN;
  // Both numbers are exact, so their quotient is rounded correctly.
  if (point >= 0) value /= POWERS_OF_TEN[digits - point];
  return isNegative ? -value : value;
}

/** The shortest text that reads back as the same float64. */
export const printNumber = (value: number): string => (Object.is(value, -0) ? '-0' : String(value));
