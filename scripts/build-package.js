// Builds the package or app in the current folder. With `--kernels`, only its generated sources.
import { rmSync } from 'node:fs';
import { generateSources } from './build-generated.js';
import { bundleEntries, bundleForBrowsers } from './bundle.js';
import { allowUndefinedOptions } from './declarations.js';
import { readManifest, run, tsc } from './shell.js';

await generateSources('.');
if (!process.argv.includes('--kernels')) {
  rmSync('dist', { recursive: true, force: true });
  const isPublished = !readManifest('.').private;
  run(process.execPath, [tsc(), ...(isPublished ? ['--emitDeclarationOnly'] : [])], { cwd: '.' });
  if (isPublished) {
    allowUndefinedOptions('dist');
    await Promise.all([bundleEntries('.', 'dist'), bundleForBrowsers('.', 'dist/browser')]);
  }
}
