import { fileSystem } from './node.js';

/** Writes beside the file and then renames, so that neither a reader nor a crash leaves half of it. */
export async function replaceFile(path: string | URL, bytes: Uint8Array): Promise<void> {
  const files = fileSystem();
  const named = typeof path === 'string' ? path : process.getBuiltinModule('node:url').fileURLToPath(path);
  const paths = process.getBuiltinModule('node:path');
  // A link stays a link, and the file keeps its permissions.
  const target = await files.realpath(named).catch(() => named);
  const old = await files.stat(target).catch(() => undefined);
  const draft = paths.join(paths.dirname(target), `.${crypto.randomUUID()}.tmp`);
  try {
    await files.writeFile(draft, bytes, { flush: true, mode: old?.mode });
    if (old) await files.chmod(draft, old.mode);
    await files.rename(draft, target);
  } catch (error) {
    await files.rm(draft, { force: true }).catch(() => {});
    if (error instanceof Error) error.message = error.message.replace(`open '${draft}'`, `open '${named}'`);
    throw error;
  }
}
