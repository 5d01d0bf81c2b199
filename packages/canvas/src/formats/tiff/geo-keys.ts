import type { Directory } from './directory.js';
import { TAG } from './tags.js';

export const GEO_KEY = {
  modelType: 1024,
  rasterType: 1025,
  citation: 1026,
  geographicCrs: 2048,
  geographicCitation: 2049,
  datum: 2050,
  meridian: 2051,
  angularUnit: 2054,
  angularUnitSize: 2055,
  ellipsoid: 2056,
  radius: 2057,
  polarRadius: 2058,
  inverseFlattening: 2059,
  meridianAt: 2061,
  toWgs84: 2062,
  projectedCrs: 3072,
  projectedCitation: 3073,
  projection: 3074,
  method: 3075,
  linearUnit: 3076,
  linearUnitSize: 3077,
  verticalCrs: 4096,
  verticalCitation: 4097,
  verticalDatum: 4098,
  verticalUnit: 4099,
} as const;

export const MODEL = { projected: 1, geographic: 2 };
export const USER_DEFINED = 32_767;

/** Esri and GDAL put this and then WKT into a citation, for a system that the keys cannot define. */
export const WKT_MARK = 'ESRI PE String = ';

/** By the key's number: a code, float64 values, or text. */
export type GeoKeys = Map<number, number | readonly number[] | string>;

export async function readKeys(directory: Directory): Promise<GeoKeys> {
  const entries = await directory.values('geoKeys');
  const doubles = await directory.values('geoDoubles');
  const texts = Uint8Array.from(await directory.values('geoTexts'));
  const keys: GeoKeys = new Map();
  const end = Math.min(entries.length, 4 * 256);
  for (let at = 4; at + 4 <= end; at += 4) {
    const [key, place, count, value] = entries.subarray(at, at + 4);
    if (place === 0) keys.set(key, value);
    else if (place === TAG.geoDoubles)
      keys.set(key, [...doubles.subarray(value, value + Math.min(7, count))]);
    else if (place === TAG.geoTexts)
      keys.set(key, new TextDecoder().decode(texts.subarray(value, value + count)).replace(/\|?\0?$/, ''));
  }
  return keys;
}

/** The three tags that hold the keys. */
export function packKeys(keys: GeoKeys): {
  geoKeys: Uint16Array;
  geoDoubles?: Float64Array;
  geoTexts?: Uint8Array;
} {
  const doubles: number[] = [];
  const texts: number[] = [];
  const entries = [...keys]
    .sort(([a], [b]) => a - b)
    .flatMap(([key, value]) => {
      if (typeof value === 'number') return [key, 0, 1, value];
      const [tag, store, values] =
        typeof value === 'string'
          ? [TAG.geoTexts, texts, new TextEncoder().encode(`${value}|`)]
          : [TAG.geoDoubles, doubles, value];
      for (const item of values) store.push(item);
      return [key, tag, values.length, store.length - values.length];
    });
  // Only from version 1.1 on does GDAL report the vertical system.
  const minor = keys.has(GEO_KEY.verticalCrs) ? 1 : 0;
  return {
    geoKeys: Uint16Array.of(1, 1, minor, keys.size, ...entries),
    ...(doubles.length > 0 && { geoDoubles: Float64Array.from(doubles) }),
    ...(texts.length > 0 && { geoTexts: Uint8Array.from([...texts, 0]) }),
  };
}
