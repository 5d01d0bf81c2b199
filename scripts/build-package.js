// Builds the package or app in the current folder. With `--kernels`, only its WebAssembly.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildKernels } from './build-kernels.js';
import { run } from './shell.js';

await buildKernels('.');
if (!process.argv.includes('--kernels')) {
  rmSync('dist', { recursive: true, force: true });
  run(process.execPath, [fileURLToPath(import.meta.resolve('typescript/bin/tsc'))], { cwd: '.' });
}
