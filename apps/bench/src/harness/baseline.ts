import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** A built checkout of another commit, to take turns with, where `GRID_BASELINE` names one. */
export const baselineFolder: string | undefined =
  process.env.GRID_BASELINE && resolve(process.env.GRID_BASELINE);

/** The baseline's build of an entry, such as `'linalg'` or `'canvas/vector'`. */
export async function importBaseline<Entry>(entry: string): Promise<Entry | undefined> {
  if (!baselineFolder) return undefined;
  const [name, ...subpath] = entry.split('/');
  const file = join(baselineFolder, 'packages', name, 'dist', ...subpath, 'index.js');
  return (await import(pathToFileURL(file).href)) as Entry;
}
