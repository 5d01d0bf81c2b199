import {
  type Deferred,
  integerRange,
  planStrips,
  runStrips,
  Staging,
  withArenaForLightPass,
} from '@grid/core/kernel';
import { LEAST_ALPHA } from '../filters/color.js';
import { holeMender } from './holes.js';
import { type Mode, MODES, type ResizeKernels, resizeKernels } from './kernels.js';
import {
  copySpans,
  copyWeights,
  type Job,
  LIGHT_TABLE_BYTES,
  lightTables,
  ROW_PADDING,
  TIE_LIFT,
} from './rows.js';
import { HELD_ROWS } from './vertical.js';

/** For a smaller job, the strips would take about as much memory as the grids. */
const LEAST_VALUES = 2 ** 21;
/** With longer rows, the lanes' rings would take much memory. */
const LONGEST_ROW = 2 ** 17;

/** Whether a job is large, covers whole grids, and needs nothing between its kernels. */
export function suitsStrips({ source, target, across, down, color }: Job, mode: Mode): boolean {
  const isWhole = across.length === target.width && down.length === target.height;
  const isPlain = color.alpha < 0 && color.linear === 0;
  const mayRefuseNaN = !integerRange(source.dtype) && integerRange(target.dtype) !== undefined;
  return (
    isWhole &&
    down.longest <= HELD_ROWS &&
    down.scaling.step <= HELD_ROWS &&
    source.data.length + target.data.length >= LEAST_VALUES &&
    Math.max(source.width, target.width) * source.channels <= LONGEST_ROW &&
    (mode === MODES.single || (mode === MODES.double && isPlain && !mayRefuseNaN))
  );
}

/** Runs a resampling on the thread pool. Each task makes a few rows, from a ring of source rows of its own. */
export function resampleInStrips(job: Job, mode: Mode): void {
  const { source, target, across, down, color } = job;
  const { channels } = source;
  const { firsts, counts, starts, longest } = down;
  const size = mode === MODES.single ? 4 : 8;
  const [stride, readLength, writeLength] = [source.width, across.high - across.low, target.width].map(
    (cells) => cells * channels,
  );
  const isAcrossFirst = down.scaling.step < 1;
  const [heldBytes, lineBytes] = (isAcrossFirst ? [writeLength, readLength] : [readLength, writeLength]).map(
    (length) => length * size,
  );
  // A task first fills its ring, so it should go on for a few times as many source rows.
  const least = Math.min(32, Math.ceil((2 * longest) / down.scaling.step));
  const plan = planStrips(down.length, Math.max(writeLength, stride * down.scaling.step), least);
  const sourceRows = (first: number, end: number): [number, number] => {
    let [top, bottom] = [Infinity, 0];
    for (let n = first; n < end; n++)
      [top, bottom] = [Math.min(top, firsts[n]), Math.max(bottom, firsts[n] + counts[n])];
    return [top, bottom];
  };
  let mostRows = 0;
  for (let first = 0; first < down.length; first += plan.perStrip) {
    const [top, bottom] = sourceRows(first, Math.min(down.length, first + plan.perStrip));
    mostRows = Math.max(mostRows, bottom - top);
  }
  const laneBytes = (longest + 1) * (heldBytes + 3 * ROW_PADDING) + lineBytes + writeLength + 8 * ROW_PADDING;
  const tableBytes =
    8 * (across.weights.length + down.weights.length + across.length) + down.length + LIGHT_TABLE_BYTES;
  const stripBytes =
    Staging.bytes(source.data, mostRows * stride) + Staging.bytes(target.data, plan.perStrip * writeLength);
  const mend = integerRange(source.dtype) ? undefined : holeMender(source, color, across, down);

  const bytes = stripBytes + plan.lanes * laneBytes + tableBytes;
  withArenaForLightPass(source.data.length + target.data.length, bytes, (arena) => {
    const input = new Staging(arena, source.data, mostRows * stride);
    const output = new Staging(arena, target.data, plan.perStrip * writeLength);
    const [acrossWeights, downWeights] = [across, down].map(({ weights }) =>
      copyWeights(arena, mode, weights),
    );
    const spans = copySpans(arena, across);
    const hasNaN = arena.array(Uint8Array, down.length).fill(0);
    const [decode, encode] = color.linear > 0 ? lightTables(arena, color) : [0, 0];
    const [isWeighted, hasAlpha] = [color.alpha >= 0, channels === 4];
    const lanes = Array.from({ length: plan.lanes }, () => {
      const ring = Array.from({ length: longest }, () => arena.alloc(heldBytes + ROW_PADDING));
      // The ring twice over, so that any run of its rows is a run of this table.
      const operands = arena.array(Uint32Array, 2 * longest);
      operands.set([...ring, ...ring]);
      const [sum, line, packed] = [heldBytes, lineBytes, writeLength].map((bytes) =>
        arena.alloc(bytes + ROW_PADDING),
      );
      return { ring, operands: operands.byteOffset, sum, line, packed };
    });

    const runAcross = (kernels: Deferred<ResizeKernels>, to: number, from: number): void =>
      kernels.combineCells(mode, to, from, spans, acrossWeights, across.length, size * channels);
    const read = (kernels: Deferred<ResizeKernels>, strip: number, y: number, to: number): void => {
      const index = y * stride + across.low * channels;
      if (mode === MODES.double) input.read(kernels, strip, index, readLength, to);
      else
        kernels.unpackBytes(
          to,
          input.address(strip, index),
          readLength,
          isWeighted ? LEAST_ALPHA : 0,
          decode,
          hasAlpha,
        );
    };

    runStrips(arena, resizeKernels, plan, {
      load(strip, first, end) {
        const [top, bottom] = sourceRows(first, end);
        input.load(strip, top * stride, bottom * stride);
        output.place(strip, first * writeLength);
      },
      task(kernels, strip, first, end, lane) {
        const { ring, operands, sum, line, packed } = lanes[lane];
        const held = ring.map(() => -1);
        const result = isAcrossFirst ? sum : line;
        for (let n = first; n < end; n++) {
          for (let y = firsts[n]; y < firsts[n] + counts[n]; y++) {
            if (held[y % longest] === y) continue;
            held[y % longest] = y;
            read(kernels, strip, y, isAcrossFirst ? line : ring[y % longest]);
            if (isAcrossFirst) runAcross(kernels, ring[y % longest], line);
          }
          const slot = firsts[n] % longest;
          kernels.combineRows(
            mode,
            sum,
            ring[slot],
            operands + 4 * slot,
            downWeights + starts[n] * size,
            counts[n],
            heldBytes,
            false,
          );
          if (!isAcrossFirst) runAcross(kernels, line, sum);
          if (mode === MODES.double) {
            if (mend) kernels.markNaN(hasNaN.byteOffset + n, result, writeLength);
            output.write(kernels, strip, n * writeLength, writeLength, result);
          } else {
            kernels.packBytes(packed, result, writeLength, isWeighted, TIE_LIFT, encode, hasAlpha);
            kernels.copyBytes(output.address(strip, n * writeLength), packed, writeLength);
          }
        }
      },
      store(strip, first, end) {
        output.store(strip, end * writeLength);
        for (let n = first; n < end; n++)
          if (hasNaN[n]) mend?.(target.data.subarray(n * writeLength, (n + 1) * writeLength), n);
      },
    });
  });
}
