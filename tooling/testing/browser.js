import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { sourceAlias } from '../vitest.js';

/** Serves a folder of test pages on a free loopback port. Its modules may import `@grid/…`. */
export async function servePages(root, config = {}) {
  const cacheDir = mkdtempSync(join(tmpdir(), 'grid-pages-'));
  const server = await createServer({
    root,
    cacheDir,
    configFile: false,
    logLevel: 'error',
    resolve: { alias: [sourceAlias] },
    server: {
      host: '127.0.0.1',
      port: 0,
      hmr: false,
      watch: null,
      fs: { allow: [fileURLToPath(new URL('../..', import.meta.url))] },
    },
    ...config,
  });
  await server.listen();
  return {
    origin: `http://127.0.0.1:${server.httpServer.address().port}`,
    async close() {
      await server.close();
      rmSync(cacheDir, { recursive: true, force: true });
    },
  };
}
