import { binaryOf, type KernelSet } from '../kernel/loader.js';

const HEADER_LENGTH = 8;
const IMPORT_SECTION = 2;
/** One import, `env.memory`: shared, of 0 to 65,536 pages. */
// prettier-ignore
const SHARED_IMPORT = [IMPORT_SECTION, 18, 1, 3, 101, 110, 118, 6, 109, 101, 109, 111, 114, 121, 2, 3, 0, 128, 128, 4];

let modules: WeakMap<object, WebAssembly.Module> | undefined;

/** A module differs for shared memory only in the limits of its import, so no second build need ship. */
function importingSharedMemory(binary: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  for (let start = HEADER_LENGTH; start < binary.length;) {
    let end = start + 1,
      size = 0;
    for (let shift = 0, byte = 128; byte >= 128; shift += 7) size |= ((byte = binary[end++]) & 127) << shift;
    end += size;
    if (binary[start] === IMPORT_SECTION)
      return Uint8Array.from([...binary.subarray(0, start), ...SHARED_IMPORT, ...binary.subarray(end)]);
    start = end;
  }
  return binary;
}

export function sharedModule(set: KernelSet<unknown>): WebAssembly.Module {
  modules ??= new WeakMap();
  const module = modules.get(set) ?? new WebAssembly.Module(importingSharedMemory(binaryOf(set)));
  modules.set(set, module);
  return module;
}
