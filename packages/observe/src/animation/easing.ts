import { DomainError } from '@grid/core';
import { requireChoice, requireFiniteNumber, requireOptions } from '@grid/core/kernel';
import { oscillate } from './oscillator.js';

/** Maps the share of the time that has passed to the share of the way. It may overshoot. */
export type Easing = (t: number) => number;

/** An easing that knows its speed and acceleration. */
export interface SmoothEasing extends Easing {
  readonly derivative: (t: number) => number;
  readonly secondDerivative: (t: number) => number;
}

/** tⁿ (`'in'`), its reflection (`'out'`), or the one and then the other (`'inOut'`). */
export function powerEasing(n: number, form: 'in' | 'out' | 'inOut' = 'inOut'): SmoothEasing {
  requireFiniteNumber('the power', n, 1);
  requireChoice('form', form, ['in', 'out', 'inOut']);
  const scale = form === 'inOut' ? 2 : 1;
  const ofOrder = (order: number, factor: number): Easing => {
    const rising: Easing = (t) =>
      factor === 0 ? 0 : factor * scale ** (order - 1) * (scale * t) ** (n - order);
    return (t) => {
      if (form === 'in' || (form === 'inOut' && t <= 0.5)) return rising(t);
      return order === 1 ? rising(1 - t) : (order === 0 ? 1 : 0) - rising(1 - t);
    };
  };
  return Object.assign(ofOrder(0, 1), {
    derivative: ofOrder(1, n),
    secondDerivative: ofOrder(2, n * (n - 1)),
  });
}

export type EasingName =
  'linear' | `${'quadratic' | 'cubic' | 'quartic' | 'quintic'}${'In' | 'Out' | 'InOut'}`;

function namedEasings(): Record<EasingName, SmoothEasing> {
  const all: Record<string, SmoothEasing> = { linear: powerEasing(1, 'in') };
  ['quadratic', 'cubic', 'quartic', 'quintic'].forEach((name, i) => {
    all[`${name}In`] = powerEasing(i + 2, 'in');
    all[`${name}Out`] = powerEasing(i + 2, 'out');
    all[`${name}InOut`] = powerEasing(i + 2, 'inOut');
  });
  return Object.freeze(all as Record<EasingName, SmoothEasing>);
}

/** The named easings. An animation takes the name as well. */
export const easings: Readonly<Record<EasingName, SmoothEasing>> = /* @__PURE__ */ namedEasings();

export interface SpringEasingOptions {
  /** Above 0, up to 1. The lower it is the more it bounces; 1 does not overshoot. @defaultValue 0.5 */
  readonly dampingRatio?: number;
}

/** The motion of a spring that is let go, timed so that it has come to rest at the end. */
export function springEasing(options: SpringEasingOptions = {}): Easing {
  const { dampingRatio = 0.5 } = requireOptions(options, ['dampingRatio']);
  if (!(dampingRatio > 0 && dampingRatio <= 1)) {
    throw new DomainError(`dampingRatio must be above 0 and at most 1, not ${dampingRatio}`);
  }
  // The envelope falls to e⁻⁹. What is left of it is spread over the whole way, so that the end is exact.
  const offsetAt = (t: number): number => oscillate(1, 0, 9 / dampingRatio, dampingRatio, t)[0];
  const rest = offsetAt(1);
  return (t) => 1 - offsetAt(t) + rest * t;
}
