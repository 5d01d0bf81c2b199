import { type ColorMapName, drawGrid, type ValueRange } from '@grid/canvas';
import { effect } from '@grid/observe';
import { roundStep } from '../model/numbers.js';
import type { Workbench } from '../model/workbench.js';
import { byId, showText } from '../ui/dom.js';
import { formatDegrees, formatHeight, formatLength } from '../ui/format.js';
import { rampOf } from './relief.js';
import type { Viewport } from './viewport.js';

export function drawRamp(canvas: HTMLCanvasElement, colorMap: ColorMapName, range: ValueRange): void {
  const size = { width: 128, height: 1 };
  drawGrid(rampOf(size.width, { colorMap, range }), Object.assign(canvas, size));
}

/** The colour ramp, the height and the place under the pointer, and the scale bar. */
export function showLegend({ display, view, terrain }: Workbench, viewport: Viewport): void {
  effect(() => drawRamp(byId('legend-ramp'), display.colorMap.value, display.range.value));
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

  showText('position', () => {
    const cell = view.pointer.value;
    const degrees = cell && terrain.ground.value.toDegrees?.(cell);
    const { x, y } = terrain.info.value.cellSize;
    return degrees && !Number.isNaN(degrees[0]) ? formatDegrees(degrees, Math.min(x, y)) : '';
  });

  // It is true from west to east through the middle of the view.
  const bar = byId('scale-bar');
  effect(() => {
    const { x, y } = view.center.value;
    const cell = terrain.ground.value.distance({ x: x - 0.5, y }, { x: x + 0.5, y });
    const pixelsPerMetre = viewport.scale.value.x / cell;
    const metres = roundStep(70 / pixelsPerMetre);
    bar.hidden = !(metres > 0);
    bar.style.width = `${metres * pixelsPerMetre}px`;
    bar.textContent = formatLength(metres);
  });
}
