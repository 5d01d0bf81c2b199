import { createRandom, type Random } from '@grid/core';

const BLOCK_LENGTH = 256;

/** Numbers that have been drawn. Only a checkpoint keeps earlier blocks alive. */
interface Block {
  readonly values: number[];
  readonly draw: Random;
  next?: Block;
}

function drawBlock(draw: Random): Block {
  const values = new Array<number>(BLOCK_LENGTH);
  for (let i = 0; i < BLOCK_LENGTH; i++) values[i] = draw();
  return { values, draw };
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
    let block = (this.#block ??= drawBlock(createRandom({ seed: this.#seed })));
    if (this.#index === BLOCK_LENGTH) {
      block = this.#block = block.next ??= drawBlock(block.draw);
      this.#index = 0;
    }
    return block.values[this.#index++];
  }

  /** Gives the function that returns to this point of the stream. */
  checkpoint(): () => void {
    const [seed, block, index] = [this.#seed, this.#block, this.#index];
    return () => {
      [this.#seed, this.#block, this.#index] = [seed, block, index];
    };
  }
}
