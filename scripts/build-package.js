// Builds the package or app in the current folder. With `--kernels`, only its generated sources.
import { rmSync } from 'node:fs';
import { generateSources } from './build-generated.js';
import { run, tsc } from './shell.js';

await generateSources('.');
if (!process.argv.includes('--kernels')) {
  rmSync('dist', { recursive: true, force: true });
  run(process.execPath, [tsc()], { cwd: '.' });
}
