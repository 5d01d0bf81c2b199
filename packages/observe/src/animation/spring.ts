import { DomainError } from '@grid/core';
import { requireFiniteNumber, requireOptions } from '@grid/core/kernel';
import { Resource, type Unsubscribe } from '../events/resource.js';
import { batch } from '../graph/push.js';
import { untracked } from '../graph/pull.js';
import { Property } from '../properties/property.js';
import type { ReadonlyProperty } from '../properties/readonly-property.js';
import { requireProperty } from '../properties/require-property.js';
import type { WritableProperty } from '../properties/writable-property.js';
import { onStep, type StepOptions } from './clock.js';
import { oscillate } from './oscillator.js';
import { withinRange } from './target.js';

export interface SpringOptions extends StepOptions {
  /** The force for each unit of offset, on a mass of 1. @defaultValue 170 */
  readonly stiffness?: number;
  /** Below 1 it bounces, above 1 it creeps. @defaultValue 1 */
  readonly dampingRatio?: number;
  /** It comes to rest within this share of the greatest offset it had. @defaultValue 1e-4 */
  readonly tolerance?: number;
}

/** Near underflow an offset stops shrinking. */
const SMALLEST_OFFSET = 1e-300;

/**
 * Pulls a number property towards a target. A new target keeps the value and the velocity, so the motion
 * stays smooth. It listens to the clock only while it moves.
 */
export class Spring extends Resource {
  /** In units a second. */
  velocity = 0;
  readonly moving: ReadonlyProperty<boolean>;
  readonly #moving = new Property(false);
  readonly #property: WritableProperty<number>;
  readonly #options: Required<Omit<SpringOptions, 'stepEmitter'>> & StepOptions;
  #target: number;
  /** Kept apart from the target: added to it, a small offset would be rounded up again at each step. */
  #offset = 0;
  /** What the property made of the last position: it may be whole numbers only, or bounded. */
  #written = 0;
  #amplitude = 0;
  #stopClock: Unsubscribe | undefined;

  constructor(property: WritableProperty<number>, options: SpringOptions = {}) {
    requireOptions(options, ['stiffness', 'dampingRatio', 'tolerance', 'stepEmitter']);
    requireProperty('what a spring moves', property);
    super();
    const { stiffness = 170, dampingRatio = 1, tolerance = 1e-4, stepEmitter } = options;
    if (requireFiniteNumber('stiffness', stiffness, 0) === 0)
      throw new DomainError('stiffness must be above 0');
    requireFiniteNumber('dampingRatio', dampingRatio, 0);
    requireFiniteNumber('tolerance', tolerance, 0);
    this.#options = { stiffness, dampingRatio, tolerance, stepEmitter };
    this.#property = property;
    this.#target = untracked(property.get);
    this.moving = this.#moving.asReadonly();
  }

  /** Setting it starts the motion. A `NumberProperty` is held within its range. */
  get target(): number {
    return this.#target;
  }

  set target(target: number) {
    this.#offset += this.#target - requireFiniteNumber('target', target);
    this.#target = target;
    if (this.isDisposed || this.#stopClock) return;
    this.#amplitude = 0;
    this.#written = untracked(this.#property.get);
    this.#offset = this.#written - target;
    this.#stopClock = onStep(this.#options.stepEmitter, (dt) => this.step(dt), 'motion');
    this.#moving.set(true);
  }

  step(dt: number): void {
    requireFiniteNumber('dt', dt, 0);
    if (!this.#stopClock) return;
    const { stiffness, dampingRatio, tolerance } = this.#options;
    const property = this.#property;
    const omega = Math.sqrt(stiffness);
    const value = untracked(property.get);
    const from = value === this.#written ? this.#offset : value - this.#target;
    this.#amplitude = Math.max(this.#amplitude, Math.hypot(from, this.velocity / omega));
    const [offset, velocity] = oscillate(from, this.velocity, omega, dampingRatio, dt);
    const near = Math.max(Math.max(tolerance, Number.EPSILON) * this.#amplitude, SMALLEST_OFFSET);
    // Negated, so that a value of NaN also ends at the target.
    const atRest = !(Math.hypot(offset, velocity / omega) > near);
    this.velocity = velocity;
    this.#offset = atRest ? 0 : offset;
    batch(() => {
      let stored = false;
      try {
        property.set(withinRange(property, this.#target + this.#offset));
        this.#written = untracked(property.get);
        stored = true;
      } finally {
        if (atRest || !stored) this.stop();
      }
    });
  }

  /** Leaves the value where it is. */
  stop(): void {
    this.#stopClock?.();
    this.#stopClock = undefined;
    this.velocity = 0;
    this.#moving.set(false);
  }

  override dispose(): void {
    this.stop();
    super.dispose();
  }
}
