import { FormatError, type GridLike, ValidationError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import { toImageData } from '../canvas/image-data.js';
import { measureMesh, type MeshLike } from './mesh.js';

export interface GlbOptions {
  /** A picture of the same ground, of any size: a grid, or the bytes of a PNG or JPEG file. */
  readonly texture?: GridLike | Uint8Array;
}

// glTF's numbers, most of which are WebGL's.
const [UNSIGNED_INT, FLOAT] = [5125, 5126];
const [VERTICES, INDICES] = [34962, 34963];
const [LINEAR, TRILINEAR, CLAMP] = [9729, 9987, 33071];
const [MAGIC, JSON_CHUNK, BINARY_CHUNK] = [0x46546c67, 0x4e4f534a, 0x004e4942];

const padded = (length: number): number => Math.ceil(length / 4) * 4;

async function imageOf(texture: GridLike | Uint8Array): Promise<{ bytes: Uint8Array; mimeType: string }> {
  if (!(texture instanceof Uint8Array)) {
    const { encodePng } = await import('../write/encode.js');
    return { bytes: await encodePng(toImageData(texture)), mimeType: 'image/png' };
  }
  if (texture[0] === 0x89 && texture[1] === 0x50) return { bytes: texture, mimeType: 'image/png' };
  if (texture[0] === 0xff && texture[1] === 0xd8) return { bytes: texture, mimeType: 'image/jpeg' };
  throw new FormatError('the bytes of a texture must be a PNG or a JPEG file');
}

function pack(description: object, parts: Uint8Array[], binaryLength: number): Uint8Array<ArrayBuffer> {
  const text = JSON.stringify(description);
  const json = new TextEncoder().encode(text.padEnd(padded(text.length)));
  const bytes = new Uint8Array(28 + json.length + binaryLength);
  const view = new DataView(bytes.buffer);
  const write = (at: number, words: number[]): void =>
    words.forEach((word, i) => view.setUint32(at + 4 * i, word, true));
  write(0, [MAGIC, 2, bytes.length, json.length, JSON_CHUNK]);
  bytes.set(json, 20);
  write(20 + json.length, [binaryLength, BINARY_CHUNK]);
  let at = 28 + json.length;
  for (const part of parts) {
    bytes.set(part, at);
    at += padded(part.length);
  }
  return bytes;
}

/**
 * A mesh as a binary glTF 2.0 file. glTF has y up, so the file's one node turns the mesh: north is −z in a viewer.
 *
 * @example
 * await encodeGlb(mesh, { texture: colorize(raster.grid, { colorMap: 'terrain' }) });
 */
export async function encodeGlb(mesh: MeshLike, options: GlbOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  const { texture } = requireOptions(options, ['texture']);
  const box = measureMesh(mesh);
  if (texture && !mesh.uvs) throw new ValidationError('a texture needs a mesh with uvs');
  const image = texture && (await imageOf(texture));

  const parts: Uint8Array[] = [];
  const bufferViews: object[] = [];
  const accessors: object[] = [];
  let byteLength = 0;
  const addView = (bytes: Uint8Array, target?: number): number => {
    bufferViews.push({ buffer: 0, byteOffset: byteLength, byteLength: bytes.length, target });
    byteLength += padded(bytes.length);
    return parts.push(bytes) - 1;
  };
  const addAccessor = (values: ArrayLike<number>, size: number, range?: object): number => {
    const isIndices = size === 1;
    const { buffer } = isIndices ? new Uint32Array(values) : new Float32Array(values);
    const bufferView = addView(new Uint8Array(buffer), isIndices ? INDICES : VERTICES);
    const layout = isIndices
      ? { componentType: UNSIGNED_INT, type: 'SCALAR' }
      : { componentType: FLOAT, type: `VEC${size}` };
    return accessors.push({ bufferView, count: values.length / size, ...layout, ...range }) - 1;
  };
  const attributes = {
    POSITION: addAccessor(mesh.positions, 3, box),
    NORMAL: mesh.normals && addAccessor(mesh.normals, 3),
    TEXCOORD_0: mesh.uvs && addAccessor(mesh.uvs, 2),
  };
  const description = {
    asset: { version: '2.0', generator: '@grid/canvas' },
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0, rotation: [-Math.SQRT1_2, 0, 0, Math.SQRT1_2] }],
    meshes: [{ primitives: [{ attributes, indices: addAccessor(mesh.indices, 1), material: 0 }] }],
    materials: [{ pbrMetallicRoughness: { metallicFactor: 0, baseColorTexture: image && { index: 0 } } }],
    ...(image && {
      images: [{ bufferView: addView(image.bytes), mimeType: image.mimeType }],
      samplers: [{ magFilter: LINEAR, minFilter: TRILINEAR, wrapS: CLAMP, wrapT: CLAMP }],
      textures: [{ source: 0, sampler: 0 }],
    }),
    accessors,
    bufferViews,
  };
  return pack({ ...description, buffers: [{ byteLength }] }, parts, byteLength);
}
