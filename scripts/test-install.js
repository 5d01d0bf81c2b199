// Installs the packages outside the checkout in each way that users do, and runs a program on them.
// The install from git sees only what is committed.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packAll } from './pack.js';
import { pnpm, root, run, scratchFolder } from './shell.js';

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

tryInstall('npm-tarballs', (options) => run('npm', ['install', ...tarballs], options));
tryInstall('pnpm-tarballs', (options) => pnpm(['add', ...tarballs], options));
tryInstall(
  'npm-git',
  (options) => run('npm', ['install', `git+${pathToFileURL(root).href}`], options),
  program.replaceAll("'@grid/", "'grid/"),
);
