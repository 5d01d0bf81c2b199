import { planStrips, runStrips, Staging, withArenaFor } from '@grid/core/kernel';
import type { Picture } from '../../picture/to-picture.js';
import { type HuffmanCode, huffmanCode } from './huffman-code.js';
import { packTables, writeKernels } from './write-kernels.js';

const SYMBOLS = 1024;
/** A coefficient takes up to 27 bits, and at worst every byte is 255, and is followed by a zero. */
const MOST_BLOCK_BYTES = 432;

/**
 * The Huffman codes that suit a picture, and its rows of blocks in those codes. The blocks are worked out twice, to count
 * and to write, which is quicker than to keep them.
 */
export function writeScan(
  { width, height, channels, data }: Picture,
  steps: Uint8Array[],
): { codes: HuffmanCode[]; rows: Uint8Array[] } {
  const components = channels < 3 ? 1 : 3;
  const count = components * Math.ceil(width / 8);
  const length = width * channels;
  const plan = planStrips(Math.ceil(height / 8), 8 * length);
  const capacity = 8 * length * plan.perStrip;
  const rowBytes = MOST_BLOCK_BYTES * count + 64;
  const laneBytes = 128 * count + 4 * SYMBOLS + 1280;

  const bytes = Staging.bytes(data, capacity) + 2 * plan.perStrip * rowBytes + (plan.lanes + 1) * laneBytes;
  return withArenaFor(data.length, bytes, (arena) => {
    const input = new Staging(arena, data, capacity);
    const packed = packTables(steps);
    const tables = arena.alloc(packed.length);
    arena.u8.set(packed, tables);
    const entries = arena.array(Uint32Array, SYMBOLS);
    const outputs = arena.alloc(2 * plan.perStrip * rowBytes);
    const outputOf = (row: number): number => outputs + (row % (2 * plan.perStrip)) * rowBytes;
    const lanes = Array.from({ length: plan.lanes }, () => ({
      blocks: arena.alloc(128 * count),
      scratch: arena.alloc(1280),
      counts: arena.array(Uint32Array, SYMBOLS).fill(0),
    }));
    const rows: Uint8Array[] = [];

    const pass = (isWriting: boolean): void =>
      runStrips(arena, writeKernels, plan, {
        load: (strip, first, end) =>
          input.load(strip, 8 * first * length, Math.min(height, 8 * end) * length),
        task(kernels, strip, first, end, lane) {
          const { blocks, scratch, counts } = lanes[lane];
          for (let row = first; row < end; row++) {
            const pixels = input.address(strip, 8 * row * length);
            kernels.quantizeRow(
              blocks,
              pixels,
              width,
              Math.min(8, height - 8 * row),
              channels,
              data.BYTES_PER_ELEMENT,
              tables,
              scratch,
            );
            kernels.codeRow(
              isWriting ? outputOf(row) : 0,
              blocks,
              count,
              components,
              (isWriting ? entries : counts).byteOffset,
            );
          }
        },
        store(_, first, end) {
          for (let row = first; isWriting && row < end; row++) {
            const start = outputOf(row) + 4;
            rows.push(arena.u8.slice(start, start + arena.u32[start / 4 - 1]));
          }
        },
      });

    pass(false);
    const codes = Array.from({ length: 2 * steps.length }, (_, table) => {
      const code = huffmanCode(
        new Uint32Array(256).map((__, symbol) =>
          lanes.reduce((sum, { counts }) => sum + counts[256 * table + symbol], 0),
        ),
      );
      code.codes.forEach(
        (bits, symbol) => (entries[256 * table + symbol] = (code.lengths[symbol] << 16) | bits),
      );
      return code;
    });
    pass(true);
    return { codes, rows };
  });
}
