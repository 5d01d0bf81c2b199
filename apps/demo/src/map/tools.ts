import type { Point } from '@grid/core';
import type { Brush } from '../model/brush.js';
import type { Tool } from '../model/view.js';
import type { Workbench } from '../model/workbench.js';
import type { Viewport } from './viewport.js';

/** What happens between a press and its release. Points are pixels of the map. */
interface Gesture {
  move(pixel: Point): void;
  end?(): void;
}

/** A gesture that is one step for undo. */
export interface Press extends Required<Gesture> {
  /** Ends it, and takes back all that it did. */
  cancel(): void;
}

/** How near, in pixels, a press must be to take hold of a handle. */
const GRIP = 12;

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** The tools, in terms that the pointer and the keyboard share. */
export class Tools {
  constructor(
    private readonly model: Workbench,
    private readonly viewport: Viewport,
  ) {
    model.view.tool.onChange(() => model.measures.isOutlining.set(false));
  }

  /** Without a tool, it only moves the map. */
  press(tool: Tool | undefined, pixel: Point): Press {
    const { history } = this.model;
    const release = history.hold();
    const gesture = tool ? this.#begin(tool, pixel) : this.#pan(pixel);
    const end = (): void => {
      gesture.end?.();
      release();
    };
    const cancel = (): void => {
      history.abandon();
      end();
    };
    return { move: (to) => gesture.move(to), end, cancel };
  }

  #begin(tool: Tool, pixel: Point): Gesture {
    if (tool === 'pan') return this.#grabLine(pixel) ?? this.#grabCorner(pixel) ?? this.#pan(pixel);
    if (tool === 'profile') return this.#grabLine(pixel) ?? this.#drawLine(pixel);
    if (tool === 'area') return this.#grabCorner(pixel) ?? this.#addCorner(pixel);
    return this.#stroke(tool, pixel);
  }

  #pan(start: Point): Gesture {
    let last = start;
    return { move: (pixel) => this.viewport.move(last, (last = pixel)) };
  }

  #stroke(kind: Brush, start: Point): Gesture {
    const { brush, lowRank } = this.model;
    const dab = (pixel: Point): void => {
      const { x, y } = this.viewport.toCell(pixel);
      brush.dab(kind, x, y);
    };
    lowRank.onMap.set(false);
    brush.beginStroke();
    dab(start);
    let last = start;
    return {
      // Evenly spaced dabs make a stroke the same however fast it is drawn.
      move: (pixel) => {
        const spacing = Math.max(2, (brush.radius.value.x * this.viewport.scale.value.x) / 3);
        for (let gap; (gap = distance(last, pixel)) >= spacing; dab(last)) {
          const share = spacing / gap;
          last = { x: last.x + share * (pixel.x - last.x), y: last.y + share * (pixel.y - last.y) };
        }
      },
      end: () => brush.endStroke(),
    };
  }

  #drawLine(start: Point): Gesture {
    const from = this.#cellAt(start);
    return { move: (pixel) => this.model.measures.line.set({ from, to: this.#cellAt(pixel) }) };
  }

  #grabLine(at: Point): Gesture | undefined {
    const { line } = this.model.measures;
    const held = line.value;
    const end = (['from', 'to'] as const).find((name) => held && this.#isNear(held[name], at));
    return end && { move: (pixel) => line.set({ ...held!, [end]: this.#cellAt(pixel) }) };
  }

  #addCorner(at: Point): Gesture {
    const { polygon, isOutlining } = this.model.measures;
    polygon.set([...(isOutlining.value ? polygon.value : []), this.#cellAt(at)]);
    isOutlining.set(true);
    return this.#moveCorner(polygon.value.length - 1);
  }

  #grabCorner(at: Point): Gesture | undefined {
    const { polygon, isOutlining } = this.model.measures;
    const corners = polygon.value;
    const index = corners.findIndex((corner) => this.#isNear(corner, at));
    if (index < 0) return undefined;
    // A press on the first corner closes the outline, and so does a second press on the last.
    if (corners.length >= 3 && (index === 0 || index === corners.length - 1)) isOutlining.set(false);
    return this.#moveCorner(index);
  }

  #moveCorner(index: number): Gesture {
    const { polygon } = this.model.measures;
    return {
      move: (pixel) =>
        polygon.update((all) => all.map((corner, i) => (i === index ? this.#cellAt(pixel) : corner))),
    };
  }

  #cellAt(pixel: Point): Point {
    const { x, y } = this.viewport.onTerrain(this.viewport.toCell(pixel));
    // Finer than any pixel, and short enough to read in a saved file.
    return { x: Number(x.toFixed(2)), y: Number(y.toFixed(2)) };
  }

  #isNear(cell: Point, pixel: Point): boolean {
    return distance(this.viewport.toPixel(cell), pixel) <= GRIP;
  }
}
