/** Gives at most `limit` bytes. */
export function decodePackBits(bytes: Uint8Array, limit: number): Uint8Array {
  const out = new Uint8Array(limit);
  let filled = 0;
  for (let at = 0; at + 1 < bytes.length && filled < limit;) {
    const control = bytes[at++];
    if (control < 128) {
      const literal = bytes.subarray(at, at + Math.min(control + 1, limit - filled));
      out.set(literal, filled);
      filled += literal.length;
      at += control + 1;
    } else if (control > 128) {
      out.fill(bytes[at++], filled, (filled += 257 - control));
    }
  }
  return out.subarray(0, filled);
}
