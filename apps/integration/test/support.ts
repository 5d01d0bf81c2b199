import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { packageFolder, packageNames, root } from '../../../scripts/shell.js';

/** A user's project with these files and the built packages. Gives the function that runs a command in it. */
export function project(files) {
  const cwd = mkdtempSync(join(tmpdir(), 'grid-project-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const links = [
    ...packageNames.map((name) => [`@grid/${name}`, packageFolder(name)]),
    ['@types/node', join(root, 'node_modules/@types/node')],
  ];
  for (const [name, target] of links) {
    mkdirSync(dirname(join(cwd, 'node_modules', name)), { recursive: true });
    symlinkSync(target, join(cwd, 'node_modules', name), 'junction');
  }
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(cwd, name), contents);
  return (command, args, env = {}) => {
    const { status, stdout, stderr } = spawnSync(command, args, {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, ...env },
    });
    return status === 0 ? 'passed' : stdout + stderr;
  };
}
