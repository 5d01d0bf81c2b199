export { encodeGlb, type GlbOptions } from './glb.js';
export type { Mesh, MeshLike } from './mesh.js';
export { encodeStl, type StlOptions } from './stl.js';
export { terrainMesh, type TerrainMeshOptions } from './terrain-mesh.js';
