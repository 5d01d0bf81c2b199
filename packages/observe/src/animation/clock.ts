import { DomainError } from '@grid/core';
import { requireFiniteNumber, requireFunction, requireOptions } from '@grid/core/kernel';
import { Emitter, type ReadonlyEmitter } from '../events/emitter.js';
import { type ListenOptions, stopOnAbort, type Unsubscribe } from '../events/resource.js';

/** Says how many seconds have passed since it last did. */
export type StepEmitter = Pick<ReadonlyEmitter<[dt: number]>, 'on'>;

export interface StepOptions {
  /** Where time comes from; `null` to call `step` by hand. @defaultValue {@link frameClock} */
  readonly stepEmitter?: StepEmitter | null;
}

export interface TimerOptions extends ListenOptions {
  /** @defaultValue {@link frameClock} */
  readonly stepEmitter?: StepEmitter;
}

/** A longer gap, as after a hidden tab, counts as this many seconds. */
const MAX_FRAME_TIME = 0.25;
const MAX_CALLS_IN_A_STEP = 100_000;

/** Whether `elapsed` has got to `length`. Ten steps of 0.1 fall short of 1 by a rounding error, and count. */
export function hasReached(elapsed: number, length: number): boolean {
  return elapsed >= length * (1 - 1e-12);
}

function requestFrame(callback: () => void): () => void {
  if (typeof requestAnimationFrame === 'function') {
    const frame = requestAnimationFrame(callback);
    return () => cancelAnimationFrame(frame);
  }
  const timer = setTimeout(callback, 16);
  return () => clearTimeout(timer);
}

function createFrameClock(): Emitter<[dt: number]> {
  const activate = (): (() => void) => {
    let last = performance.now();
    const tick = (): void => {
      const now = performance.now();
      const dt = Math.min((now - last) / 1000, MAX_FRAME_TIME);
      last = now;
      // Before the emit, so that a listener that throws does not stop the clock.
      cancel = requestFrame(tick);
      clock.emit(dt);
    };
    let cancel = requestFrame(tick);
    return () => cancel();
  };
  const clock = new Emitter<[dt: number]>({ activate });
  return clock;
}

/** The shared clock: one step a display frame (every 16 ms in Node). It runs only while something listens. */
export const frameClock: ReadonlyEmitter<[dt: number]> = /* @__PURE__ */ createFrameClock();

type StepListener = (dt: number) => void;

/** A motion is one run of an animation or a spring. A timer is a call of `after` or `every`. */
type Role = 'motion' | 'timer';

const roles = /* @__PURE__ */ new WeakMap<StepListener, Role>();

/** What a clock's listener stands for, which tells a replay whether a fresh application would have it. */
export const roleOf = (listener: StepListener): Role | undefined => roles.get(listener);

/** Listens to a clock. Unlike a plain listener, it gets no step once it is stopped, even in mid-emit. */
export function onStep(
  stepEmitter: StepOptions['stepEmitter'],
  step: StepListener,
  role?: Role,
): Unsubscribe {
  let listening = true;
  const listener: StepListener = (dt) => listening && step(dt);
  if (role) roles.set(listener, role);
  const off = (stepEmitter === undefined ? frameClock : stepEmitter)?.on(listener);
  return () => {
    listening = false;
    off?.();
  };
}

/** Calls back once, after this many seconds of the clock, with the time left over. Returns the canceller. */
export function after(
  seconds: number,
  callback: (leftOver: number) => void,
  options: TimerOptions = {},
): Unsubscribe {
  requireOptions(options, ['stepEmitter', 'signal']);
  requireFiniteNumber('seconds', seconds, 0);
  requireFunction('the callback', callback);
  let elapsed = 0;
  const step = (dt: number): void => {
    if (!hasReached((elapsed += dt), seconds)) return;
    cancel();
    callback(Math.max(0, elapsed - seconds));
  };
  const cancel = stopOnAbort(options.signal, onStep(options.stepEmitter, step, 'timer'));
  return cancel;
}

/** Calls back every so many seconds of the clock. It catches up after a long step, and does not drift. */
export function every(seconds: number, callback: () => void, options: TimerOptions = {}): Unsubscribe {
  requireOptions(options, ['stepEmitter', 'signal']);
  if (requireFiniteNumber('seconds', seconds, 0) === 0)
    throw new DomainError('an interval must be longer than 0');
  requireFunction('the callback', callback);
  let elapsed = 0;
  let running = true;
  const step = (dt: number): void => {
    elapsed = Math.min(elapsed + dt, seconds * MAX_CALLS_IN_A_STEP);
    while (running && hasReached(elapsed, seconds)) {
      elapsed -= seconds;
      callback();
    }
  };
  const stop = onStep(options.stepEmitter, step, 'timer');
  return stopOnAbort(options.signal, () => {
    running = false;
    stop();
  });
}
