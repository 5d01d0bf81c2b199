export const GEO_FLAGS = {
  crs: { type: 'string' },
  'source-crs': { type: 'string' },
  contours: { type: 'string' },
  geotiff: { type: 'boolean' },
  mesh: { type: 'string' },
  'max-error': { type: 'string' },
  base: { type: 'string' },
} as const;

export const GEO_HELP = `  --crs system        reprojects to an EPSG code, WKT or PROJ text
  --source-crs system the files' own system, where they give none or a wrong one
  --contours metres   writes contours.geojson at this interval, in longitude and latitude
  --geotiff           writes the joined heights as terrain.tif
  --mesh stl|glb      writes terrain.stl, a solid 150 mm across, or terrain.glb, with the relief on it
  --max-error metres  how far the mesh may lie from a cell (default: 0.2% of the height range)
  --base metres       the height of the mesh's floor (default for stl: a tenth of the range below)`;

export interface GeoOptions {
  readonly crs?: string;
  readonly sourceCrs?: string;
  readonly interval?: number;
  readonly geotiff?: boolean;
  readonly mesh?: 'stl' | 'glb';
  readonly maxError?: number;
  readonly base?: number;
}

type Values = { [Flag in keyof typeof GEO_FLAGS]?: Flag extends 'geotiff' ? boolean : string };

export function geoOptions(values: Values): GeoOptions {
  const { crs, geotiff, mesh } = values;
  const number = (
    flag: 'contours' | 'max-error' | 'base',
    kind: string,
    isAllowed: (value: number) => boolean,
  ): number | undefined => {
    const text = values[flag];
    if (text === undefined) return undefined;
    if (flag !== 'contours' && !mesh) throw new Error(`--${flag} needs --mesh`);
    if (text.trim() && Number.isFinite(Number(text)) && isAllowed(Number(text))) return Number(text);
    throw new Error(`Give --${flag} ${kind}, not "${text}"`);
  };
  if (mesh !== undefined && mesh !== 'stl' && mesh !== 'glb')
    throw new Error(`Give --mesh stl or glb, not "${mesh}"`);
  return {
    crs,
    sourceCrs: values['source-crs'],
    interval: number('contours', 'a positive number', (value) => value > 0),
    geotiff,
    mesh,
    maxError: number('max-error', 'a number, 0 or more', (value) => value >= 0),
    base: number('base', 'a height', () => true),
  };
}
