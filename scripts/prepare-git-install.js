// npm can install only a repository's root from a git URL. This builds the six packages into the
// root's `dist`, where they are imported as `grid/core`, `grid/linalg` and so on.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateSources } from './build-generated.js';
import { bundleEntries } from './bundle.js';
import { allowUndefinedOptions } from './declarations.js';
import { packageFolder, packageNames, readManifest, root, run, tsc } from './shell.js';

// pnpm runs this hook too, each time it installs the workspace.
if (process.env.npm_config_user_agent?.startsWith('pnpm')) process.exit(0);

const dist = join(root, 'dist');
rmSync(dist, { recursive: true, force: true });

// Others stand on these two, and need their types.
for (const name of new Set(['core', 'sampler', ...packageNames])) {
  const folder = packageFolder(name);
  for (const [dependency, range] of Object.entries(readManifest(folder).dependencies ?? {})) {
    if (readManifest(root).dependencies[dependency] !== range) {
      throw new Error(`the root package.json must depend on ${dependency}@${range}, as @grid/${name} does`);
    }
  }
  await generateSources(folder);
  const config = join(root, `tsconfig.${name}.json`);
  const compilerOptions = {
    rootDir: join(folder, 'src'),
    outDir: join(dist, name),
    paths: {
      '@grid/core': ['./dist/core/index.d.ts'],
      '@grid/core/kernel': ['./dist/core/kernel/index.d.ts'],
      '@grid/sampler': ['./dist/sampler/index.d.ts'],
    },
  };
  const include = [`packages/${name}/src`];
  writeFileSync(config, JSON.stringify({ extends: join(folder, 'tsconfig.json'), compilerOptions, include }));
  run(process.execPath, [tsc(), '--project', config, '--emitDeclarationOnly']);
  rmSync(config);
  await bundleEntries(folder, join(dist, name), (specifier) => specifier.replace(/^@grid\//, 'grid/'));
}

allowUndefinedOptions(dist);
for (const file of readdirSync(dist, { recursive: true }).filter((name) => name.endsWith('.d.ts'))) {
  const path = join(dist, file);
  writeFileSync(path, readFileSync(path, 'utf8').replace(/(from |import\()(['"])@grid\//g, '$1$2grid/'));
}
