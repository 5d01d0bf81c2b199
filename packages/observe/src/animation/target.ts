import { DomainError, ValidationError } from '@grid/core';
import { describeValue, requireChoice, requireFiniteNumber, requireFunction } from '@grid/core/kernel';
import { NumberProperty } from '../properties/number-property.js';
import { Property } from '../properties/property.js';
import { clamp } from '../properties/range.js';
import { WritableProperty } from '../properties/writable-property.js';
import { add, blend, distance } from './arithmetic.js';
import { type Easing, type EasingName, easings } from './easing.js';

/** Forbids the keys, so that contradictory options fail to compile. */
export type Without<Keys extends string> = { readonly [K in Keys]?: never };

/** What is animated: a property, an object's attribute, or a getter and setter. */
export type Subject<T, Key extends PropertyKey> =
  | ({ readonly property: WritableProperty<T> } & Without<'object' | 'attribute' | 'get' | 'set'>)
  | ({ readonly object: Record<NoInfer<Key>, T>; readonly attribute: Key } & Without<
      'property' | 'get' | 'set'
    >)
  | ({ readonly set: (value: T) => void } & Without<'property' | 'object' | 'attribute'> &
      (
        | { readonly get: () => T }
        | ({ readonly get?: never; readonly from: T } & ({ readonly to: T } | { readonly delta: T }))
      ));

/** Where it goes. An end that is left out is the value found when the delay is over. */
export type Path<T> =
  | { readonly from?: T; readonly to: T; readonly delta?: never }
  | { readonly from?: T; readonly delta: T; readonly to?: never }
  | ({ readonly from: T } & Without<'to' | 'delta'>);

export interface Motion<T> {
  /** @defaultValue `'cubicInOut'` */
  readonly easing?: Easing | EasingName;
  /** The value at a ratio of the way, which an easing may take beyond 0 and 1. */
  readonly blend?: (from: T, to: T, ratio: number) => T;
  /** Measures the way, for `speed`. */
  readonly distance?: (from: T, to: T) => number;
  /** Finds the end, for `delta`. */
  readonly add?: (from: T, delta: T) => T;
}

/** One value of an animation. */
export type AnimationTarget<T, Key extends PropertyKey = string> = Subject<T, Key> &
  Path<NoInfer<T>> &
  Motion<NoInfer<T>>;

/** A target's options as they may arrive from JavaScript. */
export interface LooseTarget extends Motion<unknown> {
  readonly property?: WritableProperty<unknown>;
  readonly object?: Record<PropertyKey, unknown>;
  readonly attribute?: PropertyKey;
  readonly get?: () => unknown;
  readonly set?: (value: unknown) => void;
  readonly from?: unknown;
  readonly to?: unknown;
  readonly delta?: unknown;
  readonly speed?: number;
}

/** The nearest value that a `NumberProperty` takes, so that an overshoot or a fraction is not refused. */
export function withinRange<T>(property: WritableProperty<T>, value: T): T {
  if (!(property instanceof NumberProperty) || typeof value !== 'number') return value;
  const { min, max } = property.range;
  return (
    property.integer ? clamp(Math.round(value) + 0, Math.ceil(min), Math.floor(max)) : clamp(value, min, max)
  ) as T;
}

function accessorsOf({
  property,
  object,
  attribute,
  get,
  set,
}: LooseTarget): Pick<LooseTarget, 'get' | 'set'> {
  if ([property, object ?? attribute, set ?? get].filter((given) => given !== undefined).length !== 1) {
    throw new ValidationError('animate exactly one of: a property, an object and attribute, or get and set');
  }
  if (property !== undefined) {
    if (!(property instanceof WritableProperty))
      throw new ValidationError('the property must be a writable one');
    return { get: property.get, set: (value) => property.set(withinRange(property, value)) };
  }
  if (set ?? get) return { get, set: requireFunction('set', set) };
  if (!object || attribute === undefined || !(attribute in object)) {
    throw new ValidationError(`the object has no attribute ${describeValue(attribute)}`);
  }
  return { get: () => object[attribute], set: (value) => (object[attribute] = value) };
}

/** A checked target, and the ends of its present run. */
export class Track {
  readonly #options: LooseTarget;
  readonly #accessors: Pick<LooseTarget, 'get' | 'set'>;
  readonly #easing: Easing;
  #from: unknown;
  #to: unknown;

  constructor(options: LooseTarget, sharedEasing: LooseTarget['easing'] = 'cubicInOut') {
    const { from, to, delta, speed, easing = sharedEasing } = options;
    this.#options = options;
    this.#accessors = accessorsOf(options);
    const hasEnd = to !== undefined || delta !== undefined;
    if (to !== undefined && delta !== undefined)
      throw new ValidationError('give either to or delta, not both');
    if (!hasEnd && from === undefined) throw new ValidationError('give to, delta or from');
    if (!this.#accessors.get && (from === undefined || !hasEnd)) {
      throw new ValidationError('set needs get, unless both ends are given');
    }
    if (speed !== undefined && requireFiniteNumber('speed', speed, 0) === 0)
      throw new DomainError('speed must be above 0');
    this.#easing =
      typeof easing === 'function'
        ? easing
        : easings[requireChoice('easing', easing, Object.keys(easings) as EasingName[])];
  }

  /** Fixes the ends, and gives the seconds that the way takes at the target's speed, if it has one. */
  begin(): number | undefined {
    const { from, to, delta, speed, property, add: sum = add, distance: measure = distance } = this.#options;
    this.#from = from === undefined ? this.#accessors.get!() : from;
    this.#to = delta !== undefined ? sum(this.#from, delta) : to === undefined ? this.#accessors.get!() : to;
    const reason = property instanceof Property ? property.validationError(this.#to) : undefined;
    if (reason) throw new ValidationError(`cannot animate to ${describeValue(this.#to)}: ${reason}`);
    return speed && requireFiniteNumber('the distance', measure(this.#from, this.#to), 0) / speed;
  }

  update(ratio: number): void {
    const { blend: mix = blend } = this.#options;
    const end = ratio === 0 ? this.#from : this.#to;
    this.#accessors.set!(ratio === 0 || ratio === 1 ? end : mix(this.#from, this.#to, this.#easing(ratio)));
  }
}
