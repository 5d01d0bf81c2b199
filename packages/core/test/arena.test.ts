import { LimitError } from '@grid/core';
import { withArena } from '@grid/core/kernel';
import { describe, expect, it } from 'vitest';

describe('withArena', () => {
  const firstAddress = () => withArena(100, (arena) => arena.alloc(100));

  it('takes memory back after a job that throws', () => {
    const before = firstAddress();
    const failing = (arena) => {
      arena.alloc(100);
      throw new Error('midway');
    };
    expect(() => withArena(100, failing)).toThrow('midway');
    expect(firstAddress()).toBe(before);
  });

  it.each([80, 8e6, 4e7])('leaves the outer job alone during a nested one of %d bytes', (bytes) => {
    withArena(80, (outer) => {
      const values = outer.array(Float64Array, 10).fill(7);
      withArena(bytes, (inner) => inner.array(Uint8Array, bytes).fill(1));
      expect([...values]).toEqual(Array(10).fill(7));
    });
  });

  it('keeps a small arena and lets a large one go', () => {
    const bufferOf = (bytes) => withArena(bytes, (arena) => arena.buffer);
    expect(bufferOf(1000) === bufferOf(1000)).toBe(true);
    expect(bufferOf(1e8) === bufferOf(1e8)).toBe(false);
  });

  it('refuses more than WebAssembly can address, before the job starts', () => {
    expect(() => withArena(2 ** 32, () => expect.unreachable())).toThrow(LimitError);
  });

  it('holds a job to its reservation', () => {
    expect(() => withArena(100, (arena) => arena.alloc(100_000))).toThrow(
      /more scratch memory than it reserved/,
    );
  });
});
