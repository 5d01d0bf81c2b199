import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolder, packageNames, pnpm, scratchFolder, tool } from './shell.js';

/** Builds and packs the published packages, and gives the tarballs' paths. */
export function packAll() {
  const destination = scratchFolder();
  tool('turbo', ['run', 'build', '--filter=./packages/*'], { quiet: true });
  for (const cwd of packageNames.map(packageFolder)) {
    // `prepack` would only build again.
    pnpm(['--config.ignore-scripts=true', 'pack', '--pack-destination', destination], { cwd, quiet: true });
  }
  return readdirSync(destination).map((file) => join(destination, file));
}
