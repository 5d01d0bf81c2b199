export {
  type ContourBands,
  contourBands,
  type ContourOptions,
  type Contours,
  contours,
} from './contours/contours.js';
export { type ContourLabel, type ContourLabelOptions, contourLabels } from './contours/labels.js';
export type { LevelOptions } from './contours/levels.js';
export type { CoverageFilter } from './coverage/filters.js';
export { rasterize, type RasterizeOptions } from './coverage/rasterize.js';
export { type ZonalStats, zonalStats, type ZonalStatsOptions } from './coverage/zonal-stats.js';
export { Face, type FaceForm, type FaceOptions } from './faces/face.js';
export type { FillRule, FillRuleOption } from './geometry/fill-rule.js';
export type {
  Feature,
  FeatureCollection,
  GeoJsonLike,
  Geometry,
  MultiLineString,
  MultiPolygon,
  Position,
  Rings,
} from './geometry/geojson.js';
export type { Affine, Pose, Transform } from './geometry/transform.js';
export { type BoundsOption, cellsToWorld, worldToCells } from './geometry/world.js';
export { difference, dissolve, intersection, symmetricDifference, union } from './overlay/boolean.js';
