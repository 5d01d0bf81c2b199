import { type ColorMapName, drawGrid } from '@grid/canvas';
import { Grid } from '@grid/core';
import { effect } from '@grid/observe';
import { roundStep } from '../model/numbers.js';
import type { Workbench } from '../model/workbench.js';
import { byId, showText } from '../ui/dom.js';
import { formatHeight, formatLength } from '../ui/format.js';
import type { Viewport } from './viewport.js';

export function drawRamp(canvas: HTMLCanvasElement, colorMap: ColorMapName): void {
  const size = { width: 128, height: 1 };
  const ramp = Grid.generate(size, (x) => x);
  drawGrid(ramp, Object.assign(canvas, size), { colorMap, range: { min: 0, max: size.width - 1 } });
}

/** The colour ramp, the height under the pointer and the scale bar. */
export function showLegend({ display, view, terrain }: Workbench, viewport: Viewport): void {
  display.colorMap.subscribe((name) => drawRamp(byId('legend-ramp'), name));
  showText('legend-min', () => formatHeight(display.range.value.min));
  showText('legend-max', () => formatHeight(display.range.value.max));

  const mark = byId('legend-mark');
  effect(() => {
    const [height, { min, max }] = [view.pointerHeight.value, display.range.value];
    mark.hidden = Number.isNaN(height);
    mark.style.setProperty('--share', String((height - min) / (max - min)));
  });
  showText('height', () =>
    Number.isNaN(view.pointerHeight.value) ? '—' : formatHeight(view.pointerHeight.value),
  );

  const bar = byId('scale-bar');
  effect(() => {
    const pixelsPerMetre = viewport.scale.value.x / terrain.info.value.cellSize.x;
    const metres = roundStep(70 / pixelsPerMetre);
    bar.style.width = `${metres * pixelsPerMetre}px`;
    bar.textContent = formatLength(metres);
  });
}
