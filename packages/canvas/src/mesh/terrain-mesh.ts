import {
  DomainError,
  geoTransformOf,
  type GridLike,
  type NumericData,
  type PlacedGrid,
  type Point,
  ShapeError,
  type Size,
} from '@grid/core';
import {
  groundSteps,
  heightScaling,
  numericGrid,
  requireFiniteNumber,
  requireOneChannel,
  requireGivenOptions,
  requirePositive,
} from '@grid/core/kernel';
import { faceNormal, type Mesh } from './mesh.js';
import { refine } from './refine.js';
import { PINNED, surfaceOf } from './surface.js';

export interface TerrainMeshOptions {
  /** How far above or below the mesh a cell may lie, in metres, before any exaggeration. */
  readonly maxError: number;
  /** Closes the mesh with walls and a floor at this height, which must lie below the lowest cell. */
  readonly base?: number;
  /** In metres. @defaultValue the raster's own, or 1 for a grid */
  readonly cellSize?: number | Point;
  /** Multiplies every z, that of the base too. @defaultValue 1 */
  readonly exaggeration?: number;
}

/** The metres east and north of a step to the right and of a step up, at the raster's middle. */
function stepsOf(
  raster: PlacedGrid,
  { height }: Size,
  cellSize?: number | Point,
): { right: Point; up: Point } {
  const own = cellSize === undefined ? groundSteps(raster)?.(height / 2) : undefined;
  const { x, y } =
    typeof cellSize === 'object' && cellSize ? cellSize : { x: cellSize ?? 1, y: cellSize ?? 1 };
  return (
    own ?? {
      right: { x: requirePositive('cellSize', x), y: 0 },
      up: { x: 0, y: requirePositive('cellSize', y) },
    }
  );
}

/** Weighted by area. The first `count` indices are the terrain's, whose rim is shaded as terrain and not as wall. */
function normalsOf(mesh: Pick<Mesh, 'positions' | 'indices'>, count: number): Mesh['normals'] {
  const sums = new Float64Array(mesh.positions.length);
  const normal = new Float64Array(3);
  for (let at = 0; at < count; at += 3) {
    faceNormal(mesh, at, normal);
    for (let corner = at; corner < at + 3; corner++)
      for (let k = 0; k < 3; k++) sums[3 * mesh.indices[corner] + k] += normal[k];
  }
  const normals = new Float32Array(sums.length);
  for (let i = 0; i < sums.length; i += 3) {
    const length = Math.hypot(sums[i], sums[i + 1], sums[i + 2]);
    if (length === 0) normals[i + 2] = -1;
    else for (let k = i; k < i + 3; k++) normals[k] = sums[k] / length;
  }
  return normals;
}

/**
 * Few triangles that stay within `maxError` of every cell. Vertices are centres of cells, in metres from the middle
 * of the grid: x east, y north and z up. No-data leaves holes.
 *
 * @throws {@link DomainError} for a `base` that is not below the terrain, or where no 2×2 cells all have data.
 * @example
 * encodeStl(terrainMesh(raster, { maxError: 2, base: 0 }), { size: 150 });
 */
export function terrainMesh(input: GridLike<NumericData> | PlacedGrid, options: TerrainMeshOptions): Mesh {
  const {
    maxError,
    base,
    cellSize,
    exaggeration = 1,
  } = requireGivenOptions(options, ['maxError', 'base', 'cellSize', 'exaggeration']);
  const raster = 'grid' in Object(input) ? (input as PlacedGrid) : { grid: input as GridLike<NumericData> };
  const grid = requireOneChannel('terrainMesh', numericGrid(raster.grid));
  const { width, height, data } = grid;
  if (width < 2 || height < 2)
    throw new ShapeError(`a mesh needs at least 2×2 cells, not ${width}×${height}`);
  requireFiniteNumber('maxError', maxError, 0);
  requirePositive('exaggeration', exaggeration);
  if (base !== undefined) requireFiniteNumber('base', base);
  const { right, up } = stepsOf(raster, grid, cellSize);
  const { factor, shift } = heightScaling(raster);
  const zOf = (value: number): number => Math.fround((factor * value + shift) * exaggeration);

  const surface = surfaceOf(grid, base !== undefined);
  let lowest = Infinity;
  for (let i = 0; i < data.length; i++)
    if (surface.roles[i]) lowest = Math.min(lowest, factor * data[i] + shift);
  if (lowest === Infinity) throw new DomainError('there is nothing to mesh: no 2×2 cells all have data');
  const floor = Math.fround((base ?? -Infinity) * exaggeration);
  if (floor >= Math.fround(lowest * exaggeration))
    throw new DomainError(`base is a height, and must lie below the lowest cell, ${lowest}, not at ${base}`);
  const top = refine(
    surface,
    data,
    maxError / Math.abs(factor) || 0,
    (value) => (zOf(value) / exaggeration - shift) / factor,
  );

  // A vertex of the floor is known by the complement of its cell.
  const corners = top.corners;
  const terrainCount = corners.length;
  if (base !== undefined) {
    const { outline } = top;
    for (let i = 0; i < outline.length; i += 2) {
      const [from, to] = [outline[i], outline[i + 1]];
      corners.push(to, from, ~from, to, ~from, ~to);
      surface.roles[from] = PINNED;
    }
    const under = refine(surface, data, Infinity, Number).corners;
    for (let i = 0; i < under.length; i += 3) corners.push(~under[i], ~under[i + 2], ~under[i + 1]);
  }

  // Rows run southwards, which turns each triangle over, unless the raster is mirrored too.
  const isTurned = right.x * up.y > right.y * up.x;
  const vertices = new Map<number, number>();
  const indices = new Uint32Array(corners.length);
  for (let i = 0; i < corners.length; i++) {
    const key = corners[isTurned ? i + 2 - 2 * (i % 3) : i];
    if (!vertices.has(key)) vertices.set(key, vertices.size);
    indices[i] = vertices.get(key) as number;
  }
  const [positions, uvs] = [new Float32Array(3 * vertices.size), new Float32Array(2 * vertices.size)];
  for (const [key, vertex] of vertices) {
    const cell = key < 0 ? ~key : key;
    const [x, y] = [(cell % width) + 0.5, Math.floor(cell / width) + 0.5];
    const [across, upwards] = [x - width / 2, height / 2 - y];
    positions.set(
      [
        across * right.x + upwards * up.x,
        across * right.y + upwards * up.y,
        key < 0 ? floor : zOf(data[cell]),
      ],
      3 * vertex,
    );
    uvs.set([x / width, y / height], 2 * vertex);
  }
  const [left, a, b, north, d, e] = geoTransformOf(raster) ?? [0, 0, 0, 0, 0, 0];
  const origin = { x: left + (a * width + b * height) / 2, y: north + (d * width + e * height) / 2 };
  return { positions, indices, normals: normalsOf({ positions, indices }, terrainCount), uvs, origin };
}
