import type { Point } from '@grid/core';
import type { Workbench } from '../model/workbench.js';
import type { Inputs } from '../ui/inputs.js';
import type { Press, Tools } from './tools.js';
import type { Viewport } from './viewport.js';

/** Mouse, pen and touch. Two fingers, the middle button and Shift move the map whatever the tool. */
export function bindPointer(
  map: HTMLElement,
  { view }: Workbench,
  inputs: Inputs,
  viewport: Viewport,
  tools: Tools,
): void {
  const pressed = new Map<number, Point>();
  let gesture: Press | undefined;

  const pixelOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = map.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const endGesture = (): void => {
    gesture?.end();
    gesture = undefined;
  };
  const pinch = (): { middle: Point; spread: number } => {
    const [a, b] = pressed.values();
    return {
      middle: { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 },
      spread: Math.hypot(a.x - b.x, a.y - b.y) || 1,
    };
  };

  inputs.on(map, 'pointerdown', (event) => {
    if (event.button > 1) return;
    const pixel = pixelOf(event);
    map.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, pixel);
    view.pointer.set(viewport.toCell(pixel));
    // The first finger of a pinch lands a moment before the second, and meant no stroke.
    gesture?.cancel();
    gesture = undefined;
    if (pressed.size > 1) return;
    gesture = tools.press(event.button === 1 || event.shiftKey ? undefined : view.tool.value, pixel);
  });

  inputs.on(map, 'pointermove', (event) => {
    const pixel = pixelOf(event);
    const before = pressed.size > 1 ? pinch() : undefined;
    if (pressed.has(event.pointerId)) pressed.set(event.pointerId, pixel);
    if (before) viewport.move(before.middle, pinch().middle, pinch().spread / before.spread);
    else gesture?.move(pixel);
    view.pointer.set(viewport.toCell(pixel));
  });

  for (const type of ['pointerup', 'pointercancel'] as const) {
    inputs.on(map, type, ({ pointerId }) => {
      pressed.delete(pointerId);
      endGesture();
    });
  }

  // A finger leaves as it lifts, just when the user wants to read the height.
  inputs.on(map, 'pointerleave', ({ pointerType }) => pointerType === 'touch' || view.pointer.set(null));

  inputs.on(map, 'wheel', (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a trackpad arrives as a fine wheel with Ctrl.
    viewport.move(pixelOf(event), pixelOf(event), 2 ** (-pixels / (event.ctrlKey ? 100 : 400)));
  });
}
