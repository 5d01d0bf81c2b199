import { kernelPath } from '@grid/core/kernel';
import * as canvas from './canvas.js';
import * as core from './core.js';
import * as geo from './geo.js';
import * as linalg from './linalg.js';
import * as observe from './observe.js';
import * as sampler from './sampler.js';

/** Gives the kernels on which every package worked, or else what went wrong. */
export async function useAll() {
  try {
    for (const { use } of [core, linalg, sampler, canvas, observe, geo]) await use();
    return kernelPath();
  } catch (error) {
    return String(error);
  }
}
