import { testConfig } from '@grid/tooling/vitest';

export default testConfig({ kernels: true });
