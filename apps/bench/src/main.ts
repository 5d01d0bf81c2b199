import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const folder = new URL('suites/', import.meta.url);
const suites = readdirSync(folder).flatMap((file) => (file.endsWith('.js') ? [file.slice(0, -3)] : []));
const [chosen, ...args] = process.argv.slice(2);

if (chosen !== undefined && !suites.includes(chosen)) {
  console.log(`Usage: npm run bench -- [suite] [its options]\nSuites: ${suites.join(', ')}`);
  process.exit(chosen === '--help' ? 0 : 1);
}

console.log(`${cpus()[0].model.trim()}, ${cpus().length} cores, Node ${process.version}`);
// A process for each suite, so that none inherits another's heap or optimised code.
for (const suite of chosen === undefined ? suites : [chosen]) {
  const script = fileURLToPath(new URL(`${suite}.js`, folder));
  const { status } = spawnSync(process.execPath, [...process.execArgv, script, ...args], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
