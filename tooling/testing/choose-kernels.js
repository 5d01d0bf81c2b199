import { configureKernels, kernelPath } from '@grid/core/kernel';

const wanted = process.env.GRID_KERNEL_PATH;
configureKernels({ path: wanted === 'plain' ? 'plain' : 'auto', poison: true });
if (kernelPath() !== wanted) throw new Error(`the tests asked for ${wanted} kernels and got ${kernelPath()}`);
