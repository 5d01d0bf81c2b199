// Applies the pending changesets, and publishes each package whose version is new.
// With `--dry-run` it does so in a scratch clone, and stops short of the registry.
import { join } from 'node:path';
import { packAll } from './pack.js';
import { pnpm, root, run, scratchFolder, tool } from './shell.js';

const git = (...args) => run('git', args, { quiet: true }).trim();

function applyChangesets() {
  tool('changeset', ['version']);
  pnpm(['install', '--no-frozen-lockfile'], { quiet: true });
}

if (process.argv.includes('--dry-run')) {
  const clone = join(scratchFolder(), 'grid');
  git('clone', root, clone);
  run('git', ['checkout', '-B', 'main'], { cwd: clone, quiet: true });
  run(process.execPath, ['scripts/run.js', 'release', '--rehearse'], { cwd: clone });
} else if (process.argv.includes('--rehearse')) {
  applyChangesets();
  for (const tarball of packAll())
    run('npm', ['publish', tarball, '--dry-run', '--offline', '--access=public', '--loglevel=error']);
  console.log('This was a dry run: nothing was published or changed.');
} else {
  if (git('status', '--porcelain') !== '' || git('branch', '--show-current') !== 'main') {
    throw new Error('release from main, with everything committed');
  }
  run('bash', ['.ci/run']);
  applyChangesets();
  git('add', '--all');
  // After a publish that failed midway, the versions are committed already.
  if (git('status', '--porcelain') !== '') git('commit', '--message', 'Version the packages');
  tool('changeset', ['publish']);
  console.log('Now run: git push --follow-tags');
}
