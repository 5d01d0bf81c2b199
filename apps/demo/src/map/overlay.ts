import type { Point } from '@grid/core';
import { BRUSHES } from '../model/brush.js';
import type { Workbench } from '../model/workbench.js';
import { drawOnChange, svg } from '../ui/dom.js';
import type { Viewport } from './viewport.js';

/** The profile line, the polygon and the cursor. They lie over the canvas, so moving them repaints no relief. */
export function drawOverlay(root: Element, { measures, view, brush }: Workbench, viewport: Viewport): void {
  const [shapes, cursor] = [svg('g'), svg('g', { class: 'cursor' })];
  root.append(shapes, cursor);

  function outline(name: string, tag: string, cells: readonly Point[], labels = ''): SVGElement {
    const pixels = cells.map((cell) => viewport.toPixel(cell));
    const points = pixels.map(({ x, y }) => `${x},${y}`).join(' ');
    return svg(
      'g',
      { class: name },
      svg(tag, { class: 'casing', points }),
      svg(tag, { class: 'stroke', points }),
      ...pixels.map(({ x, y }) => svg('circle', { cx: x, cy: y, r: labels ? 9 : 4.5 })),
      ...[...labels].map((label, i) => svg('text', { x: pixels[i].x, y: pixels[i].y + 3.6 }, label)),
    );
  }

  drawOnChange(() => {
    const line = measures.line.value;
    shapes.replaceChildren(
      outline('area', measures.isOutlining.value ? 'polyline' : 'polygon', measures.polygon.value),
      ...(line ? [outline('profile', 'polyline', [line.from, line.to], 'AB')] : []),
    );
  });

  drawOnChange(() => {
    cursor.replaceChildren();
    if (!view.pointer.value) return;
    const { x, y } = viewport.toPixel(view.pointer.value);
    cursor.append(svg('path', { class: 'crosshair', d: `M${x - 10} ${y}h20M${x} ${y - 10}v20` }));
    if (!BRUSHES.some((name) => name === view.tool.value)) return;
    const [radius, scale] = [brush.radius.value, viewport.scale.value];
    cursor.append(svg('ellipse', { cx: x, cy: y, rx: radius.x * scale.x, ry: radius.y * scale.y }));
  });
}
