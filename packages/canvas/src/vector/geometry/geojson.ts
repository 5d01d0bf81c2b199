import type { Face } from '../faces/face.js';
import type { RingsLike } from './coordinates.js';

/** Any GeoJSON geometry, feature or collection. It is checked when it is read, so parsed JSON passes as it is. */
export interface GeoJsonLike {
  readonly type: string;
  readonly coordinates?: unknown;
  readonly geometries?: unknown;
  readonly geometry?: unknown;
  readonly features?: unknown;
  readonly properties?: unknown;
  readonly id?: unknown;
  readonly bbox?: unknown;
}

/** A polygon's rings, a list of such polygons, GeoJSON, or a face. Where polygons overlap, they count once. */
export type Geometry = RingsLike | readonly RingsLike[] | GeoJsonLike | Face;

/** Rings are closed. Outlines have a positive area, which is counter-clockwise with y up, and holes a negative one. */
export interface MultiPolygon {
  type: 'MultiPolygon';
  coordinates: [number, number][][][];
}

/** A line that closes ends on its first point. */
export interface MultiLineString {
  type: 'MultiLineString';
  coordinates: [number, number][][];
}

export interface Feature<G, P> {
  type: 'Feature';
  properties: P;
  geometry: G;
}

export interface FeatureCollection<G, P> {
  type: 'FeatureCollection';
  features: Feature<G, P>[];
}
