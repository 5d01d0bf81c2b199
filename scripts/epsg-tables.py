"""Writes canvas's two tables of EPSG's systems from the copy of the dataset that PROJ ships.

Needs GDAL's Python bindings: python3 scripts/epsg-tables.py, then npm run format.
"""
import json
import re
import sqlite3
from collections import defaultdict
from pathlib import Path

from osgeo import gdal, osr

gdal.PushErrorHandler('CPLQuietErrorHandler')
gdal.SetConfigOption('OSR_USE_NON_DEPRECATED', 'NO')
TARGET = Path(__file__).parent.parent / 'packages/canvas/src/crs'
LAST_CODE = 32766  # GeoTIFF's keys hold no higher one.
database = sqlite3.connect(next(p for d in osr.GetPROJSearchPaths() if (p := Path(d, 'proj.db')).exists()))
(version,) = database.execute("select value from metadata where key = 'EPSG.VERSION'").fetchone()
HEADER = (
    f'// Made by scripts/epsg-tables.py from the EPSG Dataset {version}, which IOGP owns and publishes\n'
    '// under its terms of use (https://epsg.org/terms-of-use.html). This is an extract in another form.\n\n'
)


def systems(table, columns='deprecated', where='1'):
    query = f"select code, {columns} from {table} where auth_name = 'EPSG' and {where} order by code + 0"
    for code, *values in database.execute(query).fetchall():
        system = osr.SpatialReference()
        system.ImportFromEPSG(int(code))
        if int(code) <= LAST_CODE:
            yield int(code), system, *values


def text(system, flavour='WKT1'):
    try:
        return system.ExportToWkt([f'FORMAT={flavour}']) or ''
    except RuntimeError:
        return ''


def runs(codes):
    """'7+2 3' is 7, 8, 9 and 12: each run starts so far past the end of the one before."""
    found, last = [], 0
    for code in sorted(codes):
        if found and code == last + 1:
            found[-1][1] += 1
        else:
            found.append([code - last, 0])
        last = code
    return ' '.join(f'{gap}+{more}' if more else str(gap) for gap, more in found)


def ground(system):
    shape = {'radius': system.GetSemiMajor(), 'flattening': system.GetInvFlattening() and 1 / system.GetInvFlattening()}
    if system.IsGeographic():
        unit = round(system.GetAngularUnits() / 0.017453292519943295, 9)
        is_wgs84 = shape['radius'] == 6378137 and abs(shape['flattening'] - 1 / 298.257223563) < 1e-10
        return {'kind': 'geographic', 'unit': unit, **({} if is_wgs84 else shape)}
    return {'kind': 'flat', 'unit': system.GetLinearUnits()}


grounds, heights, varying = defaultdict(list), defaultdict(list), []
shapes, bases, projected, vertical = [], [], [], []


def shape_index(shape):
    if shape not in shapes:
        shapes.append(shape)
    return shapes.index(shape)


def body(wkt, code):
    return wkt.removesuffix(f',AUTHORITY["EPSG","{code}"]]')


for code, system, old in systems('geodetic_crs', where="type like 'geographic%'"):
    grounds[json.dumps(ground(system))].append(code)
    if system.GetAxesCount() == 2 and (wkt := text(system)):
        pattern = r'GEOGCS\["([^"]*)",DATUM\["([^"]*)",(SPHEROID.*?\]\]),AUTHORITY\["EPSG","(\d+)"\]\],(.*)'
        name, datum, spheroid, datum_code, rest = re.fullmatch(pattern, body(wkt, code)).groups()
        esri = re.search(r'DATUM\["([^"]*)"', text(system, 'WKT1_ESRI'))
        alias = esri[1].removeprefix('D_') if esri else datum
        row = [code, name, datum, '' if alias == datum else alias, datum_code, shape_index(spheroid), shape_index(rest), old or '']
        bases.append('|'.join(map(str, row)))

PARAMETER = re.compile(r'(PARAMETER\["[^"]*",)([^\]]*)')
last = 0
for code, system, old, base, conversion in systems('projected_crs', 'deprecated, geodetic_crs_code, conversion_code'):
    wkt = text(system)
    if re.search(r'PROJECTION\["(Mercator|Equirectangular)', wkt):
        varying.append(code)
    else:
        grounds[json.dumps(ground(system))].append(code)
    if wkt.startswith('PROJCS') and 'PROJECTION[' in wkt:
        rest = body(wkt, code)[wkt.index('PROJECTION['):]
        values = ' '.join(value for _, value in PARAMETER.findall(rest))
        name = system.GetName().replace(system.GetAttrValue('GEOGCS') + ' / ', '~')
        row = [code - last, name, base, conversion, shape_index(PARAMETER.sub(r'\1#', rest)), values, old or '']
        projected.append('|'.join(map(str, row)))
        last = code

for code, system, _ in systems('vertical_crs'):
    heights[system.GetTargetLinearUnits('VERT_CS')].append(code)
    pattern = r'VERT_CS\["([^"]*)",VERT_DATUM\["([^"]*)",2005,.*?AUTHORITY\["EPSG","(\d+)"\]\],(UNIT.*)'
    if match := re.fullmatch(pattern, body(text(system), code)):
        vertical.append('|'.join(map(str, [code, *match.groups()[:3], shape_index(match[4])])))

units = "select code, conv_factor from unit_of_measure where auth_name = 'EPSG' and type = 'length' and conv_factor"
listed = lambda table, key: ',\n'.join(f'[{key(value)}, "{runs(codes)}"]' for value, codes in table.items())
(TARGET / 'epsg-units.ts').write_text(f'''{HEADER}import type {{ Ground }} from '@grid/core';

// Codes are written in runs: '7+2 3' is 7, 8, 9 and 12.

export const GROUNDS: readonly (readonly [Ground, string])[] = [{listed(grounds, str)}];

/** Projections whose scale follows the latitude, which takes their whole definition to tell. */
export const VARYING = '{runs(varying)}';

/** Vertical systems, by the metres in their unit. */
export const HEIGHTS: readonly (readonly [number, string])[] = [{listed(heights, repr)}];

/** The metres in each unit of length. */
export const LENGTHS: Partial<Record<number, number>> = {json.dumps(dict(database.execute(units).fetchall()))};
''')

# The annotations keep the text out of the declaration file.
table = lambda name, about, rows: f'/** {about} */\nexport const {name}: string = `' + '\n'.join(rows) + '`;\n'
(TARGET / 'epsg-definitions.ts').write_text(HEADER + '\n'.join([
    table('SHAPES', 'Pieces of WKT that rows share, with # for each parameter.', shapes),
    table('GEOGRAPHIC', "code|name|datum|Esri's name for it|its code|ellipsoid's shape|shape|deprecated", bases),
    table('PROJECTED', "code less the last|name, with ~ for the base's|base|projection's code|shape|parameters|deprecated", projected),
    table('VERTICAL', "code|name|datum|its code|shape", vertical),
]))
