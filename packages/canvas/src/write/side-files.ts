import type { HeightUnit } from '@grid/core';
import { printSystem } from '../crs/system-text.js';
import { utf8 } from '../io/bytes.js';
import { baseName, stemOf } from '../io/folder.js';
import { fileSystem } from '../io/node.js';
import { printAuxiliary } from '../side-files/aux-xml.js';
import type { RasterToWrite } from './arguments.js';

/** What goes beside a file, because its format has no room for it. */
export interface Companions {
  /** Which of the raster's fields the `.aux.xml` takes. */
  readonly auxiliary?: readonly ('system' | 'transform' | 'noData' | 'heights')[];
  /** The ending of its world file. */
  readonly worldFile?: string;
  readonly hasProjection?: boolean;
  /** The text of an ENVI header. */
  readonly header?: string;
}

/** GDAL's names. */
export const UNIT_NAMES: Record<HeightUnit, string> = {
  meter: 'metre',
  foot: 'foot',
  'us-survey-foot': 'US survey foot',
};

/** The side files to write, and without bytes those that would tell of the old cells. */
export async function sideFilesFor(
  path: string,
  raster: RasterToWrite,
  companions: Companions,
): Promise<Map<string, Uint8Array | undefined>> {
  const { auxiliary = [], worldFile, hasProjection, header } = companions;
  const { grid, transform, system, noData, scale, offset, heightUnit } = raster;
  const wkt = auxiliary.includes('system') || hasProjection ? await printSystem(system) : undefined;
  const texts = new Map<string, string | undefined>([
    [`${path}.ovr`, undefined],
    [`${path}.msk`, undefined],
    [`${path}.hdr`, header],
  ]);
  const dataset = {
    // GDAL looks a bare code up in its own copy of EPSG's data.
    SRS: auxiliary.includes('system') || (hasProjection && !wkt) ? (wkt ?? system.crs) : undefined,
    GeoTransform: auxiliary.includes('transform') ? transform?.join(', ') : undefined,
  };
  const band = {
    NoDataValue: auxiliary.includes('noData') && !Number.isNaN(noData) ? noData : undefined,
    ...(auxiliary.includes('heights') && {
      Offset: offset,
      Scale: scale,
      UnitType: heightUnit && UNIT_NAMES[heightUnit],
    }),
  };
  texts.set(`${path}.aux.xml`, printAuxiliary(dataset, band, grid.channels));
  const shared = [
    [worldFile, transform && printWorldFile(transform)],
    [hasProjection ? '.prj' : undefined, wkt],
  ];
  for (const [ending, text] of shared) {
    if (ending && (text || (await isAloneWithStem(path)))) texts.set(stemOf(path) + ending, text);
  }
  texts.delete(path);
  return new Map([...texts].map(([name, text]) => [name, text === undefined ? undefined : utf8(text)]));
}

function printWorldFile([left, a, b, top, d, e]: readonly number[]): string {
  return `${[a, d, b, e, left + a / 2 + b / 2, top + d / 2 + e / 2].join('\n')}\n`;
}

/** Whether a `.prj` or a world file can only be that of the file that is being replaced. */
async function isAloneWithStem(path: string): Promise<boolean> {
  const name = baseName(path);
  const names = await fileSystem()
    .readdir(path.slice(0, -name.length) || '.')
    .catch((): string[] => []);
  const sharing = names.filter((other) => stemOf(other) === stemOf(name) && !/\.(prj|pgw|wld)$/i.test(other));
  return sharing.length === 1 && sharing[0] === name;
}
