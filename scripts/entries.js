import { join } from 'node:path';
import { packageFolder, packageNames, readManifest } from './shell.js';

/** Every public entry, such as `@grid/linalg/fft`, from the packages' `exports`. */
export const entries = packageNames.flatMap((name) =>
  Object.entries(readManifest(packageFolder(name)).exports)
    .filter(([, target]) => target.types)
    .map(([path, { types }]) => ({
      specifier: `@grid/${name}${path.slice(1)}`,
      folder: packageFolder(name),
      types: join(packageFolder(name), types),
    })),
);
