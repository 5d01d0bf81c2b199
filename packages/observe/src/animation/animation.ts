import { LimitError, ValidationError } from '@grid/core';
import { describeValue, requireFiniteNumber, requireGivenOptions } from '@grid/core/kernel';
import { Emitter, type ReadonlyEmitter } from '../events/emitter.js';
import { visitAll } from '../events/failures.js';
import { Resource, type Unsubscribe } from '../events/resource.js';
import { batch } from '../graph/push.js';
import { untracked } from '../graph/pull.js';
import { Property } from '../properties/property.js';
import type { ReadonlyProperty } from '../properties/readonly-property.js';
import { hasReached, onStep } from './clock.js';
import { type AnimationOptions, type Plan, planOf } from './options.js';

/** One run, from `start` to its finish or stop. */
interface Run {
  /** Seconds since the start; once it has begun, since the end of the delay. */
  elapsed: number;
  /** The seconds of one play. Known once it has begun. */
  length?: number;
  readonly stopClock: Unsubscribe;
}

/** What `chain` needs of the next animation. */
export interface Startable {
  start(elapsed?: number): unknown;
}

const MAX_CHAINED_IN_A_STEP = 100_000;
/** Chained starts wait here for the one before, so that a long chain does not nest. */
let waitingStarts: (() => unknown)[] | undefined;

function startChained(starts: (() => unknown)[]): void {
  if (waitingStarts) {
    if (waitingStarts.push(...starts) <= MAX_CHAINED_IN_A_STEP) return;
    waitingStarts.length = 0;
    throw new LimitError(`a cycle: over ${MAX_CHAINED_IN_A_STEP} chained animations finished in one step`);
  }
  try {
    visitAll((waitingStarts = starts), (start) => start());
  } finally {
    waitingStarts = undefined;
  }
}

/**
 * Moves one value or several over time. Times are in seconds.
 *
 * @example
 * await new Animation({ property: zoom, to: 4, duration: 0.3 }).start().finished;
 */
export class Animation<
  T = unknown,
  Key extends PropertyKey = string,
  Values extends unknown[] = unknown[],
