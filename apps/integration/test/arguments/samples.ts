import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Group } from '@grid/canvas/layers';
import { contours, Face } from '@grid/canvas/vector';
import { Grid } from '@grid/core';
import { Matrix } from '@grid/linalg';
import { ExactMatrix, rationals } from '@grid/linalg/exact';
import { ObservableGrid, Property } from '@grid/observe';
import { Registry } from '@grid/observe/state';

export const scratch = mkdtempSync(join(tmpdir(), 'grid-arguments-'));

// prettier-ignore
export const rows = () => [[4, 1, 0], [1, 5, 2], [0, 2, 6]];
// prettier-ignore
export const ring = () => [[0, 0], [2, 0], [2, 2], [0, 2]];
export const grid = () => Grid.from(rows(), { dtype: 'uint8' });
const bounds = () => ({ minX: 0, minY: 0, maxX: 3, maxY: 3 });
const geoTransform = () => [0, 1, 0, 3, 0, -1];
const raster = () => ({
  grid: grid(),
  width: 3,
  height: 3,
  bounds: bounds(),
  geoTransform: geoTransform(),
  crs: 'EPSG:4326',
});

/** Good arguments, by the first pattern that fits "name: type". They let a call get as far as the bad one. */
const SAMPLES = [
  [/^path:/, () => join(scratch, 'a.png')],
  [/: (\(|Visitor|Reducer|ValueAt|Selector|Match)/, () => () => 1],
  [/^(width|height|rows|cols|n): number/, () => 3],
  [/^(quantiles|levels|offsets): ArrayLike/, () => [0.5]],
  [/^(second|b): number/, () => 2],
  [/: (number|IntegerInput|RationalInput)/, () => 1],
  [/^dtype:/, () => 'float64'],
  [/: Source$/, () => new TextEncoder().encode('1,2\n3,4')],
  [/: string/, () => '1'],
  [
    /: (readonly )?(Grid|Placed|Raster|Matrix)[^|]*\[\]$/,
    (type) => [/Placed/.test(type) ? { grid: grid() } : /Raster/.test(type) ? raster() : grid()],
  ],
  [/: (Raster(Place|Info)?|PlacedGrid)\b/, raster],
  [/: Crs$/, () => 'EPSG:4326'],
  [/: GeoJson$|^geoJson:/, () => ({ type: 'Polygon', coordinates: [ring()] })],
  [/: Polygons$/, () => [ring()]],
  [/: MeshLike$/, () => ({ positions: rows().flat(), indices: [0, 1, 2] })],
  [/: (Grid|Operand|Terrain|RasterLike|SamplerSource|FilterKernel)/, grid],
  [/: LiveGrid/, () => new ObservableGrid(grid())],
  [/: ExactMatrix/, () => ExactMatrix.from(rationals, rows())],
  [/: NumberSystem/, () => rationals],
  [/: (Complex)?VectorLike|: LineValues|: ArrayLike/, () => [1, 2, 3]],
  [/Matrix|LinearOperator|Signal/, () => Matrix.from(rows())],
  [/^(rows|columns): (NewLines|readonly)/, rows],
  [/: (LineSelection|Lines|Padding|Repeats|Fill)/, () => 1],
  [/: (Geometry|Rings|GeoJsonLike)/, () => [ring()]],
  [/: readonly (Geometry|IntegerEdge|Layer)\[\]/, () => []],
  [/: Contours/, () => contours(grid())],
  [/: Face$/, () => Face.fromRings([ring()])],
  [/: readonly Point(Like)?\[\]/, () => ring().map(([x, y]) => ({ x, y }))],
  [/^points:/, ring],
  [/: (Point|PointLike|Line)$/, (type) => (type === 'Line' ? { x: 1 } : { x: 1, y: 1 })],
  [/: Region$/, () => ({ x: 0, y: 0, width: 1, height: 1 })],
  [/^origin:/, () => 'user'],
  [/: Bounds/, bounds],
  [/: GeoTransform/, geoTransform],
  [/: Transform$/, () => [1, 0, 0, 1, 0, 0]],
  [/: Layer/, () => new Group()],
  [/Property</, () => new Property(1)],
  [/: RangeLike/, () => ({ min: 0, max: 1 })],
  [/: Registry/, () => new Registry({ name: 'sample', version: '1.0.0' })],
];

export function sampleFor({ name, type, takes, required }) {
  if (takes.includes('undefined') && takes.length < 5) return undefined;
  const [, make] =
    (name !== 'options' && SAMPLES.find(([pattern]) => pattern.test(`${name}: ${type}`))) || [];
  if (make) return make(type);
  return takes.includes('number')
    ? 1
    : Object.fromEntries(required.map((field) => [field.name, sampleFor(field)]));
}
