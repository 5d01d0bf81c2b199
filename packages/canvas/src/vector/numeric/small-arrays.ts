// To allocate and collect a typed array's own buffer takes most of the time of an operation on small shapes. So short
// arrays are cut from a common one. No part is handed out twice, so each starts as zeros. None may reach a user.

const SLAB_BYTES = 1 << 15;
const MOST_BYTES = 1 << 11;

let slab: ArrayBuffer;
let used = SLAB_BYTES;

/** The offset of so many unused bytes in `slab`, which this may replace. */
function reserve(bytes: number): number {
  if (used + bytes >= SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const offset = used;
  used += (bytes + 7) & ~7;
  return offset;
}

export function int32Zeros(length: number): Int32Array {
  if (4 * length > MOST_BYTES) return new Int32Array(length);
  const offset = reserve(4 * length);
  return new Int32Array(slab, offset, length);
}

export function float64Zeros(length: number): Float64Array {
  if (8 * length > MOST_BYTES) return new Float64Array(length);
  const offset = reserve(8 * length);
  return new Float64Array(slab, offset, length);
}
