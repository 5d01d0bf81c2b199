import { readRaster } from '@grid/canvas';
import { DomainError, ValidationError } from '@grid/core';
import { groundLength, reproject, transformGeoJson, transformPoints } from '@grid/geo';
import { corpusPath, describeCorpus } from '@grid/tooling/corpus';
import { describe, expect, it } from 'vitest';
import { fixture, rasterOf } from './support.js';

const project = (point, to) => transformPoints([point], { to })[0];

it('puts the centre of each sampled EPSG system within 5 m of where GDAL does', () => {
  for (const [code, longitude, latitude, x, y] of fixture('epsg-centres.json'))
    expect(
      groundLength([project([longitude, latitude], code), [x, y]], { crs: code }),
      `EPSG:${code}`,
    ).toBeLessThan(5);
});

describe.each(fixture('systems.json'))('$text', ({ text, point, place, texts }) => {
  // A code brings a datum shift, of which GDAL may choose another. Robinson is interpolated from a table.
  const tolerance = text.startsWith('EPSG') ? 3 : text.includes('robin') ? 1 : 0.02;
  it.each(Object.entries({ given: text, ...texts }))('agrees with GDAL as %s', (_, crs) => {
    expect(groundLength([project(point, crs), place], { crs })).toBeLessThan(tolerance);
    expect(groundLength([transformPoints([place], { from: crs })[0], point])).toBeLessThan(tolerance);
  });
  it('stays the same system in a raster', () => {
    const tiny = rasterOf('EPSG:4326', 2, 2, [point[0], 0.01, 0, point[1], 0, -0.01], () => 1);
    expect(groundLength([project(point, reproject(tiny, { crs: text })), place], { crs: text })).toBeLessThan(
      tolerance,
    );
  });
});

it('reads codes in their usual spellings, and keeps a height', () => {
  for (const to of [
    32633,
    'epsg:32633',
    'urn:ogc:def:crs:EPSG::32633',
    '+init=epsg:32633',
    'EPSG:32633+5773',
    { crs: 'EPSG:32633' },
  ])
    expect(project([15, 0, 7], to)).toEqual([expect.closeTo(500_000, 6), expect.closeTo(0, 6), 7]);
  expect(project([5, 52], 7415)).toEqual(project([5, 52], 28992));
});

it('heeds the unit of a scale factor', () => {
  const { point, place, texts, text } = fixture('systems.json').find(({ text }) =>
    text.includes('=90 +k=0.994'),
  );
  const inMillionths = texts.WKT2.replace('0.994,SCALEUNIT["unity",1]', '994000,SCALEUNIT["ppm",1E-06]');
  expect(inMillionths).not.toBe(texts.WKT2);
  expect(groundLength([project(point, inMillionths), place], { crs: text })).toBeLessThan(0.02);
});

it('shifts nothing between two systems on one datum', () => {
  expect(transformPoints([[-147, 62]], { from: 4267, to: 26706 })[0][0]).toBeCloseTo(500_000, 6);
});

it('gives NaN for what a projection does not show', () => {
  expect(project([170, 0], '+proj=ortho +datum=WGS84')).toEqual([NaN, NaN]);
  expect(project([0, 90], 3857)).toEqual([NaN, NaN]);
  expect(transformPoints([[3e7, 8e6]], { from: '+proj=moll +datum=WGS84' })).toEqual([[NaN, NaN]]);
});

it.each([
  [99999, /EPSG:99999 is not a known code/],
  [5513, /Krovak.*axes/],
  ['utm', /not a coordinate system/],
  [{}, /no coordinate system/],
  ['+proj=wintri', /"wintri"/],
  ['+proj=tmerc +ellps=potato', /ellps=potato/],
  ['+proj=tmerc +lon_0=12d30', /decimal number/],
  ['+proj=longlat +nadgrids=a.gsb', /grid file/],
  ['+proj=longlat +R=3396190', /different bodies/],
  ['LOCAL_CS["site",UNIT["metre",1]]', /"site"/],
])('refuses %j by name', (to, message) => {
  expect(() => project([0, 0], to)).toThrow(ValidationError);
  expect(() => project([0, 0], to)).toThrow(message);
});

it('names swapped latitude and longitude', () => {
  expect(() => project([34, -118], 32611)).toThrow(/swapped/);
  expect(() => groundLength([[500_000, 4e6]])).toThrow(DomainError);
});

describe('transformGeoJson', () => {
  it('moves every kind of geometry, renews a bbox, and leaves its input alone', () => {
    const geometries = [
      { type: 'Point', coordinates: [15, 0, 3] },
      {
        type: 'MultiPolygon',
        coordinates: [
          [
            [
              [15, 0],
              [16, 0],
              [15, 1],
              [15, 0],
            ],
          ],
        ],
      },
    ];
    const features = [
      { type: 'Feature', id: 4, properties: { a: 1 }, geometry: { type: 'GeometryCollection', geometries } },
      { type: 'Feature', geometry: null },
    ];
    const given = { type: 'FeatureCollection', bbox: [15, 0, 16, 1], crs: {}, features };
    const before = structuredClone(given);
    const moved = transformGeoJson(given, { to: 32633 });
    expect(given).toEqual(before);
    expect(moved.features[0]).toMatchObject({ id: 4, properties: { a: 1 } });
    expect(moved.features[0].geometry.geometries[0].coordinates).toEqual(project([15, 0, 3], 32633));
    expect(moved.bbox[2]).toBe(project([16, 0], 32633)[0]);
    expect(moved).not.toHaveProperty('crs');
  });

  it('keeps a line across the antimeridian in one piece', () => {
    const line = {
      type: 'LineString',
      coordinates: transformPoints(
        [
          [179.5, 50],
          [-179.5, 50],
        ],
        { to: 32660 },
      ),
    };
    expect(transformGeoJson(line, { from: 32660 }).coordinates[1][0]).toBeCloseTo(180.5, 7);
  });
});

describeCorpus('the systems of downloaded files', () => {
  it.each([
    'esri-degrees-a.tif',
    'esri-mercator-a.tif',
    'feet-a.tif',
    'roundtrip-crs-a.tif',
    'ehdr-a.bil',
    'planet-a.tif',
  ])('give the cell size on the ground that the reader gives for %s', async (file) => {
    const raster = await readRaster(corpusPath('downloads', file));
    const {
      bounds: { minX, minY, maxY },
      cellSize,
      groundCellSize,
    } = raster;
    const y = (minY + maxY) / 2;
    expect(
      groundLength(
        [
          [minX, y],
          [minX + cellSize.x, y],
        ],
        { crs: raster },
      ) / groundCellSize.x,
    ).toBeCloseTo(1, 1.5);
  });
});
