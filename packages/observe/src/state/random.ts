import { createRandom, type Random } from '@grid/core';

const BLOCK_LENGTH = 1024;

/** Numbers that have been drawn. Only a checkpoint keeps earlier blocks alive. */
interface Block {
  readonly values: number[];
  readonly draw: Random;
  next?: Block;
}

/** Seeded random numbers that can be put back, so that work that is taken back has drawn none. */
export class RandomStream {
  #seed = 0;
  #block: Block | undefined;
  #index = 0;

  restart(seed: number): void {
    this.#seed = seed;
    this.#block = undefined;
    this.#index = 0;
  }

  next(): number {
    let block = (this.#block ??= { values: [], draw: createRandom({ seed: this.#seed }) });
    if (this.#index === BLOCK_LENGTH) {
      block = this.#block = block.next ??= { values: [], draw: block.draw };
      this.#index = 0;
    }
    return (block.values[this.#index++] ??= block.draw());
  }

  /** Gives the function that returns to this point of the stream. */
  checkpoint(): () => void {
    const [seed, block, index] = [this.#seed, this.#block, this.#index];
    return () => {
      [this.#seed, this.#block, this.#index] = [seed, block, index];
    };
  }
}
