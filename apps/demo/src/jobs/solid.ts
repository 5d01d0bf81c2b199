// The terrain in three dimensions: for the view, for a printer and for other programs.
import { encodeGlb, encodeStl, type Mesh, terrainMesh } from '@grid/canvas/mesh';
import { type Size, stats } from '@grid/core';
import { textureOf } from '../map/relief.js';
import type { MapSheet } from './export.js';
import type { Report } from './task.js';

/** A mesh is true to this share of the span of the heights. */
const TOLERANCE = 1 / 500;
/** In millimetres. */
const PRINT_SIZE = 150;

type Model = Pick<MapSheet, 'grid' | 'info' | 'style'>;

export function buildSurface({ grid, extent }: { grid: Model['grid']; extent: Size }): Mesh {
  const { min, max } = stats(grid);
  const cellSize = { x: extent.width / grid.width, y: extent.height / grid.height };
  return terrainMesh(grid, { maxError: TOLERANCE * (max - min), cellSize });
}

function meshOf({ grid, info: { cellSize }, style }: Model, isSolid: boolean): Mesh {
  const { min, max } = stats(grid);
  // A print needs some height, and a floor at least a millimetre thick.
  const exaggeration = Math.max(style.exaggeration, 0.1);
  const millimetre = Math.max(grid.width * cellSize.x, grid.height * cellSize.y) / PRINT_SIZE;
  const base = isSolid ? min - Math.max((max - min) / 10, millimetre / exaggeration) : undefined;
  return terrainMesh(grid, { maxError: TOLERANCE * (max - min), cellSize, exaggeration, base });
}

export const exportStl = (model: Model): Uint8Array<ArrayBuffer> =>
  encodeStl(meshOf(model, true), { size: PRINT_SIZE });

export function exportGlb(model: Model, report: Report): Promise<Uint8Array<ArrayBuffer>> {
  const mesh = meshOf(model, false);
  report(0.8);
  return encodeGlb(mesh, { texture: textureOf(model.grid, model.style) });
}
