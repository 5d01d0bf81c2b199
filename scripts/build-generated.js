import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { build } from 'rolldown';
import { buildKernels } from './build-kernels.js';

/** Bundles each `<name>.worker.ts` to a string in `src/generated/<name>-worker.ts`, which no bundler can break. */
async function buildWorkers(folder) {
  const files = readdirSync(join(folder, 'src'), { recursive: true });
  for (const file of files.filter((name) => name.endsWith('.worker.ts'))) {
    const { output } = await build({
      input: resolve(folder, 'src', file),
      write: false,
      // Not a module that is loaded, but a script: Node's `require` must reach it untouched.
      platform: 'node',
      output: { format: 'cjs', minify: true },
    });
    mkdirSync(join(folder, 'src/generated'), { recursive: true });
    writeFileSync(
      join(folder, 'src/generated', basename(file).replace('.worker', '-worker')),
      `// Built from ${basename(file)}.\nexport const source: string = ${JSON.stringify(output[0].code)};\n`,
    );
  }
}

/** Writes what a package inlines: its WebAssembly and its workers. */
export async function generateSources(folder) {
  await Promise.all([buildKernels(folder), buildWorkers(folder)]);
}
