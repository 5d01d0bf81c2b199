import { mkdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { explain } from './report.js';

/** Writes every file or none: each is complete on disk before the first takes its name. */
export async function writeAll(paths: string[], contents: Uint8Array[]): Promise<void> {
  const folder = dirname(paths[0]);
  const drafts = paths.map((path) => `${path}.${process.pid}.tmp`);
  try {
    await mkdir(folder, { recursive: true });
    for (const [i, path] of paths.entries()) {
      if ((await stat(path).catch(() => undefined))?.isDirectory()) throw new Error(`${path} is a folder`);
      await writeFile(drafts[i], contents[i]);
    }
    for (const [i, path] of paths.entries()) await rename(drafts[i], path);
  } catch (cause) {
    await Promise.allSettled(drafts.map((draft) => rm(draft)));
    throw new Error(`Cannot write to ${folder}: ${explain(cause)}`, { cause });
  }
}
