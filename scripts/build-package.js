// Builds the package or app in the current folder. With `--kernels`, only its WebAssembly.
import { rmSync } from 'node:fs';
import { buildKernels } from './build-kernels.js';
import { run, tsc } from './shell.js';

await buildKernels('.');
if (!process.argv.includes('--kernels')) {
  rmSync('dist', { recursive: true, force: true });
  run(process.execPath, [tsc()], { cwd: '.' });
}
