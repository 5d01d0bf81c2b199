import type { Lookup } from './lookup.js';

const STEP = 1 / 8;
const nodes = /* @__PURE__ */ new Float64Array(4);

/**
 * Writes to `slopes[which]` the derivative along one axis, for each unit of u or v, at the lookup's position.
 *
 * Within half a cell every filter is a cubic at most, so four samples there give its derivative exactly.
 * Taking it from samples keeps it true to them beside holes and under alpha too.
 */
export function differentiate(lookup: Lookup, which: number, channel: number, slopes: Float64Array): void {
  const { position, values } = lookup;
  const { edge, scale, shift } = which === 0 ? lookup.x : lookup.y;
  const at = position[which];
  const isAtEnd = at === scale - shift && (edge === 'none' || edge === 'clamp');
  const start = Math.floor(2 * at) / 2 - (isAtEnd ? 0.5 : 0) + STEP / 2;
  for (let k = 0; k < 4; k++) {
    position[which] = start + k * STEP;
    lookup.read(channel, channel + 1);
    nodes[k] = values[channel];
  }
  position[which] = at;

  // Newton's forward differences.
  const first = nodes[1] - nodes[0];
  const second = nodes[2] - nodes[1] - first;
  const third = nodes[3] - nodes[2] - (nodes[2] - nodes[1]) - second;
  const t = (at - start) / STEP;
  slopes[which] = ((first + second * (t - 0.5) + (third * ((3 * t - 6) * t + 2)) / 6) * scale) / STEP;
}
