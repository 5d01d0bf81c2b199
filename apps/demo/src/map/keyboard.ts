import type { Point } from '@grid/core';
import { clamp } from '../model/numbers.js';
import { TOOLS } from '../model/view.js';
import type { Workbench } from '../model/workbench.js';
import type { Inputs } from '../ui/inputs.js';
import type { Press, Tools } from './tools.js';
import type { Viewport } from './viewport.js';

const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** In pixels. */
const CROSSHAIR_STEP = 16;
const PAN_STEP = 64;

/** The arrows move a crosshair, and Enter stands for the button of a mouse. */
export function bindKeyboard(
  map: HTMLElement,
  { view, measures }: Workbench,
  inputs: Inputs,
  viewport: Viewport,
  tools: Tools,
): void {
  let held: Press | undefined;

  const release = (): void => {
    held?.end();
    held = undefined;
  };

  function crosshair(): Point {
    const { width, height } = viewport.size.value;
    const { x, y } = viewport.toPixel(view.pointer.value ?? view.center.value);
    return { x: clamp(x, 0, width), y: clamp(y, 0, height) };
  }

  function step(direction: Point, pans: boolean): void {
    const from = crosshair();
    const length = pans ? PAN_STEP : CROSSHAIR_STEP;
    const to = { x: from.x + length * direction.x, y: from.y + length * direction.y };
    const { width, height } = viewport.size.value;
    const staysInView = to.x > 0 && to.x < width && to.y > 0 && to.y < height;
    const cell = viewport.onTerrain(viewport.toCell(to));
    if (pans || !staysInView) viewport.move(to, from);
    view.pointer.set(cell);
    held?.move(viewport.toPixel(cell));
  }

  /** A profile needs two presses, one for each end. The other tools act at once. */
  function press(): void {
    const tool = view.tool.value;
    if (held || tool === 'pan') return release();
    held = tools.press(tool, crosshair());
    if (tool !== 'profile') release();
  }

  const commands: Readonly<Record<string, (() => void) | undefined>> = {
    Enter: press,
    ' ': press,
    Escape() {
      release();
      measures.isOutlining.set(false);
    },
    '+': () => viewport.zoomBy(2),
    '=': () => viewport.zoomBy(2),
    '-': () => viewport.zoomBy(1 / 2),
    '0': () => viewport.fit(),
    ...Object.fromEntries(TOOLS.map((tool, i) => [i + 1, () => view.tool.set(tool)])),
  };

  inputs.on(map, 'keydown', (event) => {
    const [direction, command] = [ARROWS[event.key], commands[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey || !(direction ?? command)) return;
    event.preventDefault();
    if (direction) step(direction, event.shiftKey);
    else command?.();
  });
  inputs.on(
    map,
    'focus',
    () => map.matches(':focus-visible') && view.pointer.set(viewport.toCell(crosshair())),
  );
  inputs.on(map, 'blur', release);
  inputs.on(map, 'pointerdown', release);
  view.tool.onChange(release);
}
