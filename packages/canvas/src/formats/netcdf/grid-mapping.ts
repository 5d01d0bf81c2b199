import { printGeographic, printProjected, WGS84_SHAPE } from '../../crs/print-wkt.js';
import type { Projection } from '../../crs/projections.js';
import { type CoordinateSystem, lengthOfName, loadEpsg, systemOfText, WGS84 } from '../../crs/system.js';
import { numbersIn, textIn, type Variable } from './variable.js';

const METHODS = new Map([
  ['transverse_mercator', 'Transverse_Mercator'],
  ['albers_conical_equal_area', 'Albers_Conic_Equal_Area'],
  ['lambert_conformal_conic', 'Lambert_Conformal_Conic_2SP'],
  ['lambert_azimuthal_equal_area', 'Lambert_Azimuthal_Equal_Area'],
  ['azimuthal_equidistant', 'Azimuthal_Equidistant'],
  ['polar_stereographic', 'Polar_Stereographic'],
  ['stereographic', 'Stereographic'],
  ['mercator', 'Mercator_2SP'],
  ['sinusoidal', 'Sinusoidal'],
]);

export const isLongitude = (axis: Variable): boolean =>
  /^degrees?_?e/i.test(textIn(axis, 'units') ?? '') ||
  /^lon(gitude)?$/i.test(textIn(axis, 'standard_name') ?? axis.name);

export const isNorthward = (axis: Variable): boolean =>
  /^degrees?_?n/i.test(textIn(axis, 'units') ?? '') ||
  /^(y|lat|latitude)$/i.test(textIn(axis, 'axis') ?? axis.name);

/** The system that CF's grid mapping gives, as text or as parameters, or else that which the x axis implies. */
export async function systemOf(
  mapping: Variable | undefined,
  x: Variable | undefined,
): Promise<CoordinateSystem | undefined> {
  const text =
    mapping &&
    ['crs_wkt', 'spatial_ref', 'esri_pe_string', 'epsg_code']
      .map((name) => textIn(mapping, name))
      .find(Boolean);
  if (text) return systemOfText(text.replace(/^\d+$/, 'EPSG:$&'));
  const number = (...names: string[]): number | undefined =>
    mapping && names.map((name) => numbersIn(mapping, name)[0]).find(Number.isFinite);
  const radius = number('semi_major_axis', 'earth_radius');
  const minor = number('semi_minor_axis') ?? radius;
  const inverseFlattening =
    number('inverse_flattening') ?? (radius && minor && minor < radius ? radius / (radius - minor) : 0);
  const isWgs84 =
    !radius ||
    (radius === WGS84_SHAPE.radius && Math.abs(inverseFlattening - WGS84_SHAPE.inverseFlattening) < 1e-4);
  const ownBase = isWgs84 ? undefined : printGeographic({ radius, inverseFlattening });
  if (x && isLongitude(x)) return ownBase ? systemOfText(ownBase, false) : WGS84;

  const unit = lengthOfName(x && textIn(x, 'units'));
  const method = METHODS.get((mapping && textIn(mapping, 'grid_mapping_name')) ?? '');
  if (!mapping || !method) return unit === undefined ? undefined : { ground: { kind: 'flat', unit } };
  const [parallel1, parallel2 = parallel1] = numbersIn(mapping, 'standard_parallel');
  const origin = number('latitude_of_projection_origin');
  const parameters: Projection['parameters'] = {
    lat: method === 'Polar_Stereographic' ? (parallel1 ?? origin) : origin,
    lon: number(
      'longitude_of_central_meridian',
      'longitude_of_projection_origin',
      'straight_vertical_longitude_from_pole',
    ),
    scale: number('scale_factor_at_central_meridian', 'scale_factor_at_projection_origin'),
    x: number('false_easting'),
    y: number('false_northing'),
    parallel1,
    parallel2,
  };
  const projection = {
    method: method === 'Mercator_2SP' && parallel1 === undefined ? 'Mercator_1SP' : method,
    parameters,
  };
  const base = ownBase ?? (await loadEpsg()).geographicWkt(4326) ?? '';
  return systemOfText(printProjected('unnamed', base, projection, unit ?? 1), false);
}
