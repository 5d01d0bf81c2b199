import { LimitError } from '../errors/errors.js';
import { type Heap, instantiate, type KernelSet } from './loader.js';
import { type KernelPath, kernelPath, settings } from './runtime.js';

export const PAGE = 65_536;
const MEBIBYTE = 1_048_576;
const ALIGNMENT = 64;
/** Room for the padding of 128 live allocations is added to every reservation. */
export const PADDING = 128 * ALIGNMENT;

/** The most that one job may reserve: WebAssembly addresses 4 GiB. */
export const MAX_ARENA_BYTES = 4_293_918_720;
/** An arena up to this size is kept for the next call. A larger one is let go, as it could never shrink. */
export const KEPT_BYTES = 33_554_432;

interface ArrayType<A> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): A;
}

/**
 * Scratch memory that kernels can reach, handed out as a stack. It never grows, so its views stay valid
 * for a whole job; growing would also detach a buffer, which slows every typed array in a V8 process.
 */
export class Arena implements Heap {
  readonly buffer: ArrayBuffer;
  readonly u8: Uint8Array;
  readonly i32: Int32Array;
  readonly u32: Uint32Array;
  readonly f32: Float32Array;
  readonly f64: Float64Array;
  readonly #memory: object | undefined;
  readonly #bound = new Map<object, unknown>();
  #top = ALIGNMENT;
  #limit = 0;

  constructor(
    readonly path: KernelPath,
    buffer: ArrayBuffer,
    memory?: object,
  ) {
    this.#memory = memory;
    this.buffer = buffer;
    this.u8 = new Uint8Array(buffer);
    this.i32 = new Int32Array(buffer);
    this.u32 = new Uint32Array(buffer);
    this.f32 = new Float32Array(buffer);
    this.f64 = new Float64Array(buffer);
  }

  /** A set's kernels, working on this arena. */
  kernels<K>(set: KernelSet<K>): K {
    let kernels = this.#bound.get(set) as K | undefined;
    if (kernels === undefined) {
      try {
        if (this.#memory) kernels = this.instantiate(set, this.#memory);
      } catch {
        // A runtime that took the probe may still refuse a larger module. The twin works on any memory.
      }
      this.#bound.set(set, (kernels ??= set.plain(this)));
    }
    return kernels;
  }

  /** @internal */
  protected instantiate<K>(set: KernelSet<K>, memory: object): K {
    return instantiate(set, memory);
  }

  /** The address of `bytes` bytes with arbitrary contents, aligned to 64. */
  alloc(bytes: number): number {
    const address = this.#top;
    const end = address + Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    if (!(end <= this.#limit)) {
      throw new LimitError(`a job asked for ${end - this.#limit} bytes more scratch memory than it reserved`);
    }
    if (settings.poison) this.u8.fill(255, address, end);
    this.#top = end;
    return address;
  }

  /** Like `alloc`, as a typed array. Kernels take its `byteOffset`. */
  array<A>(type: ArrayType<A>, length: number): A {
    return new type(this.buffer, this.alloc(length * type.BYTES_PER_ELEMENT), length);
  }

  /** Runs `job`, and takes back what it allocated. */
  scope<T>(job: () => T): T {
    const top = this.#top;
    try {
      return job();
    } finally {
      this.#top = top;
    }
  }

  /** Whether `reserve` can promise this many bytes. */
  hasRoom(bytes: number): boolean {
    return this.#top + bytes <= this.u8.length;
  }

  /** Like `scope`, and holds `job` to `bytes`, so that a reservation too small fails whatever ran before. */
  reserve<T>(bytes: number, job: (arena: Arena) => T): T {
    const [top, limit] = [this.#top, this.#limit];
    this.#limit = top + bytes;
    try {
      return job(this);
    } finally {
      this.#top = top;
      this.#limit = limit;
    }
  }
}

let kept: Arena | undefined;
/** The path that `kept` was asked for, which it may not have got. */
let keptFor: KernelPath | undefined;

const needs = (bytes: number): string => `this needs ${Math.ceil(bytes / MEBIBYTE)} MiB of working memory`;

/** The size of a new arena for a job of `bytes`. */
export function arenaSize(bytes: number): number {
  if (!(bytes <= MAX_ARENA_BYTES))
    throw new LimitError(`${needs(bytes)}, and the limit is ${MAX_ARENA_BYTES / MEBIBYTE} MiB`);
  const needed = bytes + ALIGNMENT;
  // Doubling keeps a run of growing jobs from making an arena each.
  return needed > KEPT_BYTES ? needed : Math.max(MEBIBYTE, 2 ** Math.ceil(Math.log2(needed)));
}

function createArena(path: KernelPath, bytes: number): Arena {
  const pages = Math.ceil(arenaSize(bytes) / PAGE);
  try {
    const memory = path === 'simd' ? new WebAssembly.Memory({ initial: pages, maximum: pages }) : undefined;
    return new Arena(path, memory?.buffer ?? new ArrayBuffer(pages * PAGE), memory);
  } catch (cause) {
    // WebAssembly reserves gigabytes of addresses for any memory, so a plain buffer may still be had.
    if (path === 'simd') return createArena('plain', bytes);
    throw new LimitError(`${needs(bytes)}, which is not available`, { cause });
  }
}

/**
 * Runs a synchronous `job` with up to `bytes` of scratch memory, all of which is taken back afterwards, also
 * when it throws. Calls may nest. Reserve generously: pages that are never touched cost nothing.
 *
 * @throws {@link LimitError} before `job` starts, where that much memory cannot be had.
 */
export function withArena<T>(bytes: number, job: (arena: Arena) => T): T {
  const path = kernelPath();
  const padded = bytes + PADDING;
  const arena = keptFor === path && kept?.hasRoom(padded) ? kept : createArena(path, padded);
  if (arena.u8.length <= KEPT_BYTES) {
    kept = arena;
    keptFor = path;
  }
  return arena.reserve(padded, job);
}
