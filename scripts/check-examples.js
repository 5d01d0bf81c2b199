// Type-checks every ```ts block of the READMEs and docs, and runs each that is not marked `no-run`.
// Examples run in a scratch folder that holds a small `terrain.tif` and `photo.jpg`.
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { entries } from './entries.js';
import { packageNames, root, run, scratchFolder, tsc } from './shell.js';

const SAMPLES = `
import { colorize, writeImage, writeRaster } from '@grid/canvas';
import { fractalNoise } from '@grid/core';
const grid = fractalNoise({ width: 96, height: 64, dtype: 'float32', max: 900, seed: 1 });
const bounds = { minX: 500000, minY: 4000000, maxX: 502880, maxY: 4001920 };
await writeRaster('terrain.tif', grid, { bounds, crs: 'EPSG:32611' });
await writeImage('photo.jpg', colorize(grid, { colorMap: 'terrain' }));
`;

const cwd = scratchFolder();
const links = {
  ...Object.fromEntries(packageNames.map((name) => [`@grid/${name}`, `packages/${name}`])),
  ...Object.fromEntries(
    ['three', 'react', 'react-dom']
      .flatMap((name) => [name, `@types/${name}`])
      .map((name) => [name, `apps/manual/node_modules/${name}`]),
  ),
  '@types/node': 'node_modules/@types/node',
  '@napi-rs/canvas': 'packages/canvas/node_modules/@napi-rs/canvas',
};
for (const [name, target] of Object.entries(links)) {
  mkdirSync(dirname(join(cwd, 'node_modules', name)), { recursive: true });
  symlinkSync(join(root, target), join(cwd, 'node_modules', name), 'junction');
}

const pages = [
  'README.md',
  ...packageNames.map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(root, 'docs'), { recursive: true }).flatMap((file) =>
    file.endsWith('.md') ? [`docs/${file}`] : [],
  ),
];
const examples = pages.flatMap((page) => {
  const text = readFileSync(join(root, page), 'utf8');
  return [...text.matchAll(/^```ts( no-run)?\n(.*?)^```$/gms)].map(({ 1: noRun, 2: code, index }) => {
    const name = `${page.replace(/\W/g, '-')}-line-${text.slice(0, index).split('\n').length}`;
    writeFileSync(join(cwd, `${name}.mts`), code);
    return { name, runs: !noRun };
  });
});

// Without `skipLibCheck`, this also proves that every entry's declarations are sound.
writeFileSync(join(cwd, 'entries.mts'), entries.map(({ specifier }) => `import '${specifier}';\n`).join(''));
const compilerOptions = {
  strict: true,
  target: 'ES2022',
  module: 'NodeNext',
  lib: ['ES2023', 'DOM'],
  types: ['node'],
};
writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
run(process.execPath, [tsc()], { cwd });

run(process.execPath, ['--input-type=module', '--eval', SAMPLES], { cwd });
const runnable = examples.filter(({ runs }) => runs);
for (const { name } of runnable)
  run(process.execPath, [`${name}.mjs`], { cwd, quiet: true, timeout: 60_000 });
console.log(`Type-checked ${examples.length} examples, and ran ${runnable.length}.`);
