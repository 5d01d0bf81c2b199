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
  /** The module, in base64, or as our build spells it, which compresses better. */
  readonly simd: string;
  /** A build with relaxed SIMD, preferred where the runtime has it. */
  readonly relaxed?: string;
  readonly plain: (heap: Heap) => K;
}

let modules: WeakMap<object, WebAssembly.Module> | undefined;

function decode(encoded: string): Uint8Array<ArrayBuffer> {
  // Every module starts with a zero byte, which in base64 is an A.
  if (encoded[0] === 'A') return Uint8Array.from(atob(encoded), (letter) => letter.charCodeAt(0));
  const bytes: number[] = [];
  for (let i = 0; i < encoded.length; i++) {
    const lead = encoded.charCodeAt(i);
    bytes.push(lead < 40 ? 86 * (lead - 31) + encoded.charCodeAt(++i) - 43 : lead - 43);
  }
  return new Uint8Array(bytes);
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
