import type { Point, Region, Size } from '@grid/core';
import { batch, derived, type ReadonlyProperty } from '@grid/observe';
import { Animation } from '@grid/observe/animation';
import { clamp } from '../model/numbers.js';
import type { Workbench } from '../model/workbench.js';
import { prefersStill } from '../ui/dom.js';

/** The pixels that stay free above and below the terrain at zoom 1. */
const MARGIN = 26;

/** Converts between cells and the pixels of the map's element, and moves the view. */
export class Viewport {
  /** Pixels for each cell. The two differ where cells are not square on the ground. */
  readonly scale = derived((): Point => {
    const { extent, info } = this.model.terrain;
    const { x, y } = info.value.cellSize;
    const { width, height } = this.size.value;
    const [across, down] = [Math.max(1, width - 2 * this.beside()), Math.max(1, height - 2 * MARGIN)];
    const fit = Math.min(across / extent.value.width, down / extent.value.height);
    const perMetre = fit * this.model.view.zoom.value;
    return { x: perMetre * x, y: perMetre * y };
  });
  #flight: Animation<unknown> | undefined;

  constructor(
    private readonly model: Workbench,
    readonly size: ReadonlyProperty<Size>,
    /** The pixels that stay free on either side, for the panels that float there. */
    private readonly beside: () => number,
  ) {}

  /** In cells. */
  get visible(): Region {
    const { width, height } = this.size.value;
    const { x, y } = this.scale.value;
    return { ...this.toCell({ x: 0, y: 0 }), width: width / x, height: height / y };
  }

  toPixel(cell: Point): Point {
    const [center, scale, size] = [this.model.view.center.value, this.scale.value, this.size.value];
    return {
      x: size.width / 2 + (cell.x - center.x) * scale.x,
      y: size.height / 2 + (cell.y - center.y) * scale.y,
    };
  }

  toCell(pixel: Point): Point {
    const [center, scale, size] = [this.model.view.center.value, this.scale.value, this.size.value];
    return {
      x: center.x + (pixel.x - size.width / 2) / scale.x,
      y: center.y + (pixel.y - size.height / 2) / scale.y,
    };
  }

  /** The nearest point of the terrain. */
  onTerrain({ x, y }: Point): Point {
    const { width, height } = this.model.terrain.heights;
    return { x: clamp(x, 0, width), y: clamp(y, 0, height) };
  }

  /** Zooms by a factor, and puts what was at one pixel at another. */
  move(from: Point, to: Point, factor = 1): void {
    this.#flight?.stop();
    const { center, zoom } = this.model.view;
    const held = this.toCell(from);
    batch(() => {
      zoom.set(this.#allowedZoom(zoom.value * factor));
      const now = this.toCell(to);
      center.update(({ x, y }) => this.onTerrain({ x: x + held.x - now.x, y: y + held.y - now.y }));
    });
  }

  zoomBy(factor: number): void {
    const { center, zoom } = this.model.view;
    this.#flyTo(center.value, this.#allowedZoom(zoom.value * factor));
  }

  fit(): void {
    this.#flyTo(this.model.view.middle(), 1);
  }

  #allowedZoom(wanted: number): number {
    const { min, max } = this.model.view.zoom.range;
    return clamp(wanted, min, max);
  }

  #flyTo(point: Point, magnification: number): void {
    const { center, zoom } = this.model.view;
    this.#flight?.stop();
    this.#flight = new Animation({
      targets: [
        { property: center, to: point, easing: 'cubicOut' },
        { property: zoom, to: magnification, easing: 'cubicOut' },
      ],
      duration: prefersStill() ? 0 : 0.25,
    }).start();
  }
}
