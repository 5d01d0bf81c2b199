import type { Region } from '@grid/core';
import { Property, type ReadonlyProperty } from '@grid/observe';
import type { Workbench } from '../model/workbench.js';
import { drawOnChange } from '../ui/dom.js';
import { CONTOUR_STYLES } from './relief.js';
import { TILE, type Tile, TileCache } from './tiles.js';
import type { Viewport } from './viewport.js';

/** The milliseconds of a frame that may go to new tiles. */
const BUDGET = 12;

/** Keeps a canvas showing the terrain, or else the picture of its approximation. */
export function renderMap(
  canvas: HTMLCanvasElement,
  model: Workbench,
  viewport: Viewport,
  approximation: ReadonlyProperty<{ readonly canvas: CanvasImageSource } | null>,
): void {
  const { terrain, display, lowRank } = model;
  const context = canvas.getContext('2d')!;
  const cache = new TileCache(model);
  const retries = new Property(0);
  /** The last level that was shown in full. It stands in while the tiles of another are made. */
  let settled = 0;

  const whole = (): Region => ({ x: 0, y: 0, width: terrain.heights.width, height: terrain.heights.height });

  /** On whole device pixels, so that no seam shows between tiles. */
  function onCanvas({ x, y, width, height }: Region): [number, number, number, number] {
    const [from, to] = [viewport.toPixel({ x, y }), viewport.toPixel({ x: x + width, y: y + height })];
    const [left, top, right, bottom] = [from.x, from.y, to.x, to.y].map((at) => Math.round(at * devicePixelRatio));
    return [left, top, right - left, bottom - top];
  }

  function drawPictures(tiles: readonly Tile[]): void {
    for (const { picture, region } of tiles) {
      context.clearRect(...onCanvas(region));
      context.drawImage(picture.value.canvas, ...onCanvas(region));
    }
  }

  function drawContours(tiles: readonly Tile[]): void {
    const [scale, origin] = [viewport.scale.value, viewport.toPixel({ x: 0, y: 0 })];
    const toCanvas = new DOMMatrix().scale(devicePixelRatio).translate(origin.x, origin.y).scale(scale.x, scale.y);
    for (const { kind, color, width } of CONTOUR_STYLES) {
      context.strokeStyle = color;
      context.lineWidth = width * devicePixelRatio;
      context.lineJoin = 'bevel';
      for (const { contours } of tiles) {
        const path = new Path2D();
        path.addPath(contours.value[kind], toCanvas);
        context.stroke(path);
      }
    }
  }

  /** Makes as many of the new tiles as the frame has time for, and says whether that was all. */
  function prepare(tiles: readonly Tile[]): boolean {
    const deadline = performance.now() + BUDGET;
    for (const tile of tiles) {
      if (tile.prepared) continue;
      if (performance.now() > deadline) return false;
      void tile.picture.value;
      if (display.showContours.value) void tile.contours.value;
      tile.prepared = true;
    }
    return true;
  }

  function drawTerrain(): boolean {
    const { visible, scale } = viewport;
    const level = Math.round(-Math.log2(Math.min(scale.value.x, scale.value.y)) + 0.1);
    const wanted = cache.covering(visible, level);
    const isComplete = prepare(wanted);
    if (isComplete) settled = level;
    else {
      const { width, height } = whole();
      drawPictures(cache.covering(whole(), Math.ceil(Math.log2(Math.max(width, height) / TILE))));
    }
    const standIns = Math.abs(settled - level) === 1 ? cache.covering(visible, settled) : [];
    const shown = (standIns.some((tile) => tile.prepared) ? standIns : wanted).filter((tile) => tile.prepared);
    drawPictures(shown);
    if (display.showContours.value) drawContours(shown);
    return isComplete;
  }

  drawOnChange(() => {
    void [cache.generation.value, retries.value];
    const { width, height } = viewport.size.value;
    const [across, down] = [width, height].map((side) => Math.round(side * devicePixelRatio));
    if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
    context.reset();

    const picture = lowRank.onMap.value ? approximation.value : null;
    if (picture) context.drawImage(picture.canvas, ...onCanvas(whole()));
    const isComplete = picture !== null || drawTerrain();
    canvas.ariaBusy = String(!isComplete);
    if (!isComplete) queueMicrotask(() => retries.update((count) => count + 1));
  });
}
