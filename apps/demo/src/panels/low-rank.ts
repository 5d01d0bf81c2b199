import type { Size } from '@grid/core';
import { effect, link, Property } from '@grid/observe';
import { Task } from '../jobs/task.js';
import type { Approximation } from '../map/approximation.js';
import { clamp, multiplesWithin } from '../model/numbers.js';
import type { Workbench } from '../model/workbench.js';
import { byId, drawOnChange, showText, sizeOf, svg } from '../ui/dom.js';
import { formatHeight } from '../ui/format.js';
import type { Inputs } from '../ui/inputs.js';
import { progressOf, showError } from '../ui/notices.js';
import { createPlot } from '../ui/plot.js';

/** A larger terrain is decomposed from a mipmap. */
const LARGEST_SIDE = 2048;
/** The milliseconds without an edit after which the terrain is decomposed again. */
const PAUSE = 400;

/** The card with the rank slider, the approximation and the singular values. */
export function showLowRank(model: Workbench, inputs: Inputs, { picture, shownRank }: Approximation): void {
  const { rank, onMap, decomposition, error, sweeping, toggleSweep } = model.lowRank;
  keepDecomposed(model, inputs);

  inputs.slider('rank', rank);
  inputs.checkbox('rank-on-map', onMap);
  inputs.button('sweep', () => toggleSweep());
  sweeping.subscribe((running) => (byId('sweep').ariaPressed = String(running)));

  showText('rank-summary', () => {
    if (!decomposition.value) return '';
    const { width, height } = decomposition.value.size;
    const share = (100 * rank.value * (width + height)) / (width * height);
    const rounded = Number(error.value.toPrecision(2));
    return `${share.toFixed(share < 10 ? 1 : 0)}% of the size, RMS error ${formatHeight(rounded)}`;
  });

  const thumbnail = byId<HTMLCanvasElement>('approximation');
  drawOnChange(() => {
    const source = picture.value?.canvas;
    Object.assign(thumbnail, { width: source?.width ?? 1, height: source?.height ?? 1 });
    if (source) thumbnail.getContext('2d')!.drawImage(source, 0, 0);
  });

  const plot = byId<SVGElement>('spectrum');
  const size = sizeOf(plot);
  drawOnChange(() => {
    const s = decomposition.value?.s;
    plot.replaceChildren(...(s?.[0] ? plotSpectrum(size.value, s, shownRank.value) : []));
  });
}

/** Decomposes the terrain in a worker, at the start and after each edit. */
function keepDecomposed({ terrain, lowRank }: Workbench, inputs: Inputs): void {
  const task = new Task();
  const isStopped = new Property(false);

  async function decompose(): Promise<void> {
    isStopped.set(false);
    try {
      const input = {
        grid: terrain.levelWithin(LARGEST_SIDE),
        terms: lowRank.rank.range.max,
        extent: terrain.extent.value,
      };
      const result = await task.run('Decomposing', 'decompose', input);
      if (result) lowRank.decomposition.set(result);
    } catch (error) {
      stop();
      showError('Cannot decompose the terrain', error);
    }
  }
  function stop(): void {
    task.cancel();
    lowRank.decomposition.set(null);
    isStopped.set(true);
  }

  let timer = setTimeout(() => void decompose());
  terrain.info.onChange(() => lowRank.decomposition.set(null));
  link(
    [terrain.heights.revision, terrain.info],
    () => {
      task.cancel();
      clearTimeout(timer);
      timer = setTimeout(() => void decompose(), PAUSE);
    },
    { immediate: false },
  );
  byId('rank-status').append(progressOf(task, stop));
  inputs.button('decompose', () => void decompose());
  effect(() => void (byId('decompose').hidden = !isStopped.value));
}

/** A bar for each singular value on a logarithmic axis, lit as far as the rank. */
function plotSpectrum(size: Size, s: Float64Array, rank: number): SVGElement[] {
  const top = Math.log10(s[0]);
  const up = { min: Math.max(top - 6, Math.log10(s.at(-1)!)) - 0.4, max: top };
  const across = { min: 0.5, max: s.length + 0.5 };
  const { x, y, bottom, axes } = createPlot(
    size,
    { ...across, ticks: [1, ...multiplesWithin(across, 20)], label: String },
    { ...up, ticks: multiplesWithin(up, size.height < 130 ? 2 : 1), label: powerOfTen },
  );
  const width = 0.72 * (x(2) - x(1));
  const bars = Array.from(s, (value, i) => {
    const height = Math.max(0, bottom - y(Math.log10(value)));
    const style = `--kept: ${100 * clamp(rank - i, 0, 1)}%`;
    return svg('rect', { x: x(i + 1) - width / 2, y: bottom - height, width, height, style });
  });
  return [axes, ...bars];
}

const powerOfTen = (exponent: number): string =>
  `10${String(exponent).replace(/./g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)] ?? '⁻')}`;