> extends Resource {
  readonly #events = {
    start: new Emitter(),
    begin: new Emitter(),
    update: new Emitter<[ratio: number]>(),
    finish: new Emitter<[leftOver: number]>(),
    stop: new Emitter(),
    end: new Emitter(),
  };
  /**
   * In order: `start`; `begin` after the delay; `update` each step, with the position from 0 to 1 before
   * easing; `finish` with the seconds left over, or else `stop`; and after either, `end`.
   */
  readonly events: {
    readonly start: ReadonlyEmitter;
    readonly begin: ReadonlyEmitter;
    readonly update: ReadonlyEmitter<[ratio: number]>;
    readonly finish: ReadonlyEmitter<[leftOver: number]>;
    readonly stop: ReadonlyEmitter;
    readonly end: ReadonlyEmitter;
  } = this.#events;
  readonly #running = new Property(false);
  readonly #animating = new Property(false);
  /** From the start to the end, the delay included. */
  readonly running: ReadonlyProperty<boolean> = this.#running.asReadonly();
  /** From the end of the delay to the end. */
  readonly animating: ReadonlyProperty<boolean> = this.#animating.asReadonly();
  readonly #plan: Plan;
  readonly #chained: Startable[] = [];
  #run: Run | undefined;
  #settle: ((finished: boolean) => void) | undefined;
  #finished = this.#promise();

  /** @throws {@link ValidationError} for options that contradict each other, or are missing. */
  constructor(options: AnimationOptions<T, Key, Values>) {
    requireGivenOptions(options, [
      'delay',
      'repeat',
      'alternate',
      'reverse',
      'stepEmitter',
      'property',
      'object',
      'set',
      'attribute',
      'get',
      'from',
      'to',
      'delta',
      'easing',
      'blend',
      'distance',
      'add',
      'duration',
      'speed',
      'targets',
    ]);
    super();
    this.#plan = planOf(options as Parameters<typeof planOf>[0]);
  }

  /** For the present or last run, or else the first: `true` when it finishes, `false` if it is stopped. */
  get finished(): Promise<boolean> {
    return this.#finished;
  }

  /** Starts a run, as if `elapsed` seconds ago. It does nothing while one is going, or after disposal. */
  start(elapsed = 0): this {
    requireFiniteNumber('elapsed', elapsed, 0);
    if (this.#run || this.isDisposed) return this;
    if (!this.#settle) this.#finished = this.#promise();
    const run = (this.#run = {
      elapsed: 0,
      stopClock: onStep(this.#plan.stepEmitter, (dt) => this.step(dt), 'motion'),
    });
    this.#guarded(run, () => {
      this.#running.set(true);
      this.#events.start.emit();
      if (this.#run === run) this.#advance(run, elapsed);
    });
    return this;
  }

  /** Lets `dt` seconds pass. If a setter or a listener throws, the run stops, and this throws it on. */
  step(dt: number): void {
    requireFiniteNumber('dt', dt, 0);
    const run = this.#run;
    if (run) this.#guarded(run, () => this.#advance(run, dt));
  }

  /** Leaves the values where they are. Chained animations do not start. */
  stop(): void {
    if (this.#run) this.#end(this.#run);
  }

  /** Starts `next` whenever this one finishes, with the time left over, and returns `next`. */
  chain<Next extends Startable>(next: Next): Next {
    if (typeof next?.start !== 'function')
      throw new ValidationError(`only an animation can be chained, not ${describeValue(next)}`);
    this.#chained.push(next);
    return next;
  }

  override dispose(): void {
    super.dispose();
    this.stop();
    this.#settle?.(false);
    for (const emitter of Object.values(this.#events)) emitter.dispose();
  }

  #promise(): Promise<boolean> {
    return new Promise((resolve) => (this.#settle = resolve));
  }

  #guarded(run: Run, work: () => void): void {
    try {
      untracked(work);
    } catch (error) {
      if (this.#run === run) this.stop();
      throw error;
    }
  }

  // Any listener may stop or restart the animation, hence the checks that the run is still the present one.
  #advance(run: Run, dt: number): void {
    const { tracks, delay, duration, repeat, alternate, reverse } = this.#plan;
    run.elapsed += dt;
    if (run.length === undefined) {
      if (!hasReached(run.elapsed, delay)) return;
      run.elapsed = Math.max(0, run.elapsed - delay);
      const lengths = tracks.map((track) => track.begin());
      run.length = duration ?? lengths.find((length) => length !== undefined)!;
      this.#animating.set(true);
      if (this.#run === run) this.#events.begin.emit();
      if (this.#run !== run) return;
    }
    const { elapsed, length } = run;
    const total = length === 0 ? 0 : length * (repeat + 1);
    const done = hasReached(elapsed, total);
    const play = done ? repeat : Math.floor(elapsed / length);
    const progress = done ? 1 : elapsed / length - play;
    const ratio = (alternate && play % 2 === 1) === reverse ? progress : 1 - progress;
    batch(() => tracks.forEach((track) => track.update(ratio)));
    if (this.#run === run) this.#events.update.emit(ratio);
    if (done && this.#run === run) this.#end(run, Math.max(0, elapsed - total));
  }

  /** With time left over it has finished; without, it was stopped. */
  #end(run: Run, leftOver?: number): void {
    const finished = leftOver !== undefined;
    run.stopClock();
    this.#settle?.(finished);
    this.#run = this.#settle = undefined;
    const stages = [
      () => batch(() => [this.#animating, this.#running].forEach((flag) => flag.set(false))),
      () => (finished ? this.#events.finish.emit(leftOver) : this.#events.stop.emit()),
      () => this.#events.end.emit(),
      () => finished && startChained(this.#chained.map((next) => () => next.start(leftOver))),
    ];
    visitAll(stages, (stage) => stage());
  }
}
