import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { entries } from '../../../scripts/entries.js';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const node = (...args) =>
  execFileSync(process.execPath, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();
const USE_ALL = 'require("./uses/all.js").useAll().then(console.log)';

it('loads every entry through require()', () => {
  const counts = entries.map(({ specifier }) => `Object.keys(require("${specifier}")).length`);
  expect(Number(node('--print', `Math.min(${counts})`))).toBeGreaterThan(0);
  expect(node('--eval', USE_ALL)).toBe('simd');
});

it('works in a worker thread', () => {
  expect(node('--eval', `new worker_threads.Worker(${JSON.stringify(USE_ALL)}, { eval: true })`)).toBe(
    'simd',
  );
});

it('works where there is no WebAssembly, and where code cannot be made from strings', () => {
  expect(
    node('--disallow-code-generation-from-strings', '--eval', `delete globalThis.WebAssembly; ${USE_ALL}`),
  ).toBe('plain');
});
