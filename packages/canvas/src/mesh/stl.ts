import { requireOptions, requirePositive } from '@grid/core/kernel';
import { faceNormal, measureMesh, type MeshLike } from './mesh.js';

export interface StlOptions {
  /**
   * Scales the model so that the longer of its width and depth is this long, and sets it down on z = 0. Slicers take
   * the number for millimetres. @defaultValue coordinates stay as they are
   */
  readonly size?: number;
}

const HEADER_BYTES = 80;
const TRIANGLE_BYTES = 50;

/** A mesh as a binary STL file. For a 3-D print, make the mesh with a `base`. */
export function encodeStl(mesh: MeshLike, options: StlOptions = {}): Uint8Array<ArrayBuffer> {
  const { size } = requireOptions(options, ['size']);
  const { min, max } = measureMesh(mesh);
  const { positions, indices } = mesh;
  const scale =
    size === undefined
      ? 1
      : requirePositive('size', size) / (Math.max(max[0] - min[0], max[1] - min[1]) || size);
  const zero = [0, 0, size === undefined ? 0 : min[2]];
  const bytes = new Uint8Array(HEADER_BYTES + 4 + (TRIANGLE_BYTES * indices.length) / 3);
  const view = new DataView(bytes.buffer);
  new TextEncoder().encodeInto('Binary STL from @grid/canvas', bytes);
  view.setUint32(HEADER_BYTES, indices.length / 3, true);
  const normal = new Float64Array(3);
  for (let first = 0, at = HEADER_BYTES + 4; first < indices.length; first += 3, at += TRIANGLE_BYTES) {
    faceNormal(mesh, first, normal);
    const length = Math.hypot(normal[0], normal[1], normal[2]) || 1;
    for (let k = 0; k < 3; k++) {
      view.setFloat32(at + 4 * k, normal[k] / length, true);
      for (let corner = 0; corner < 3; corner++)
        view.setFloat32(
          at + 12 * (corner + 1) + 4 * k,
          (positions[3 * indices[first + corner] + k] - zero[k]) * scale,
          true,
        );
    }
  }
  return bytes;
}
