import { ValidationError } from '@grid/core';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const PADDING = 0x3d;

// By hand, since `btoa` takes text, and turning megabytes into that is slower than encoding them.
export function toBase64(bytes: Uint8Array): string {
  const digits = new TextEncoder().encode(DIGITS);
  const text = new Uint8Array(4 * Math.ceil(bytes.length / 3));
  for (let i = 0, j = 0; i < bytes.length; i += 3) {
    const [second, third] = [i + 1 < bytes.length, i + 2 < bytes.length];
    const bits = (bytes[i] << 16) | (second ? bytes[i + 1] << 8 : 0) | (third ? bytes[i + 2] : 0);
    text[j++] = digits[bits >> 18];
    text[j++] = digits[(bits >> 12) & 63];
    text[j++] = second ? digits[(bits >> 6) & 63] : PADDING;
    text[j++] = third ? digits[bits & 63] : PADDING;
  }
  return new TextDecoder().decode(text);
}

/** Decodes exactly `length` bytes. The text's length is checked before any memory is taken. */
export function fromBase64(text: string, length: number): Uint8Array<ArrayBuffer> {
  const misfit = (): Error => new ValidationError(`the data is not the base64 of ${length} bytes`);
  if (text.length !== 4 * Math.ceil(length / 3)) throw misfit();
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    throw misfit();
  }
  if (binary.length !== length) throw misfit();
  const bytes = new Uint8Array(length);
  for (let i = 0; i < length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
