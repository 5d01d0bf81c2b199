/** Typed views of the whole of an arena's memory. */
export interface Heap {
  readonly buffer: ArrayBuffer;
  readonly u8: Uint8Array;
  readonly i32: Int32Array;
  readonly u32: Uint32Array;
  readonly f32: Float32Array;
  readonly f64: Float64Array;
}

/** One WebAssembly module and its plain twin, which both implement `K`. */
export interface KernelSet<K> {
  /** The module, in base64. */
  readonly simd: string;
  /** A build with relaxed SIMD, preferred where the runtime has it. */
  readonly relaxed?: string;
  readonly plain: (heap: Heap) => K;
}

let modules: WeakMap<object, WebAssembly.Module> | undefined;

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** The fastest build that this runtime takes. */
export function binaryOf({ simd, relaxed }: KernelSet<unknown>): Uint8Array<ArrayBuffer> {
  const faster = relaxed ? decode(relaxed) : undefined;
  return faster && WebAssembly.validate(faster) ? faster : decode(simd);
}

/** Compiles a set once, and binds it to a `WebAssembly.Memory`. */
export function instantiate<K>(set: KernelSet<K>, memory: object): K {
  modules ??= new WeakMap();
  const module = modules.get(set) ?? new WebAssembly.Module(binaryOf(set));
  modules.set(set, module);
  return new WebAssembly.Instance(module, { env: { memory: memory as WebAssembly.Memory } }).exports as K;
}
