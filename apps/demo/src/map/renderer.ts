import type { Region } from '@grid/core';
import { Property, type ReadonlyProperty } from '@grid/observe';
import type { Workbench } from '../model/workbench.js';
import { drawOnChange } from '../ui/dom.js';
import { TILE, type Tile, TileCache } from './tiles.js';
import type { Viewport } from './viewport.js';

/** The milliseconds of a frame that may go to new tiles: few while others stand in, more while there is a gap. */
const BUDGET = { covered: 12, bare: 50 };
/** The milliseconds after the last change of light or colour at which drafts give way to full pictures. */
const DRAFT_TIME = 200;

const isPrepared = (tile: Tile): boolean => tile.prepared;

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

  const isDraft = new Property(false);
  let draftTimer: number | undefined;
  display.style.onChange(() => {
    isDraft.set(true);
    clearTimeout(draftTimer);
    draftTimer = setTimeout(() => isDraft.set(false), DRAFT_TIME);
  });
  const pictureOf = (tile: Tile) => (isDraft.value ? tile.draft : tile.picture).value;

  const whole = (): Region => ({ x: 0, y: 0, width: terrain.heights.width, height: terrain.heights.height });

  /** On whole device pixels, so that no seam shows between tiles. */
  function onCanvas({ x, y, width, height }: Region): [number, number, number, number] {
    const [from, to] = [viewport.toPixel({ x, y }), viewport.toPixel({ x: x + width, y: y + height })];
    const [left, top, right, bottom] = [from.x, from.y, to.x, to.y].map((at) =>
      Math.round(at * devicePixelRatio),
    );
    return [left, top, right - left, bottom - top];
  }

  function drawTile(tile: Tile, withContours: boolean): void {
    const [place, { canvas, inside }] = [onCanvas(tile.region), pictureOf(tile)];
    context.clearRect(...place);
    context.drawImage(canvas, ...inside, ...place);
    if (withContours) context.drawImage(tile.contours.value, ...place);
  }

  /** Makes as many of the new tiles as the frame has time for, and says whether that was all. */
  function prepare(tiles: readonly Tile[], budget: number): boolean {
    const deadline = performance.now() + budget;
    for (const tile of tiles) {
      if (tile.prepared) continue;
      if (performance.now() > deadline) return false;
      pictureOf(tile);
      if (display.showContours.value) void tile.contours.value;
      tile.prepared = true;
    }
    return true;
  }

  function drawTerrain(): boolean {
    const { visible, scale } = viewport;
    // A tile's pixel comes out between 0.84 and 1.68 pixels of the page.
    const level = Math.round(-Math.log2(scale.value.x * scale.value.y) / 2 + 0.25);
    const wanted = cache.covering(visible, level);
    const standIns =
      Math.abs(settled - level) === 1 ? cache.covering(visible, settled).filter(isPrepared) : [];
    const isComplete = prepare(wanted, standIns.length > 0 ? BUDGET.covered : BUDGET.bare);
    if (isComplete) settled = level;
    else {
      const { width, height } = whole();
      const [overview] = cache.covering(whole(), Math.ceil(Math.log2(Math.max(width, height) / TILE)));
      drawTile(overview, false);
    }
    const shown = isComplete || standIns.length === 0 ? wanted.filter(isPrepared) : standIns;
    for (const tile of shown) drawTile(tile, display.showContours.value);
    return isComplete;
  }

  drawOnChange(() => {
    void [cache.generation.value, retries.value];
    const { width, height } = viewport.size.value;
    const [across, down] = [width, height].map((side) => Math.round(side * devicePixelRatio));
    if (canvas.width !== across || canvas.height !== down)
      Object.assign(canvas, { width: across, height: down });
    context.reset();

    const picture = lowRank.onMap.value ? approximation.value : null;
    if (picture) context.drawImage(picture.canvas, ...onCanvas(whole()));
    const isComplete = picture !== null || drawTerrain();
    canvas.ariaBusy = String(!isComplete || isDraft.value);
    if (!isComplete) queueMicrotask(() => retries.update((count) => count + 1));
  });
}
