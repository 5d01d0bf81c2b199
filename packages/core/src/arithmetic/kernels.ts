import { simd } from '../generated/elementwise.js';
import type { Arena } from '../kernel/arena.js';
import type { KernelSet } from '../kernel/loader.js';
import { evaluateRun, Operation } from './operation.js';

interface ElementwiseKernels {
  evaluate(operation: Operation, out: number, a: number, b: number, c: number, length: number): void;
}

const elementwiseKernels: KernelSet<ElementwiseKernels> = {
  simd,
  plain: ({ f64 }) => ({
    evaluate: (operation, out, a, b, c, length) =>
      evaluateRun(f64, operation, out / 8, a / 8, b / 8, c / 8, length),
  }),
};

/** Runs an operation on `length` float64 values at byte addresses. An odd length is rounded up. */
export type Apply = (
  operation: Operation,
  length: number,
  out: number,
  a: number,
  b?: number,
  c?: number,
) => void;

export function bindOperations(arena: Arena): Apply {
  const kernels = arena.kernels(elementwiseKernels);
  return (operation, length, out, a, b = a, c = a) => {
    if (operation < Operation.modulo) kernels.evaluate(operation, out, a, b, c, length);
    else evaluateRun(arena.f64, operation, out / 8, a / 8, b / 8, c / 8, length);
  };
}
