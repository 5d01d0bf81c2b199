import { requireFunction } from '@grid/core/kernel';
import { roleOf } from '../../animation/clock.js';
import { Emitter } from '../../events/emitter.js';
import { visitAll } from '../../events/failures.js';
import type { ListenOptions, Unsubscribe } from '../../events/resource.js';
import { withoutCause } from './trace.js';

type Listener = (dt: number) => void;

/** A recording or a replay. */
export interface ClockRun {
  readonly kind: 'recording' | 'replay';
  /** Whether what is being done now follows from one of its inputs. */
  isRepeated(): boolean;
}

interface Subscription {
  readonly call: Listener;
  /** The run that was under way when it was added. */
  run?: ClockRun;
  /** It was added by an input of that run, so a replay adds it again. */
  repeated?: boolean;
}

/** Whether a replay of `present` in a fresh application would lack the listener. */
function isFromOutside(listener: Listener, { run, repeated }: Subscription, present: ClockRun): boolean {
  if (run?.kind === 'recording' && !repeated) return true;
  if (run === present) return false;
  // A timer from start-up is in every application. One that an earlier run left waiting is not.
  return roleOf(listener) === 'motion' || (roleOf(listener) === 'timer' && repeated === true);
}

/**
 * The clock of a registry. A replay repeats its steps, but lacks the listeners that came from outside, such
 * as an animation that a click started. During a recording those run after the step, so that what they
 * write is recorded as input. During a replay they get no steps.
 */
export class RegistryClock extends Emitter<[dt: number]> {
  run: ClockRun | undefined;
  readonly #subscriptions = new WeakMap<Listener, Subscription>();
  #postponed: Listener[] = [];

  override on(listener: Listener, options?: ListenOptions): Unsubscribe {
    return super.on(this.#subscribe(listener), options);
  }

  override once(listener: Listener, options?: ListenOptions): Unsubscribe {
    return super.once(this.#subscribe(listener), options);
  }

  override off(listener?: Listener): void {
    super.off(listener && (this.#subscriptions.get(listener)?.call ?? listener));
  }

  override has(listener: Listener): boolean {
    return super.has(this.#subscriptions.get(listener)?.call ?? listener);
  }

  /** `asEvent` runs the part of the step that a replay repeats. */
  step(dt: number, asEvent: (emit: () => void) => void): void {
    const outer = this.#postponed;
    const postponed: Listener[] = (this.#postponed = []);
    try {
      asEvent(() => this.emit(dt));
    } finally {
      this.#postponed = outer;
      if (postponed.length > 0) withoutCause(() => visitAll(postponed, (listener) => listener(dt)));
    }
  }

  #subscribe(listener: Listener): Listener {
    const subscription: Subscription = this.#subscriptions.get(requireFunction('a listener', listener)) ?? {
      call: (dt) => {
        const { run } = this;
        if (!run || !isFromOutside(listener, subscription, run)) listener(dt);
        else if (run.kind === 'recording') this.#postponed.push(listener);
      },
    };
    subscription.run = this.run;
    subscription.repeated = this.run?.isRepeated();
    this.#subscriptions.set(listener, subscription);
    return subscription.call;
  }
}
