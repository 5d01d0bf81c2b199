// Builds the site once for all tests, and serves it from a sub-path.
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sourceAlias } from '@grid/tooling/vitest';
import { build, preview } from 'vite';

/** Another site, whose every page is empty. */
async function serveBlank() {
  const server = createServer((_, response) => response.setHeader('content-type', 'text/html').end('<body>'));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve).unref());
  return { server, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

export default async function setUp({ provide }) {
  const [friend, stranger] = await Promise.all([serveBlank(), serveBlank()]);
  process.env.VITE_WRAPPER_ORIGINS = friend.origin;
  const outDir = mkdtempSync(join(tmpdir(), 'grid-demo-'));
  const root = fileURLToPath(new URL('../..', import.meta.url));
  const config = { root, logLevel: 'error', build: { outDir, emptyOutDir: true } } as const;
  await build({ ...config, resolve: { alias: [sourceAlias] } });
  const site = await preview({ ...config, base: '/some/sub-path/', preview: { host: '127.0.0.1', port: 0 } });

  provide('sites', { demo: site.resolvedUrls!.local[0], friend: friend.origin, stranger: stranger.origin });
  return async () => {
    await site.close();
    for (const { server } of [friend, stranger]) server.close();
    rmSync(outDir, { recursive: true, force: true });
  };
}
