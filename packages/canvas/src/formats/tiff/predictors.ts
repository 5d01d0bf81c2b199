/** Adds to each integer the one a pixel to its left. The bytes must be little-endian by now. */
export function undoDifferences(bytes: Uint8Array, size: number, rowBytes: number, stride: number): void {
  const place = [bytes.buffer, bytes.byteOffset, bytes.length / size] as const;
  const length = rowBytes / size;
  if (size === 8) {
    const longs = new BigUint64Array(...place);
    for (let i = 0; i < longs.length; i++) if (i % length >= stride) longs[i] += longs[i - stride];
    return;
  }
  const values = size === 1 ? bytes : size === 2 ? new Int16Array(...place) : new Int32Array(...place);
  for (let start = 0; start < values.length; start += length) {
    for (let i = start + stride, end = start + length; i < end; i++) values[i] += values[i - stride];
  }
}

/** For floats, a row holds the differences of all highest bytes, then of all next ones, and so on. Leaves little-endian. */
export function undoFloatDifferences(
  bytes: Uint8Array,
  size: number,
  rowBytes: number,
  stride: number,
): void {
  if (size === 4 && stride === 1) return undoSingleDifferences(bytes, rowBytes);
  undoDifferences(bytes, 1, rowBytes, stride);
  const planes = new Uint8Array(rowBytes);
  for (let start = 0; start < bytes.length; start += rowBytes) {
    planes.set(bytes.subarray(start, start + rowBytes));
    for (let byte = size - 1, from = 0; byte >= 0; byte--) {
      for (let to = start + byte, end = start + rowBytes; to < end; to += size) bytes[to] = planes[from++];
    }
  }
}

/** Adds each of four bytes to its like, with no carry between them. */
const addBytes = (a: number, b: number): number =>
  ((a & 0x7f7f7f7f) + (b & 0x7f7f7f7f)) ^ ((a ^ b) & 0x80808080);

/** The usual case, one band of float32. The four runs of a row are summed side by side, in the bytes of one word. */
function undoSingleDifferences(bytes: Uint8Array, rowBytes: number): void {
  const count = rowBytes >> 2;
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  const sums = new Int32Array(count);
  for (let start = 0; start < bytes.length; start += rowBytes) {
    let sum = 0;
    for (let i = 0, at = start; i < count; i++, at++) {
      const word =
        (bytes[at] << 24) | (bytes[at + count] << 16) | (bytes[at + 2 * count] << 8) | bytes[at + 3 * count];
      sums[i] = sum = addBytes(sum, word);
    }
    // Each run goes on from where the one before it ends.
    const carried = addBytes(addBytes(sum >>> 8, sum >>> 16), sum >>> 24);
    for (let i = 0, to = start / 4; i < count; i++) words[to++] = addBytes(sums[i], carried);
  }
}
