export {
  type ContourBands,
  contourBands,
  type ContourOptions,
  type Contours,
  contours,
} from './contours/contours.js';
export type { GeneralizeOptions } from './contours/generalize.js';
export { type ContourLabel, type ContourLabelOptions, contourLabels } from './contours/labels.js';
export type { LevelOptions } from './contours/levels.js';
export type { CoverageFilter } from './coverage/filters.js';
export type { ZonalStats } from './coverage/moments.js';
export { rasterize, type RasterizeOptions } from './coverage/rasterize.js';
export { zonalStats, type ZonalStatsFor, type ZonalStatsOptions } from './coverage/zonal-stats.js';
export { FaceAccumulator } from './faces/accumulator.js';
export { reverseFace, roundFace, transformFace } from './faces/changes.js';
export { type Circle, splitFaceByCircle, type SplitByCircleOptions } from './faces/circle.js';
export {
  type CellLayout,
  clipFace,
  type FaceCell,
  type Line,
  splitFace,
  splitFaceIntoCells,
  splitFaceIntoStripes,
} from './faces/clips.js';
export { type FaceDistanceOptions, faceDistanceRange, faceMeanDistance } from './faces/distances.js';
export { Face, type FaceForm, type FaceOptions } from './faces/face.js';
export { faceArea, faceBounds, faceCentroid, faceContains, faceRange } from './faces/measures.js';
export type { FillRule, FillRuleOption } from './geometry/fill-rule.js';
export type {
  Feature,
  FeatureCollection,
  GeoJsonLike,
  Geometry,
  MultiLineString,
  MultiPolygon,
} from './geometry/geojson.js';
export type { Position, Rings, RingsLike } from './geometry/coordinates.js';
export type { Affine, Pose, Transform } from './geometry/transform.js';
export { type BoundsOption, cellsToWorld, worldToCells } from './geometry/world.js';
export { type Crossing, findCrossings } from './lattice/crossings.js';
export {
  type IntegerEdge,
  type IntegerEdgeOptions,
  integerEdges,
  latticeTransform,
  type PathEdge,
} from './lattice/integer-edges.js';
export type { Rational } from './lattice/rational.js';
export { difference, dissolve, intersection, symmetricDifference, union } from './overlay/boolean.js';
