// Installs the packages outside the checkout in each way that users do, and runs a program on them.
// The install from git sees only what is committed.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageFolder, packageNames, pnpm, root, run, tool } from './shell.js';

const scratch = mkdtempSync(join(tmpdir(), 'grid-install-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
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

tool('turbo', ['run', 'build', '--filter=./packages/*'], { quiet: true });
for (const name of packageNames) {
  pnpm(['pack', '--pack-destination', scratch], { cwd: packageFolder(name), quiet: true });
}
const tarballs = readdirSync(scratch).map((file) => join(scratch, file));

tryInstall('npm-tarballs', (options) => run('npm', ['install', ...tarballs], options));
tryInstall('pnpm-tarballs', (options) => pnpm(['add', ...tarballs], options));
tryInstall(
  'npm-git',
  (options) => run('npm', ['install', `git+${pathToFileURL(root).href}`], options),
  program.replaceAll("'@grid/", "'grid/"),
);
