import { readFileSync } from 'node:fs';
import { readRaster } from '@grid/canvas';
import { equals, Grid, rotate90, stats, subtract, transpose, ValidationError } from '@grid/core';
import { asGrid, matmul } from '@grid/linalg';
import { types } from '@grid/observe/state';
import { mipmaps, resize } from '@grid/sampler';
import { corpusPath, describeCorpus } from '@grid/tooling/corpus';
import volcano from 'vega-datasets/volcano';
import { describe, expect, it } from 'vitest';
import { decompose } from '../src/jobs/decompose.js';
import { generateTerrain, sampleTerrain } from '../src/model/sources.js';
import { withSidewaysSample } from '../src/model/sideways-sample.js';
import { createRegistry, createWorkbench } from '../src/model/workbench.js';

// Never rewrite this file: users have saved ones like it.
const SAVED = JSON.parse(readFileSync(new URL('fixtures/saved-1.0.0.json', import.meta.url), 'utf8'));

const fresh = () => createWorkbench(createRegistry());
const ignore = () => {};

describe('a file saved by version 1.0.0', () => {
  it('opens whole', () => {
    const { registry, terrain, measures } = fresh();
    registry.setState(SAVED);

    expect(registry.getState().elements).toMatchObject(SAVED.elements);
    const plane = (x: number, y: number) => (x === 5 && y === 0 ? NaN : 100 + 3 * x + 10 * y);
    expect(terrain.heights.grid.toRows()).toEqual(Grid.generate({ width: 6, height: 4 }, plane).toRows());
    expect(terrain.heights.canUndo.value).toBe(false);
    // Columns 1 and 2 and half of column 3, in rows 1 and 2, with cells of 20 × 10 m.
    expect(measures.statistics.value).toMatchObject({ area: 1000, min: 113, max: 129 });
    expect(measures.statistics.value!.mean).toBeCloseTo(100 + 3 * (4.5 / 2.5) + 15, 12);
    expect(measures.profile.value!.length).toBe(50);
    expect(measures.profile.value!.values.at(-1)).toBeCloseTo(136, 9);
  });

  it.each([
    ['terrain.heights', types.grid.toState(Grid.create({ width: 2, height: 2, channels: 3 }))],
    ['terrain.heights', types.grid.toState(Grid.create({ width: 0, height: 2 }))],
    ['terrain.info', { ...SAVED.elements['terrain.info'], cellSize: { x: 0, y: 1 } }],
    ['relief.range', { min: 1, max: 1 }],
    ['view.center', { x: 'NaN', y: 0 }],
    ['lowRank.rank', 5],
  ])('is refused whole with a bad %s', (id, value) => {
    const { registry } = fresh();
    const before = registry.getState();
    const load = () => registry.setState({ ...SAVED, elements: { ...SAVED.elements, [id]: value } });
    expect(load).toThrow(ValidationError);
    expect(load).toThrow(id);
    expect(registry.getState()).toEqual(before);
  });
});

describe('the brushes', () => {
  it.each(['raise', 'lower', 'smooth'] as const)(
    '%s keeps no-data, and keeps the mipmaps current',
    (kind) => {
      const { registry, terrain, brush } = fresh();
      registry.setState(SAVED);
      const before = terrain.heights.toGrid();
      brush.dab(kind, 5, 1);

      expect(equals(terrain.heights.grid, before)).toBe(false);
      expect(Array.from(terrain.heights.grid.data, Number.isNaN)).toEqual(
        Array.from(before.data, Number.isNaN),
      );
      expect(terrain.level(1).toRows()).toEqual(mipmaps(terrain.heights.toGrid())[1].toRows());
    },
  );

  it('replay the undoing of a stroke that came before the recording', () => {
    const { registry, terrain, brush } = fresh();
    brush.dab('raise', 20, 20);
    registry.startRecording();
    terrain.heights.undo();
    brush.dab('lower', 50, 30);
    const recording = registry.stopRecording();

    const other = fresh().registry;
    other.replay(recording);
    expect(other.getState()).toEqual(registry.getState());
  });
});

describe('the decomposition', () => {
  it('has the singular values and errors that NumPy finds for the sample', () => {
    const { s, errors } = decompose({ grid: sampleTerrain().grid, terms: 10 }, ignore);
    expect(s[0]).toBeCloseTo(9644.287822, 4);
    expect(errors[4]).toBeCloseTo(2.446195, 4);
    expect(errors[10]).toBeCloseTo(0.653692, 4);
  });

  it('gives back a terrain of rank 2 from two terms', () => {
    const grid = Grid.generate({ width: 512, height: 40 }, (x, y) => 5 + Math.sin(x / 30) * y);
    const { left, right } = decompose({ grid, terms: 2 }, ignore);
    expect(equals(asGrid(matmul(left, right, { transposeB: true })), grid, { tolerance: 1e-12 })).toBe(true);
  });
});

it('generates one terrain for each seed', () => {
  const [first, again, other] = [1, 1, 2].map((seed) => generateTerrain(seed).grid);
  expect([equals(first, again), equals(first, other)]).toEqual([true, false]);
});

describe('the sample', () => {
  describeCorpus('beside a survey of the same hill', () => {
    it('lies the same way up', async () => {
      const { grid } = sampleTerrain();
      const survey = await readRaster(corpusPath('dem', 'geotiff', 'volcano2.tif'));
      const turns = [0, 1, 2, 3].map((turns) => rotate90(grid, { turns }));
      const misfits = [...turns, ...turns.map((turned) => transpose(turned))].map((turned) => {
        const { width, height } = turned;
        return stats(subtract(resize(survey.grid, { width, height }), turned)).std;
      });
      expect(misfits[0]).toBeLessThan(Math.min(...misfits.slice(1)));
    });
  });

  const state = (elements, more = {}) => ({ ...SAVED, elements, ...more });

  it('lies on its side for a wrapper page that has positions on it so', () => {
    const { registry, terrain, measures } = fresh();
    const line = { from: { x: 1, y: 2 }, to: { x: 81, y: 2 } };
    registry.setState(withSidewaysSample(state({ 'measure.line': line })));
    expect(Array.from(terrain.heights.grid.data)).toEqual(volcano.values);
    expect(measures.line.value).toEqual(line);
    expect(measures.polygon.value.slice(0, 2)).toEqual([
      { x: 17, y: 24 },
      { x: 26, y: 16 },
    ]);
  });

  it('is upright for any other', () => {
    for (const other of [state({ 'sun.azimuth': 3 }), state({ 'measure.line': null }, { changesOnly: true })])
      expect(withSidewaysSample(other)).toBe(other);
  });
});

it('documents every element', () => {
  const { registry } = fresh();
  expect(registry.ids.filter((id) => !registry.describe(id).documentation)).toEqual([]);
});
