import { join } from './builders.js';

/** A copy with one to three bytes changed, dropped or repeated. */
export function mutate(original, random) {
  const below = (limit) => Math.floor(random() * limit);
  let bytes = Buffer.from(original);
  for (let changes = 1 + below(3); changes > 0; changes--) {
    // Headers and directories lie at the ends.
    const at = [
      below(bytes.length),
      below(200) % bytes.length,
      bytes.length - 1 - (below(300) % bytes.length),
    ][below(3)];
    if (below(8) === 0) bytes = join(bytes.subarray(0, at), bytes.subarray(Math.max(0, at + below(9) - 4)));
    else bytes[at] = [0, 255, below(16), below(256), bytes[at] ^ (1 << below(8))][below(5)];
  }
  return bytes;
}
