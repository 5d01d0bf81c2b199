import { colorize } from '@grid/canvas';
import { encodeGlb, encodeStl, terrainMesh } from '@grid/canvas/mesh';
import { createRandom, describePlace, DomainError, fractalNoise, Grid } from '@grid/core';
import { validateBytes } from 'gltf-validator';
import { expect, it } from 'vitest';

const trianglesOf = ({ positions, indices }) =>
  Array.from({ length: indices.length / 3 }, (_, t) =>
    [0, 1, 2].map((k) => [...positions.subarray(3 * indices[3 * t + k], 3 * indices[3 * t + k] + 3)]),
  );
const cross = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

function terrain(seed) {
  const random = createRandom({ seed });
  const [width, height] = [2 + Math.floor(random() * 25), 2 + Math.floor(random() * 17)];
  const grid = fractalNoise({ width, height, dtype: 'float32', min: 10, max: 60, seed });
  for (let i = 0; i < grid.data.length; i++)
    if (random() < (seed % 3) * 0.07 && (i % width > 1 || i > 2 * width)) grid.data[i] = NaN;
  return grid;
}

/** Every edge has one triangle on each side. Gives the volume. */
function requireClosed(triangles) {
  const edges = triangles.flatMap((corners) =>
    corners.map((from, k) => [String(from), String(corners[(k + 1) % 3])]),
  );
  const forwards = new Set(edges.map(([from, to]) => `${from} ${to}`));
  expect(forwards.size).toBe(edges.length);
  expect(edges.filter(([from, to]) => !forwards.has(`${to} ${from}`))).toEqual([]);
  return triangles.reduce((volume, [a, b, c]) => volume + (cross(a, b, c) * (a[2] + b[2] + c[2])) / 6, 0);
}

it('covers just the squares with data, within maxError of every cell', () => {
  for (let seed = 0; seed < 45; seed++) {
    const [grid, maxError] = [terrain(seed), [0, 0.7, 4, 100][seed % 4]];
    const { width, height } = grid;
    const triangles = trianglesOf(terrainMesh(grid, { maxError }));
    let [squares, worst] = [0, 0];
    for (let y = 0; y < height - 1; y++) {
      for (let x = 0; x < width - 1; x++) {
        const cells = [
          [x, y],
          [x + 1, y],
          [x, y + 1],
          [x + 1, y + 1],
        ];
        if (cells.some(([i, j]) => Number.isNaN(grid.get(i, j)))) continue;
        squares++;
        for (const [i, j] of cells) {
          const p = [i + 0.5 - width / 2, height / 2 - j - 0.5];
          const [a, b, c] = triangles.find(
            ([q, r, s]) => cross(q, r, p) >= 0 && cross(r, s, p) >= 0 && cross(s, q, p) >= 0,
          );
          const z = (cross(b, c, p) * a[2] + cross(c, a, p) * b[2] + cross(a, b, p) * c[2]) / cross(a, b, c);
          worst = Math.max(worst, Math.abs(z - grid.get(i, j)));
        }
      }
    }
    expect(worst).toBeLessThanOrEqual(maxError + 1e-9);
    expect(triangles.every((corners) => cross(...corners) > 0)).toBe(true);
    expect(triangles.reduce((area, corners) => area + cross(...corners) / 2, 0)).toBe(squares);
  }
});

it('closes a solid, also around holes', () => {
  for (let seed = 0; seed < 45; seed++)
    expect(requireClosed(trianglesOf(terrainMesh(terrain(seed), { maxError: 1, base: -5 })))).toBeGreaterThan(
      0,
    );
});

it.each([-30, 30])('gives a plane two triangles, in metres near the origin, with rows %d apart', (step) => {
  const grid = Grid.generate({ width: 11, height: 5, dtype: 'float32' }, (x) => 100 + 100 * x);
  const raster = {
    grid,
    heightUnit: 'foot',
    ...describePlace(grid, [500_000, 30.48, 0, 5_000_000, 0, step], { kind: 'flat', unit: 1 }),
  };
  const mesh = terrainMesh(raster, { maxError: 0.01 });
  expect(mesh.indices).toHaveLength(6);
  expect(mesh.origin).toEqual({ x: 500_167.64, y: 5_000_000 + 2.5 * step });
  expect([...mesh.normals.subarray(0, 3)]).toEqual(
    [-Math.SQRT1_2, 0, Math.SQRT1_2].map((value) => expect.closeTo(value, 6)),
  );
  expect(mesh.uvs[0]).toBeCloseTo(0.5 + mesh.positions[0] / (11 * 30.48), 6);
  expect(mesh.uvs[1]).toBeCloseTo(0.5 + mesh.positions[1] / (5 * step), 6);
  const volume = requireClosed(
    trianglesOf(terrainMesh(raster, { maxError: 0.01, base: 0, exaggeration: 2 })),
  );
  expect(volume / (304.8 * 120 * 600 * 0.3048 * 2)).toBeCloseTo(1, 6);
});

it('writes an STL of a given size that stands on the bed', () => {
  const slab = Grid.create({ width: 5, height: 3, dtype: 'uint8', fill: 9 });
  const view = new DataView(encodeStl(terrainMesh(slab, { maxError: 0, base: 8 }), { size: 100 }).buffer);
  expect([view.getUint32(80, true), view.byteLength]).toEqual([12, 84 + 12 * 50]);
  const vector = (t, n) => [0, 1, 2].map((k) => view.getFloat32(84 + 50 * t + 12 * n + 4 * k, true));
  const triangles = Array.from({ length: 12 }, (_, t) => [1, 2, 3].map((n) => vector(t, n)));
  expect(requireClosed(triangles)).toBeCloseTo(100 * 50 * 25, 6);
  expect(Math.min(...triangles.flat().map(([, , z]) => z))).toBe(0);
  expect(vector(0, 0)[2]).toBe(1);
});

it("writes GLB that passes Khronos's validator", async () => {
  const grid = terrain(4);
  for (const [base, texture] of [
    [undefined, undefined],
    [0, colorize(grid)],
  ]) {
    const { issues, info } = await validateBytes(
      await encodeGlb(terrainMesh(grid, { maxError: 1, base }), { texture }),
    );
    expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
    expect(info.hasTextures).toBe(texture !== undefined);
  }
});

it('refuses what cannot be meshed or written', () => {
  expect(() => terrainMesh(terrain(3), {})).toThrow(/maxError/);
  expect(() => terrainMesh(terrain(3), { maxError: 1, base: 70 })).toThrow(/below the lowest cell/);
  expect(() =>
    terrainMesh(Grid.create({ width: 3, height: 3, dtype: 'float32', fill: NaN }), { maxError: 1 }),
  ).toThrow(DomainError);
  expect(() => encodeStl({ positions: [0, 0, 0], indices: [0, 0, 1] })).toThrow(/index 1/);
});
