export type KernelPath = 'simd' | 'plain';

export interface KernelOptions {
  /** `'auto'` takes WebAssembly SIMD wherever it is allowed; `'plain'` never does. */
  readonly path?: 'auto' | 'plain';
  /** Fills scratch memory with NaN when it is handed out, so that tests catch a read before a write. */
  readonly poison?: boolean;
}

export const settings: { path: 'auto' | 'plain'; poison: boolean } = { path: 'auto', poison: false };

/** Changes how kernels run from the next call on. Meant for tests and measurements. */
export function configureKernels({ path = settings.path, poison = settings.poison }: KernelOptions): void {
  Object.assign(settings, { path, poison });
}

let simdAllowed: boolean | undefined;

// It must compile, not only validate: a content security policy forbids just the former.
function canRunSimd(): boolean {
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const oneVoidFunction = [1, 4, 1, 0x60, 0, 0, 3, 2, 1, 0];
  const splatAndDrop = [10, 9, 1, 7, 0, 0x41, 0, 0xfd, 0x0f, 0x1a, 0x0b];
  try {
    new WebAssembly.Module(Uint8Array.from([...header, ...oneVoidFunction, ...splatAndDrop]));
    // Under a limit on the address space, not even an empty memory can be had.
    new WebAssembly.Memory({ initial: 0 });
    return true;
  } catch {
    return false;
  }
}

/** Which kernels the next call will run on. */
export function kernelPath(): KernelPath {
  return settings.path === 'auto' && (simdAllowed ??= canRunSimd()) ? 'simd' : 'plain';
}
