import { testConfig } from '@grid/tooling/vitest';
import { mergeConfig } from 'vitest/config';
import { volcanoAlias } from './vite.config.js';

export default mergeConfig(
  testConfig({ globalSetup: 'test/support/serve.ts', maxWorkers: 2, expect: { poll: { timeout: 60_000 } } }),
  { resolve: { alias: [volcanoAlias] } },
);
