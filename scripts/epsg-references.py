"""Prints, as lines of JSON, each EPSG system's definition and where GDAL puts nine points of its area.

scripts/epsg-geo-table.js makes @grid/geo's table of them. Needs GDAL's Python bindings.
"""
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
COORDINATE_FRAME = (1032, 1038, 9607)


def system_of(code):
    system = osr.SpatialReference()
    system.ImportFromEPSG(int(code))
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


def shifts(datum):
    """EPSG's Helmert transformations from a datum, as +towgs84 has them."""
    query = """select method_code, tx, ty, tz, translation_uom_code, rx, ry, rz, rotation_uom_code, scale_difference,
        scale_difference_uom_code from helmert_transformation_table h join geodetic_crs g on g.code = source_crs_code
        and g.auth_name = 'EPSG' where g.datum_code = ? and px is null and rate_tx is null order by h.deprecated, accuracy"""
    for method, tx, ty, tz, length, rx, ry, rz, angle, scale, ratio in rows(query, datum):
        shift = [t * FACTORS[length] for t in (tx, ty, tz)]
        if rx is not None:
            seconds = math.degrees(FACTORS[angle]) * 3600 * (-1 if int(method) in COORDINATE_FRAME else 1)
            shift += [r * seconds for r in (rx, ry, rz)] + [scale * FACTORS[ratio] * 1e6]
        yield [round(value, 5) for value in shift]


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
    names = [system.GetAttrValue('DATUM')] + [name for name, in rows(
        "select alt_name from alias_name where table_name = 'geodetic_datum' and code = ? and source = 'ESRI'", datum)]
    print(json.dumps({
        'code': code, 'name': system.GetName(), 'text': system.ExportToProj4(), 'datum': int(datum), 'datumNames': names,
        'a': system.GetSemiMajor(), 'rf': system.GetInvFlattening(), 'degrees': math.degrees(system.GetAngularUnits()),
        'shifts': list(shifts(datum)), 'points': points, 'places': places,
    }))
