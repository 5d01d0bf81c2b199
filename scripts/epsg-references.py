"""Prints, as lines of JSON, each EPSG system's definition and where GDAL puts nine or more points of its area.

scripts/epsg-geo-table.js makes @grid/geo's table of them. Needs GDAL's Python bindings.
"""
import functools
import json
import math
import sqlite3
from pathlib import Path

from osgeo import gdal, osr

gdal.PushErrorHandler('CPLQuietErrorHandler')
gdal.SetConfigOption('OSR_USE_NON_DEPRECATED', 'NO')
proj_db = sqlite3.connect(next(p for d in osr.GetPROJSearchPaths() if (p := Path(d, 'proj.db')).exists()))
rows = lambda query, *values: proj_db.execute(query, values).fetchall()
FACTORS = dict(rows("select code, conv_factor from unit_of_measure where auth_name = 'EPSG'"))
OLD_DATUMS = {code for code, in rows("select code + 0 from geodetic_datum where auth_name = 'EPSG' and deprecated")}
COORDINATE_FRAME = (1032, 1038, 9607)


def system_of(code):
    system = osr.SpatialReference()
    system.ImportFromEPSG(int(code))
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


@functools.cache
def shifts(datum):
    """EPSG's Helmert transformations from a datum, as +towgs84 has them, each with its area. The best come first."""
    found = []
    query = """select method_code, tx, ty, tz, translation_uom_code, rx, ry, rz, rotation_uom_code, scale_difference,
        scale_difference_uom_code, h.deprecated, west_lon, south_lat, east_lon, north_lat from helmert_transformation_table h
        join geodetic_crs g on g.code = source_crs_code and g.auth_name = 'EPSG'
        join usage u on object_table_name = 'helmert_transformation' and object_auth_name = h.auth_name and object_code = h.code
        join extent e on e.auth_name = extent_auth_name and e.code = extent_code
        where g.datum_code = ? and px is null and rate_tx is null
        order by h.deprecated, accuracy, (north_lat - south_lat) * abs(east_lon - west_lon)"""
    for method, tx, ty, tz, length, rx, ry, rz, angle, scale, ratio, deprecated, *area in rows(query, datum):
        shift = [t * FACTORS[length] for t in (tx, ty, tz)]
        if rx is not None:
            seconds = math.degrees(FACTORS[angle]) * 3600 * (-1 if int(method) in COORDINATE_FRAME else 1)
            shift += [r * seconds for r in (rx, ry, rz)] + [scale * FACTORS[ratio] * 1e6]
        found.append({'towgs84': [round(value, 5) for value in shift], 'area': None if deprecated or None in area else area})
    return found


wgs84 = system_of(4326)
print(json.dumps({
    'version': rows("select value from metadata where key = 'EPSG.VERSION'")[0][0],
    'compounds': rows("select code + 0, horiz_crs_code + 0 from compound_crs where auth_name = 'EPSG'"),
}))
for code, datum in rows("""select code + 0, datum_code from geodetic_crs where auth_name = 'EPSG' and type like 'geographic%'
        union select p.code + 0, g.datum_code from projected_crs p join geodetic_crs g on g.code = p.geodetic_crs_code
        and g.auth_name = 'EPSG' where p.auth_name = 'EPSG' order by 1"""):
    system = system_of(code)
    area = system.GetAreaOfUse()
    west, south = area.west_lon_degree, area.south_lat_degree
    width, height = (area.east_lon_degree - west) % 360 or 360, area.north_lat_degree - south
    shares = (0.5, 0.2, 0.8)
    points = [((west + u * width + 180) % 360 - 180, south + v * height) for u in shares for v in shares]
    transform = osr.CreateCoordinateTransformation(wgs84, system)
    places = [p[:2] if math.isfinite(p[0]) else None for p in transform.TransformPoints(points)] if transform else []
    # Where a datum has several shifts, a finer lattice shows which of them GDAL takes where.
    if len(shifts(datum)) > 1 and places:
        finer = [((west + (i + 0.5) / 14 * width + 180) % 360 - 180, south + (j + 0.5) / 14 * height) for i in range(14) for j in range(14)]
        points += finer
        places += [p[:2] if math.isfinite(p[0]) else None for p in transform.TransformPoints(finer)]
    names = [system.GetAttrValue('DATUM')] + [name for name, in rows(
        "select alt_name from alias_name where table_name = 'geodetic_datum' and code = ? and source = 'ESRI'", datum)]
    print(json.dumps({
        'code': code, 'name': system.GetName(), 'text': system.ExportToProj4(), 'datum': int(datum), 'datumNames': names,
        'isOldDatum': int(datum) in OLD_DATUMS,
        'a': system.GetSemiMajor(), 'rf': system.GetInvFlattening(), 'degrees': math.degrees(system.GetAngularUnits()),
        'shifts': shifts(datum), 'points': points, 'places': places,
    }))
