import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

it('compiles sound programs, and refuses contradictory ones', () => {
  const compiler = createRequire(new URL('../../../package.json', import.meta.url)).resolve(
    'typescript/bin/tsc',
  );
  const project = fileURLToPath(new URL('types', import.meta.url));
  const { stdout, status } = spawnSync(process.execPath, [compiler, '-p', project], { encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
});
