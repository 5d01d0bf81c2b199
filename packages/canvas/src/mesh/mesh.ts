import { BoundsError, DomainError, type Point, ShapeError } from '@grid/core';

/** Triangles with x to the east, y to the north and z up. */
export interface MeshLike {
  /** x, y and z of each vertex. */
  readonly positions: ArrayLike<number>;
  /** Three vertices for each triangle, counter-clockwise as seen from outside. */
  readonly indices: ArrayLike<number>;
  /** A unit vector for each vertex. */
  readonly normals?: ArrayLike<number>;
  /** u and v of each vertex in a picture of the grid, from its top left corner. */
  readonly uvs?: ArrayLike<number>;
}

export interface Mesh extends MeshLike {
  readonly positions: Float32Array<ArrayBuffer>;
  readonly indices: Uint32Array<ArrayBuffer>;
  readonly normals: Float32Array<ArrayBuffer>;
  readonly uvs: Float32Array<ArrayBuffer>;
  /** The raster's coordinates of the point where x and y are 0, which is its middle. */
  readonly origin: Point;
}

/** Checks a mesh, and gives the corners of the box around it, as float32 has them. */
export function measureMesh(mesh: MeshLike): { min: number[]; max: number[] } {
  const { positions, indices, normals, uvs } = Object(mesh) as MeshLike;
  const count = positions?.length / 3;
  if (!Number.isInteger(count) || !(indices?.length > 0) || indices.length % 3 !== 0) {
    throw new ShapeError(
      `a mesh needs positions and indices in threes, and at least one triangle, not ${positions?.length} and ${indices?.length} numbers`,
    );
  }
  if ((normals && normals.length !== 3 * count) || (uvs && uvs.length !== 2 * count))
    throw new ShapeError(
      `a mesh of ${count} vertices needs ${3 * count} numbers in normals, and ${2 * count} in uvs`,
    );
  for (let i = 0; i < indices.length; i++)
    if (!(Number.isInteger(indices[i]) && indices[i] >= 0 && indices[i] < count))
      throw new BoundsError(`index ${indices[i]} is not one of the mesh's ${count} vertices`);
  const [min, max] = [Infinity, -Infinity].map((start) => [start, start, start]);
  for (let i = 0; i < positions.length; i++) {
    const value = Math.fround(positions[i]);
    if (!Number.isFinite(value))
      throw new DomainError(`vertex ${Math.floor(i / 3)} has a coordinate of ${positions[i]}`);
    min[i % 3] = Math.min(min[i % 3], value);
    max[i % 3] = Math.max(max[i % 3], value);
  }
  return { min, max };
}

/** Writes the normal of the triangle that starts at `indices[at]`. Its length is twice the area. */
export function faceNormal({ positions: p, indices }: MeshLike, at: number, normal: Float64Array): void {
  const a = 3 * indices[at],
    b = 3 * indices[at + 1],
    c = 3 * indices[at + 2];
  for (let k = 0; k < 3; k++) {
    const i = (k + 1) % 3,
      j = (k + 2) % 3;
    normal[k] = (p[b + i] - p[a + i]) * (p[c + j] - p[a + j]) - (p[b + j] - p[a + j]) * (p[c + i] - p[a + i]);
  }
}
