import { ValidationError } from '@grid/core';
import { requireFiniteNumber, requireSize } from '@grid/core/kernel';
import type { WritableProperty } from '../properties/writable-property.js';
import type { StepOptions } from './clock.js';
import type { Easing, EasingName } from './easing.js';
import {
  type AnimationTarget,
  type LooseTarget,
  type Motion,
  type Path,
  Track,
  type Without,
} from './target.js';

export interface Timing extends StepOptions {
  /** Seconds to wait before it begins. @defaultValue 0 */
  readonly delay?: number;
  /** How many more times it plays after the first; may be `Infinity`. @defaultValue 0 */
  readonly repeat?: number;
  /** Every second play runs the other way. @defaultValue false */
  readonly alternate?: boolean;
  /** Runs from the end to the start. @defaultValue false */
  readonly reverse?: boolean;
}

/** The length of one play: seconds, or units a second. */
export type Length =
  | { readonly duration: number; readonly speed?: never }
  | { readonly speed: number; readonly duration?: never };

/** Several values that move together. With no `duration`, exactly one of them has a `speed`. */
export type ManyTargets<Values extends unknown[]> = Without<(typeof TARGET_KEYS)[number]> & {
  /** For the targets that have none of their own. */
  readonly easing?: Easing | EasingName;
} & (
    | {
        readonly duration: number;
        readonly targets: readonly [...{ [K in keyof Values]: ListedTarget<Values[K]> & Without<'speed'> }];
      }
    | {
        readonly duration?: never;
        readonly targets: readonly [
          ...{ [K in keyof Values]: ListedTarget<Values[K]> & { readonly speed?: number } },
        ];
      }
  );

/** In a list, the compiler cannot tie each attribute to its object; that is checked when it runs. */
export type ListedTarget<T> = { readonly property?: WritableProperty<T>; readonly get?: () => T } & NoInfer<
  | AnimationTarget<T, never>
  | ({ readonly object: object; readonly attribute: PropertyKey } & Without<'property' | 'get' | 'set'> &
      Path<T> &
      Motion<T>)
>;

export type AnimationOptions<
  T,
  Key extends PropertyKey = string,
  Values extends unknown[] = unknown[],
> = Timing & ((AnimationTarget<T, Key> & Length & Without<'targets'>) | ManyTargets<Values>);

const TARGET_KEYS = [
  'property',
  'object',
  'attribute',
  'get',
  'set',
  'from',
  'to',
  'delta',
  'speed',
  'blend',
  'distance',
  'add',
] as const;

export interface Plan extends Required<Omit<Timing, 'stepEmitter'>>, StepOptions {
  readonly duration: number | undefined;
  readonly tracks: readonly Track[];
}

/** Checks the options of an animation. */
export function planOf(
  options: Timing & LooseTarget & { duration?: number; targets?: readonly LooseTarget[] },
): Plan {
  const {
    targets = [options],
    duration,
    delay = 0,
    repeat = 0,
    alternate = false,
    reverse = false,
  } = options;
  const stray = options.targets && TARGET_KEYS.find((key) => options[key] !== undefined);
  if (stray) throw new ValidationError(`with targets, ${stray} belongs in each target`);
  if (targets.length === 0) throw new ValidationError('targets is empty');
  const tracks = targets.map((target) => new Track(target, options.easing));
  if ([duration, ...targets.map(({ speed }) => speed)].filter((given) => given !== undefined).length !== 1) {
    throw new ValidationError('give exactly one length: a duration, or the speed of one target');
  }
  if (duration !== undefined) requireFiniteNumber('duration', duration, 0);
  requireFiniteNumber('delay', delay, 0);
  if (repeat !== Infinity) requireSize('repeat', repeat);
  return { tracks, duration, delay, repeat, alternate, reverse, stepEmitter: options.stepEmitter };
}
