import { FormatError, LimitError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import type { Face } from '../faces/face.js';
import { mapList, readPositions, readRings } from './coordinates.js';
import type { FillRule } from './fill-rule.js';
import type { GeoJsonLike, Geometry } from './geojson.js';
import type { Coordinates } from './ring.js';

export interface FlatPolygon {
  readonly rings: Coordinates[];
  /** Without one, the first ring is the outline and the others are holes. */
  readonly rule: FillRule | undefined;
}

/** A checked copy of a geometry, which its reader may change. */
export interface FlatGeometry {
  readonly polygons: FlatPolygon[];
  readonly lines: Coordinates[];
  readonly points: Coordinates[];
}

const MAX_NESTING = 64;

export function readGeometry(input: Geometry, rule?: FillRule): FlatGeometry {
  const flat: FlatGeometry = { polygons: [], lines: [], points: [] };
  const addPolygon = (rings: unknown, path: string): unknown =>
    flat.polygons.push({ rings: readRings(rings, path), rule });

  function addGeoJson(value: unknown, path: string, depth: number): void {
    if (depth > MAX_NESTING) throw new LimitError(`GeoJSON may nest at most ${MAX_NESTING} deep`);
    const object = Object(value) as Partial<GeoJsonLike>;
    const [{ coordinates }, at] = [object, `${path}.coordinates`];
    const addMember = (member: unknown, where: string): void => addGeoJson(member, where, depth + 1);
    switch (object.type) {
      case 'FeatureCollection':
        return void mapList(object.features, `${path}.features`, addMember);
      case 'GeometryCollection':
        return void mapList(object.geometries, `${path}.geometries`, addMember);
      case 'Feature':
        return object.geometry === null ? undefined : addMember(object.geometry, `${path}.geometry`);
      case 'MultiPolygon':
        return void mapList(coordinates, at, addPolygon);
      case 'Polygon':
        return void addPolygon(coordinates, at);
      case 'MultiLineString':
        return readRings(coordinates, at).forEach((line) => flat.lines.push(line));
      case 'LineString':
        return void flat.lines.push(readPositions(coordinates, at));
      case 'MultiPoint':
        return void flat.points.push(readPositions(coordinates, at));
      case 'Point':
        return void flat.points.push(readPositions(isEmptyList(coordinates) ? [] : [coordinates], at));
      default:
        throw new FormatError(
          object.type === undefined
            ? `${path} must be ${depth === 0 ? 'rings, a face or ' : ''}GeoJSON with a type, not ${describeValue(value)}`
            : `${path} has the type ${describeValue(object.type)}, which is not one of GeoJSON's`,
        );
    }
  }

  if (Array.isArray(input)) {
    if (listsPolygons(input)) mapList(input, 'polygons', addPolygon);
    else addPolygon(input, 'rings');
  } else if ('forEachEdge' in Object(input)) {
    flat.polygons.push({ rings: readRings((input as Face).toRings(), 'face'), rule: rule ?? 'nonzero' });
  } else addGeoJson(input, 'shape', 0);
  return flat;
}

const isEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0;

/** Whether the first entry three levels down is a position rather than a number. */
function listsPolygons(list: unknown[]): boolean {
  for (const member of list) {
    for (const inner of Array.isArray(member) ? (member as unknown[]) : [])
      if (Array.isArray(inner) && inner.length > 0) return Array.isArray(inner[0]) || 'x' in Object(inner[0]);
  }
  return list.some((member) => Array.isArray(member) && member.some(isEmptyList));
}
