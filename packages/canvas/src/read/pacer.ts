/** Milliseconds of work after which the event loop gets a turn, so that an abort can arrive. */
const TIME_SLICE = 40;

/** Lets a signal stop long work. */
export class Pacer {
  private lastPause = performance.now();

  constructor(
    private readonly signal: AbortSignal | undefined,
    private readonly yields = signal !== undefined,
  ) {}

  async pause(): Promise<void> {
    if (this.yields && performance.now() - this.lastPause > TIME_SLICE) {
      await new Promise((resume) => setTimeout(resume));
      this.lastPause = performance.now();
    }
    this.signal?.throwIfAborted();
  }
}
