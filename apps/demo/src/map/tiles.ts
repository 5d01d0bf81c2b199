import { drawLayers, Group } from '@grid/canvas/layers';
import { crop, type Grid, type Region } from '@grid/core';
import { derived, Property, type ReadonlyProperty, untracked } from '@grid/observe';
import { nextMipmap, warp } from '@grid/sampler';
import type { Workbench } from '../model/workbench.js';
import { contourLayers, putPixels, shadeRelief, soften, traceContours } from './relief.js';

/** Pixels along a tile's side. */
export const TILE = 128;
const MOST_TILES = 250;
/** Lines need finer pixels than shading does. */
const LINE_SCALE = devicePixelRatio > 1 ? 2.5 : 1.5;

interface TilePicture {
  readonly canvas: OffscreenCanvas;
  /** The part within the rim, as `drawImage` takes it. */
  readonly inside: readonly [x: number, y: number, width: number, height: number];
}

/**
 * A square of the map. One of its pixels spans 2^level cells, so a negative level magnifies. Its parts are
 * derived properties: a new sun repaints the picture but keeps the heights and contours, and only when asked.
 */
export class Tile {
  /** In cells. */
  readonly region: Region;
  /** Whether it has been drawn before, and so is cheap to draw again. */
  prepared = false;
  readonly #model: Workbench;
  readonly #span: number;
  readonly #edits = new Property(0);

  constructor(
    model: Workbench,
    readonly level: number,
    column: number,
    row: number,
  ) {
    this.#model = model;
    this.#span = 2 ** level;
    const side = TILE * this.#span;
    this.region = { x: column * side, y: row * side, width: side, height: side };
  }

  /** With one more pixel all round, so that slopes and contours meet those of the neighbours. */
  readonly #heights = derived(() => {
    void this.#edits.value;
    const { heights, level } = this.#model.terrain;
    const source = level(Math.max(0, this.level));
    const [width, height] = untracked(() => [heights.width, heights.height]);
    const rim = 1 + Math.floor(0.5 / this.#span);
    const toTile = [
      [width / source.width / this.#span, 0, rim - this.region.x / this.#span],
      [0, height / source.height / this.#span, rim - this.region.y / this.#span],
    ];
    const warped = warp(source, toTile, { width: TILE + 2 * rim, height: TILE + 2 * rim });
    return crop(soften(warped, 1 / this.#span), {
      x: rim - 1,
      y: rim - 1,
      width: TILE + 2,
      height: TILE + 2,
    });
  });

  readonly picture = this.#shaded(this.#heights);
  /** A quarter of the work, for while the sun is moving. */
  readonly draft = this.#shaded(derived(() => nextMipmap(this.#heights.value)));

  /** Drawn once, since stroking them for each frame would take longer than all else. */
  readonly contours = derived(() => {
    const layers = contourLayers(
      traceContours(this.#heights.value, this.#model.display.contourInterval.value),
    );
    const transform = { x: -LINE_SCALE, y: -LINE_SCALE, scale: LINE_SCALE };
    const canvas = new OffscreenCanvas(LINE_SCALE * TILE, LINE_SCALE * TILE);
    drawLayers(new Group(layers, { transform }), canvas);
    return canvas;
  });

  /** Forgets the heights if they were read from the changed cells. */
  invalidate(changed: Region): void {
    const { x, y, width, height } = this.region;
    // The rim, the filter and a mipmap's odd sides each reach a little further.
    const reach = 5 * Math.max(1, this.#span);
    const overlapsAcross = changed.x < x + width + reach && changed.x + changed.width > x - reach;
    const overlapsDown = changed.y < y + height + reach && changed.y + changed.height > y - reach;
    if (overlapsAcross && overlapsDown) this.#edits.update((count) => count + 1);
  }

  #shaded(heights: ReadonlyProperty<Grid>): ReadonlyProperty<TilePicture> {
    const canvas = new OffscreenCanvas(1, 1);
    return derived(() => {
      const { terrain, display } = this.#model;
      const detail = heights.value.width / (TILE + 2);
      const { x, y } = terrain.info.value.cellSize;
      const pixelSize = { x: (x * this.#span) / detail, y: (y * this.#span) / detail };
      putPixels(canvas, shadeRelief(heights.value, pixelSize, display.style.value));
      return { canvas, inside: [detail, detail, TILE * detail, TILE * detail] };
    });
  }
}

/** Makes tiles on demand, and keeps those that were used last. */
export class TileCache {
  /** Changes when all tiles are dropped, because the terrain is another. */
  readonly generation = new Property(0);
  readonly #tiles = new Map<string, Tile>();

  constructor(private readonly model: Workbench) {
    const { heights } = model.terrain;
    heights.onChange((regions) => {
      if (regions.some(({ width, height }) => width === heights.width && height === heights.height)) {
        this.#tiles.clear();
        this.generation.update((count) => count + 1);
      }
      for (const tile of this.#tiles.values()) for (const region of regions) tile.invalidate(region);
    });
  }

  /** The tiles of a level that show some of the terrain within a region. */
  covering({ x, y, width, height }: Region, level: number): Tile[] {
    const { heights } = this.model.terrain;
    const side = TILE * 2 ** level;
    const [right, bottom] = [Math.min(x + width, heights.width), Math.min(y + height, heights.height)];
    const tiles: Tile[] = [];
    for (let row = Math.max(0, Math.floor(y / side)); row * side < bottom; row++)
      for (let column = Math.max(0, Math.floor(x / side)); column * side < right; column++)
        tiles.push(this.#use(level, column, row));
    for (const key of this.#tiles.keys()) {
      if (this.#tiles.size <= Math.max(MOST_TILES, 2 * tiles.length)) break;
      this.#tiles.delete(key);
    }
    return tiles;
  }

  #use(level: number, column: number, row: number): Tile {
    const key = `${level}/${column}/${row}`;
    const tile = this.#tiles.get(key) ?? new Tile(this.model, level, column, row);
    // A map keeps the order of insertion, which this turns into the order of use.
    this.#tiles.delete(key);
    this.#tiles.set(key, tile);
    return tile;
  }
}
