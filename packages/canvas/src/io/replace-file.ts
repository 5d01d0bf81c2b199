import type { Stats } from 'node:fs';
import { fileSystem } from './node.js';

export const pathOf = (path: string | URL): string =>
  typeof path === 'string' ? path : (fileSystem(), process.getBuiltinModule('node:url').fileURLToPath(path));

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

/** A file that is ready to take its place. */
interface Draft {
  commit(): Promise<void>;
  abandon(): Promise<void>;
}

/**
 * Writes each file beside its place, and renames them once all are whole, so that neither a reader nor a crash
 * finds half of one. A file without bytes is removed. In all else it does as `fs.writeFile` does.
 */
export async function replaceFiles(files: ReadonlyMap<string, Uint8Array | undefined>): Promise<void> {
  const drafts: Draft[] = [];
  try {
    for (const [path, bytes] of files) if (bytes) drafts.push(await prepare(path, bytes));
    for (const draft of drafts) await draft.commit();
  } finally {
    for (const draft of drafts) await draft.abandon();
  }
  for (const [path, bytes] of files) {
    if (
      !bytes &&
      (
        await fileSystem()
          .stat(path)
          .catch(() => undefined)
      )?.isFile()
    )
      await fileSystem().rm(path);
  }
}

async function prepare(path: string, bytes: Uint8Array): Promise<Draft> {
  const files = fileSystem();
  const paths = process.getBuiltinModule('node:path');
  const old = await files.stat(path).catch((error: unknown) => {
    if (codeOf(error) !== 'ENOENT') throw error;
  });
  const inPlace = { commit: () => files.writeFile(path, bytes), abandon: () => Promise.resolve() };
  // Opening fails as a write would, for a folder or a read-only file, and changes nothing.
  if (old?.isFile() || old?.isDirectory()) await (await files.open(path, files.constants.O_WRONLY)).close();
  // A pipe or a device must stay one, and a file's other names must see the new bytes.
  if (old && (!old.isFile() || old.nlink > 1)) return inPlace;

  const target = await endOfLinks(path);
  const draft = paths.join(paths.dirname(target), `.${crypto.randomUUID()}.tmp`);
  const abandon = (): Promise<void> => files.rm(draft, { force: true }).catch(() => {});
  try {
    await files.writeFile(draft, bytes, { flush: true, mode: old?.mode });
    if (old) await takeOver(draft, old);
  } catch (error) {
    await abandon();
    // The file may be open to us while its folder is not, or belong to someone whose name we cannot give ours.
    if (old && ['EACCES', 'EPERM'].includes(codeOf(error))) return inPlace;
    if (error instanceof Error) error.message = error.message.replace(`open '${draft}'`, `open '${path}'`);
    throw error;
  }
  return { commit: () => files.rename(draft, target), abandon };
}

async function takeOver(draft: string, { uid, gid, mode }: Stats): Promise<void> {
  const files = fileSystem();
  const own = await files.stat(draft);
  if (own.uid !== uid || own.gid !== gid) await files.chown(draft, uid, gid);
  await files.chmod(draft, mode);
}

/** Where a path leads, even if nothing is there yet. `stat` has refused a circle of links. */
async function endOfLinks(path: string): Promise<string> {
  const files = fileSystem();
  const paths = process.getBuiltinModule('node:path');
  const next = await files.readlink(path).catch(() => undefined);
  return next === undefined
    ? path
    : endOfLinks(paths.resolve(await files.realpath(paths.dirname(path)), next));
}
