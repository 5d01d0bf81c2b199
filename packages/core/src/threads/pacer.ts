/** The most time, in milliseconds, that past gains can excuse of a later wait. */
const MAX_CREDIT = 1.5;
const MAX_REST = 1000;
const MAX_PENALTY = 64;

/**
 * Where all cores are busy, the system takes a worker off its core in the middle of a task, and the caller
 * waits longer than the task would have taken. The pacer notices, and has the caller work alone for a while.
 */
export class Pacer {
  #credit = 0;
  #restUntil = 0;
  /** A rest is this many times as long as the time that was lost. It grows while losses keep coming. */
  #penalty = 1;

  isResting(now: number): boolean {
    return now < this.#restUntil;
  }

  /** Takes the time that workers saved the caller in one batch, and the time that it waited for them. */
  record(now: number, saved: number, waited: number): void {
    this.#credit = Math.min(MAX_CREDIT, this.#credit + saved - waited);
    if (this.#credit > -MAX_CREDIT / 4) return;
    const lost = -this.#credit;
    const isRepeat = now - this.#restUntil < 12 * lost;
    this.#penalty = isRepeat ? Math.min(MAX_PENALTY, 3 * this.#penalty) : Math.max(1, this.#penalty / 3);
    this.#restUntil = now + Math.min(MAX_REST, (this.#penalty - 1) * lost);
    this.#credit = 0;
  }
}
