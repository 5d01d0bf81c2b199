import { DomainError } from '@grid/core';
import { requireFiniteNumber } from '@grid/core/kernel';
import { Resource, type Unsubscribe } from '../events/resource.js';
import { batch } from '../graph/push.js';
import { untracked } from '../graph/pull.js';
import { Property } from '../properties/property.js';
import type { ReadonlyProperty } from '../properties/readonly-property.js';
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
  /** The exact position, and what the property made of it: it may be whole numbers only, or bounded. */
  #position = 0;
  #written = 0;
  #amplitude = 0;
  #stopClock: Unsubscribe | undefined;

  constructor(property: WritableProperty<number>, options: SpringOptions = {}) {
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
    this.#target = requireFiniteNumber('target', target);
    if (this.isDisposed || this.#stopClock) return;
    this.#amplitude = 0;
    this.#position = untracked(this.#property.get);
    this.#written = this.#position;
    this.#stopClock = onStep(this.#options.stepEmitter, (dt) => this.step(dt));
    this.#moving.set(true);
  }

  step(dt: number): void {
    requireFiniteNumber('dt', dt, 0);
    if (!this.#stopClock) return;
    const { stiffness, dampingRatio, tolerance } = this.#options;
    const property = this.#property;
    const omega = Math.sqrt(stiffness);
    const value = untracked(property.get);
    const from = (value === this.#written ? this.#position : value) - this.#target;
    this.#amplitude = Math.max(this.#amplitude, Math.hypot(from, this.velocity / omega));
    const [offset, velocity] = oscillate(from, this.velocity, omega, dampingRatio, dt);
    const atRest = Math.hypot(offset, velocity / omega) <= tolerance * this.#amplitude;
    this.velocity = velocity;
    this.#position = this.#target + (atRest ? 0 : offset);
    batch(() => {
      let stored = false;
      try {
        property.set((this.#written = withinRange(property, this.#position)));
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
