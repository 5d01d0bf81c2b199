import type { Grid } from '@grid/core';
import { withArena } from '@grid/core/kernel';
import { type Mode, MODES, resizeKernels } from './kernels.js';
import {
  byteRows,
  copySpans,
  copyWeights,
  doubleRows,
  type Job,
  LIGHT_TABLE_BYTES,
  ROW_PADDING,
} from './rows.js';
import { resampleInStrips, suitsStrips } from './strips.js';
import { rowsNeeded, runVertically } from './vertical.js';

/** Past this many terms, a float32 sum of bytes could drift by a noticeable part of a level. */
const MAX_SINGLE_TAPS = 1024;

const holdsBytes = ({ dtype }: Grid): boolean => dtype === 'uint8' || dtype === 'uint8clamped';

function chooseMode({ source, target, across, down, color, reduce }: Job): Mode {
  if (reduce !== 'mean') return MODES[reduce];
  const isGreyWithAlpha = source.channels === 2 && (color.alpha >= 0 || color.linear > 0);
  const isShort = Math.max(across.longest, down.longest) <= MAX_SINGLE_TAPS;
  return holdsBytes(source) && holdsBytes(target) && !isGreyWithAlpha && isShort
    ? MODES.single
    : MODES.double;
}

/** Runs a separable resampling row by row. */
export function resample(job: Job): void {
  const { across, down } = job;
  const mode = chooseMode(job);
  if (suitsStrips(job, mode)) return resampleInStrips(job, mode);
  const size = mode === MODES.single ? 4 : 8;
  const cellBytes = size * job.source.channels;
  const sourceBytes = (across.high - across.low) * cellBytes;
  const targetBytes = across.length * cellBytes;
  // The pass along a row is the slower one, so it runs on whichever side has fewer rows.
  const isAcrossFirst = down.scaling.step < 1;
  const heldBytes = isAcrossFirst ? targetBytes : sourceBytes;
  const rowCount = rowsNeeded(down);
  const tableBytes =
    8 * (across.weights.length + down.weights.length + across.length + rowCount) +
    (job.color.linear > 0 ? LIGHT_TABLE_BYTES : 0);

  withArena(rowCount * (heldBytes + ROW_PADDING) + 2 * (sourceBytes + targetBytes) + tableBytes, (arena) => {
    const kernels = arena.kernels(resizeKernels);
    const rows = mode === MODES.single ? byteRows(arena, job) : doubleRows(arena, job);
    const acrossWeights = copyWeights(arena, mode, across.weights);
    const downWeights = copyWeights(arena, mode, down.weights);
    const spans = copySpans(arena, across);
    const operands = arena.array(Uint32Array, rowCount);
    const line = arena.alloc((isAcrossFirst ? sourceBytes : targetBytes) + ROW_PADDING);
    const runAcross = (to: number, from: number): void =>
      kernels.combineCells(mode, to, from, spans, acrossWeights, across.length, cellBytes);

    runVertically(down, {
      operands,
      allocate: () => arena.alloc(heldBytes + ROW_PADDING),
      load(y, to) {
        rows.read(y, isAcrossFirst ? line : to);
        if (isAcrossFirst) runAcross(to, line);
      },
      copy: (to, from) => void arena.u8.copyWithin(to, from, from + heldBytes),
      combine(to, anchor, tap, count, resume) {
        kernels.combineRows(
          mode,
          to,
          anchor,
          operands.byteOffset,
          downWeights + tap * size,
          count,
          heldBytes,
          resume,
        );
      },
      emit(n, from) {
        if (!isAcrossFirst) runAcross(line, from);
        rows.write(n, isAcrossFirst ? from : line);
      },
    });
  });
}
