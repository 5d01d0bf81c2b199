// Installs the packages outside the checkout in each way that users do, and runs a program on them.
// The install from git sees only what is committed.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { entries } from './entries.js';
import { packAll } from './pack.js';
import { packageFolder, packageNames, pnpm, readManifest, root, run, scratchFolder } from './shell.js';

const scratch = scratchFolder();
const program = readFileSync(join(root, 'scripts/installed-program.js'), 'utf8');

function tryInstall(name, install, source = program) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  writeFileSync(join(cwd, 'program.js'), source);
  install({ cwd, quiet: true });
  run(process.execPath, ['program.js'], { cwd });
  console.log(`Installed and ran: ${name}`);
}

const tarballs = packAll();

const tarballOf = (name) => tarballs.find((path) => basename(path).startsWith(`grid-${name}-`));
for (const name of packageNames.filter((other) => other !== 'core')) {
  const own = entries.filter(({ specifier }) => specifier.startsWith(`@grid/${name}`));
  const { peerDependencies } = readManifest(packageFolder(name));
  const peers = packageNames.filter((other) => `@grid/${other}` in peerDependencies);
  tryInstall(
    `${name}-with-its-peers-alone`,
    (options) => run('npm', ['install', ...[...peers, name].map(tarballOf)], options),
    `${own.map(({ specifier }) => `import '${specifier}';\n`).join('')}${readFileSync(join(root, `apps/integration/uses/${name}.js`), 'utf8')}\nawait use();`,
  );
}
tryInstall('npm-tarballs', (options) => run('npm', ['install', ...tarballs], options));
tryInstall('pnpm-tarballs', (options) => pnpm(['add', ...tarballs], options));
tryInstall(
  'npm-git',
  (options) => run('npm', ['install', `git+${pathToFileURL(root).href}`], options),
  program.replaceAll("'@grid/", "'grid/"),
);
