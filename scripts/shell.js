import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
export const packageNames = readdirSync(join(root, 'packages')).filter((name) => !name.startsWith('.'));
export const packageFolder = (name) => join(root, 'packages', name);

/** Runs a command, and ends this process if it fails. A `quiet` one shows its output only then. */
export function run(command, args, { quiet = false, cwd = root, env = {}, timeout } = {}) {
  // On Windows, npm and npx are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && /^np[mx]$/.test(command);
  const result = spawnSync(command, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd,
    shell,
    timeout,
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_GLOBAL_WARNING_DISABLED: '1', ...env },
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (result.status === 0) return result.stdout;
  if (result.error) console.error(`Could not run ${command} ${args.join(' ')}: ${result.error.message}`);
  else if (quiet) console.error(result.stdout + result.stderr);
  process.exit(result.status ?? 1);
}

/** The pinned pnpm, through npx: a new machine has only Node and npm. */
export const pnpm = (args, options) =>
  run('npx', ['--yes', readManifest(root).packageManager, ...args], options);

/** A command that the `tooling` package installs. It runs under pnpm, so that turbo finds pnpm too. */
export const tool = (name, args, options) =>
  pnpm(['exec', join(root, 'tooling/node_modules/.bin', name), ...args], options);

export const requireTool = createRequire(join(root, 'tooling/package.json'));
export const tsc = () => fileURLToPath(import.meta.resolve('typescript/bin/tsc'));

/** A folder outside the checkout, which is removed when this process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'grid-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
