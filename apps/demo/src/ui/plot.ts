import type { ValueRange } from '@grid/canvas';
import type { Size } from '@grid/core';
import { svg } from './dom.js';

export interface Axis extends ValueRange {
  readonly ticks: readonly number[];
  readonly label: (tick: number) => string;
}

export interface Plot {
  /** From the data's units to pixels. */
  readonly x: (value: number) => number;
  readonly y: (value: number) => number;
  readonly bottom: number;
  /** The grid lines and their labels. */
  readonly axes: SVGElement;
}

const MARGIN = { top: 8, right: 6, bottom: 20 };
const CHARACTER_WIDTH = 6.5;

export function createPlot({ width, height }: Size, across: Axis, up: Axis): Plot {
  const left = 8 + CHARACTER_WIDTH * Math.max(1, ...up.ticks.map((tick) => up.label(tick).length));
  const [right, bottom] = [
    Math.max(left, width - MARGIN.right),
    Math.max(MARGIN.top, height - MARGIN.bottom),
  ];
  const x = scale(across, left, right);
  const y = scale(up, bottom, MARGIN.top);
  const axes = svg(
    'g',
    { class: 'axes' },
    ...up.ticks.flatMap((tick) => [
      svg('line', { x1: left, x2: right, y1: y(tick), y2: y(tick) }),
      svg('text', { x: left - 6, y: y(tick) + 3.5, 'text-anchor': 'end' }, up.label(tick)),
    ]),
    ...labelsThatFit(across, x, width).map(({ text, middle }) =>
      svg('text', { x: middle, y: height - 4, 'text-anchor': 'middle' }, text),
    ),
  );
  return { x, y, bottom, axes };
}

/** The labels of every tick, or of every second or third: as many as have room under their ticks. */
function labelsThatFit({ ticks, label }: Axis, x: Plot['x'], width: number) {
  const labels = ticks
    .map((tick) => ({
      text: label(tick),
      middle: x(tick),
      reach: (CHARACTER_WIDTH * label(tick).length) / 2,
    }))
    .filter(({ middle, reach }) => middle + reach <= width + CHARACTER_WIDTH / 2);
  for (let stride = 1; ; stride++) {
    const kept = labels.filter((_, i) => i % stride === 0);
    const gaps = kept.slice(1).map(({ middle, reach }, i) => middle - reach - kept[i].middle - kept[i].reach);
    if (gaps.every((gap) => gap >= CHARACTER_WIDTH)) return kept;
  }
}

function scale({ min, max }: ValueRange, from: number, to: number): (value: number) => number {
  return (value) => from + ((value - min) / (max - min || 1)) * (to - from);
}
