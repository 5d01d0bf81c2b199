import { MessageChannel } from 'node:worker_threads';
import { openRaster } from '@grid/canvas';
import { CanvasLayer, GridLayer, Group, PathLayer, TextLayer } from '@grid/canvas/layers';
import { Face, FaceAccumulator } from '@grid/canvas/vector';
import { summedAreaTable } from '@grid/core';
import { cholesky, ldl, lu, Matrix, pca, qr } from '@grid/linalg';
import * as complex from '@grid/linalg/complex';
import { ExactMatrix, rationals } from '@grid/linalg/exact';
import * as sparse from '@grid/linalg/sparse';
import { derived, Emitter, NumberProperty, ObservableArray, ObservableGrid, Property } from '@grid/observe';
import { Animation, Spring } from '@grid/observe/animation';
import { Client, Host } from '@grid/observe/remote';
import { Clip, ContinuousClip, Mixer, sounds, ValueChangePlayer } from '@grid/observe/sound';
import { Registry, types } from '@grid/observe/state';
import { createMipmapSampler, createSampler, mipmaps } from '@grid/sampler';
import { grid, ring, rows } from './samples.js';

/** Its one element has the id that `sampleFor` gives for any text. */
function registry() {
  const made = new Registry({ name: 'sample', version: '1.0.0', stepEmitter: null });
  made.property('1', new Property(1), types.number);
  return made;
}

async function remote() {
  const { port1, port2 } = new MessageChannel();
  const host = new Host(registry(), { port: port1 });
  const client = new Client({ port: port2 });
  for (const side of [host, client]) side.onDispose(() => port1.close());
  await client.launch();
  return { host, client };
}

const complexMatrix = () => ({ re: Matrix.from(rows()), im: Matrix.from(rows()).multiply(0) });
const sparseMatrix = () => sparse.SparseMatrix.from(rows());

/** For each entry, how to make an object of each class or interface whose methods take arguments. */
export const INSTANCES = {
  '@grid/core': { Grid: grid, SummedAreaTable: () => summedAreaTable(grid()) },
  '@grid/sampler': {
    Sampler: () => createSampler(grid()),
    MipmapSampler: () => createMipmapSampler(mipmaps(grid())),
  },
  '@grid/canvas': { RasterFile: () => openRaster(new TextEncoder().encode('1,2\n3,4')) },
  '@grid/canvas/vector': {
    Face: () => Face.fromRings([ring()]),
    FaceAccumulator: () => new FaceAccumulator(),
  },
  '@grid/canvas/layers': {
    Group: () => new Group(),
    CanvasLayer: () => new CanvasLayer({ width: 1, height: 1, draw() {} }),
    GridLayer: () => new GridLayer({ grid: grid() }),
    PathLayer: () => new PathLayer({ shape: [ring()] }),
    TextLayer: () => new TextLayer({ text: 'a' }),
    LayerSummary: () => new Group().summary,
  },
  '@grid/linalg': {
    Matrix: () => Matrix.from(rows()),
    Cholesky: () => cholesky(rows()),
    Ldl: () => ldl(rows()),
    Lu: () => lu(rows()),
    Qr: () => qr(rows()),
    Pca: () => pca(rows()),
  },
  '@grid/linalg/complex': {
    Cholesky: () => complex.cholesky(complexMatrix()),
    Lu: () => complex.lu(complexMatrix()),
    Qr: () => complex.qr(complexMatrix()),
  },
  '@grid/linalg/exact': { ExactMatrix: () => ExactMatrix.from(rationals, rows()) },
  '@grid/linalg/sparse': {
    SparseMatrix: sparseMatrix,
    SparseCholesky: () => sparse.cholesky(sparseMatrix()),
    SparseLu: () => sparse.lu(sparseMatrix()),
    IncompleteFactor: () => sparse.incompleteCholesky(sparseMatrix()),
  },
  '@grid/observe': {
    Emitter: () => new Emitter(),
    ReadonlyProperty: () => derived(() => 1),
    Property: () => new Property(1),
    NumberProperty: () => new NumberProperty(1),
    ObservableArray: () => new ObservableArray([1, 2]),
    ObservableGrid: () => new ObservableGrid(grid()),
  },
  '@grid/observe/animation': {
    Animation: () => new Animation({ property: new Property(0), to: 1, duration: 9, stepEmitter: null }),
    Spring: () => new Spring(new Property(0), { stepEmitter: null }),
  },
  '@grid/observe/sound': {
    Mixer: () => new Mixer(),
    Clip: () => new Clip(Object.values(sounds)[0]),
    ContinuousClip: () =>
      new ContinuousClip(new NumberProperty(0, { range: { min: 0, max: 1 } }), { stepEmitter: null }),
    ValueChangePlayer: () => new ValueChangePlayer({ min: 0, max: 9 }),
  },
  '@grid/observe/state': {
    Scope: () => registry().scope('inner'),
    Registry: registry,
    EventStream: () => registry().events,
    Group: () => registry().group('group', () => ({}), { saved: false }),
    Holder: () => registry().holder('holder', () => ({}), { saved: false }),
  },
  '@grid/observe/remote': {
    Host: async () => (await remote()).host,
    Client: async () => (await remote()).client,
  },
};
