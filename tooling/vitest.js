import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const sweeps = Boolean(process.env.GRID_SWEEPS);

export const sourceAlias = {
  find: /^@grid\/(core|linalg|sampler|canvas|observe|geo)(\/[a-z]+)?$/,
  replacement: here('../packages/$1/src$2/index.ts'),
};

/**
 * The test set-up that every package shares. `@grid/…` resolves to source, so that a test and the code
 * under test see one copy of core. With `kernels`, each test runs twice: on SIMD and on the plain twins.
 */
export function testConfig({ kernels = false, ...test } = {}) {
  const onPath = (name) => ({
    extends: true,
    test: { name, env: { GRID_KERNEL_PATH: name }, setupFiles: [here('testing/choose-kernels.js')] },
  });
  return defineConfig({
    resolve: { alias: [sourceAlias] },
    test: {
      include: [`test/**/*.${sweeps ? 'sweep' : 'test'}.ts`],
      passWithNoTests: sweeps,
      // A fresh process for each file would spend most of its time loading and compiling the same code again.
      isolate: !kernels,
      testTimeout: 120_000,
      hookTimeout: 120_000,
      // Test files run side by side already. The tests of threads ask for their own.
      env: { GRID_THREADS: '1' },
      execArgv: ['--expose-gc'],
      setupFiles: [here('testing/seed-properties.js')],
      ...(kernels && { projects: [onPath('simd'), onPath('plain')] }),
      ...test,
    },
  });
}
