import { FormatError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import type { ByteSource } from './byte-source.js';
import { fileSource } from './file-source.js';
import { fileSystem } from './node.js';

/** Opens the file in the same folder that is named `stem + ending`, if there is one. The ending may be in capitals. */
export type Neighbors = (stem: string, ending: string) => Promise<ByteSource | undefined>;

export interface OpenSource {
  readonly bytes: ByteSource;
  readonly name?: string;
  /** For a plain file on disk. */
  readonly path?: string;
  readonly beside?: Neighbors;
  /** Whether the `entry` option chose this file, and so says nothing of an archive that it is. */
  readonly isEntry?: boolean;
}

/** The files of an archive or a list, by their paths. */
export type Folder = ReadonlyMap<string, () => Promise<ByteSource>>;

export const baseName = (path: string): string => path.replace(/^.*[/\\]/s, '');

export const stemOf = (name: string): string => name.replace(/\.[^./\\]*$/, '');

const folderOf = (path: string): string => path.slice(0, path.length - baseName(path).length);

export function diskNeighbors(path: string): Neighbors {
  return async (stem, ending) => {
    for (const name of [
      stem + ending,
      stem + ending.toUpperCase(),
      (stem + ending).toUpperCase(),
      (stem + ending).toLowerCase(),
    ]) {
      const status = await fileSystem()
        .stat(folderOf(path) + name)
        .catch(() => undefined);
      if (status?.isFile()) return fileSource(folderOf(path) + name);
    }
    return undefined;
  };
}

const CLUTTER = /(^|\/)(__MACOSX\/|\.[^/]*$|Thumbs\.db$)|\/$/i;
const COMPANIONS =
  /\.(prj|hdr|xml|msk|ovr|aux|rrd|stx|wld|(?!raw|ecw)[a-z][a-z]w|(tif|tiff|png|jpe?g)w|sh[px]|dbf|cpg|sb[nx]|pdf|html?|json|md|km[lz]|docx?|md5)$|(readme|licen[cs]e)[^/]*$/i;

/** Downloads come with previews and notes, so pictures and tables count only where there is nothing better. */
const RANKS = [
  /\.(tiff?|asc|hgt|bil|bip|bsq|flt|dt[012]|nc4?|grd|xyz|raw|r8|r16|r32|np[yz]|pfm|img|jp2|dem|adf)(\.gz|\.zip)?$/i,
  /\.(png|jpe?g|p[bgpan]m|bmp|webp|avif|gif|csv|tsv|zip|gz)$/i,
  /./,
];

/** Opens the one raster among some files, or that which `entry` names, with the others as its neighbours. */
export async function openInFolder(
  folder: Folder,
  entry: string | undefined,
  kind: string,
): Promise<OpenSource> {
  const paths = [...folder.keys()].filter((path) => !CLUTTER.test(path));
  const byLowerCase = new Map(paths.map((path) => [path.toLowerCase(), path]));
  const files =
    folder.size === 1 && kind === 'list'
      ? [...folder.keys()]
      : paths.filter((path) => !COMPANIONS.test(path));
  const hasHeader = (path: string): boolean =>
    !/\.(txt|dat\.\w+)$/i.test(path) &&
    !RANKS[1].test(path) &&
    [path, stemOf(path)].some((stem) => byLowerCase.has(`${stem}.hdr`.toLowerCase()));
  const ranked = RANKS.map((pattern) => files.filter((path) => pattern.test(path)));
  if (ranked[0].length === 0) ranked[0] = files.filter(hasHeader);
  const rasters = ranked.find((rank) => rank.length > 0) ?? [];
  const named =
    entry !== undefined && folder.has(entry) ? [entry] : paths.filter((path) => baseName(path) === entry);
  // The entry may be meant for an archive inside this one.
  const passesOn = named.length === 0 && rasters.length === 1 && /\.zip$/i.test(rasters[0]);
  const chosen = entry === undefined || passesOn ? rasters : named;
  const [name] = chosen;
  const open = folder.get(name);
  if (!open || chosen.length > 1) {
    const list = (names: string[]): string =>
      names.slice(0, 20).join(', ') + (names.length > 20 ? ', …' : '');
    if (rasters.length === 0)
      throw new FormatError(`the ${kind} holds no raster${paths.length > 0 ? `, only ${list(paths)}` : ''}`);
    const problem =
      entry === undefined
        ? `${rasters.length} rasters`
        : `${chosen.length || 'no'} files named ${describeValue(entry)}`;
    throw new FormatError(`the ${kind} holds ${problem}; the entry option chooses among ${list(rasters)}`);
  }
  return {
    bytes: await open(),
    name,
    isEntry: entry !== undefined && !passesOn,
    beside: async (stem, ending) =>
      folder.get(byLowerCase.get((folderOf(name) + stem + ending).toLowerCase()) ?? '')?.(),
  };
}
