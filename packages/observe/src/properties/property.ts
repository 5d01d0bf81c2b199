import { ValidationError } from '@grid/core';
import { describeValue, requireObject } from '@grid/core/kernel';
import { reasonOf, type Verdict } from '../events/failures.js';
import { type Equals, Node } from '../graph/node.js';
import { untracked } from '../graph/pull.js';
import { write } from '../graph/push.js';
import { WritableProperty } from './writable-property.js';

export interface PropertyOptions<T> {
  /** An equal value is no change, and the old one stays. @defaultValue `Object.is` */
  readonly equals?: Equals<T>;
  /** Refuses a value by returning `false` or a message. */
  readonly validate?: (value: T) => Verdict;
  /** The only values it takes, compared by `equals`. */
  readonly allowedValues?: readonly T[];
}

/**
 * A value that tells listeners when it changes. It validates before it stores.
 *
 * @example
 * const name = new Property('Etna', { validate: (text) => text !== '' || 'a name is needed' });
 * name.onChange((value, old) => rename(old, value));
 * name.value = 'Fuji';
 */
export class Property<T> extends WritableProperty<T> {
  declare readonly allowedValues: readonly T[] | undefined;
  /** @internal Where writes go. A subclass may show them through another node. */
  declare readonly cell: Node;
  readonly #validate: PropertyOptions<T>['validate'];
  #initialValue: T;

  /** @throws {@link ValidationError} if the options refuse the initial value. */
  constructor(initialValue: T, options: PropertyOptions<NoInfer<T>> = {}) {
    const { equals, validate, allowedValues } = requireObject('options', options);
    super(new Node(0, initialValue, undefined, equals));
    this.cell = this.node;
    this.allowedValues = allowedValues?.slice();
    this.#validate = validate;
    this.#initialValue = this.#checked(initialValue);
  }

  /** What `reset` returns to. It is not copied. */
  get initialValue(): T {
    return this.#initialValue;
  }

  set initialValue(value: T) {
    this.#initialValue = this.#checked(value);
  }

  /** @throws {@link ValidationError} for a value that is refused, and after disposal. Nothing changes then. */
  set(value: T): void {
    this.setUnchecked(this.#checked(value));
  }

  reset(): void {
    this.set(this.#initialValue);
  }

  /** Why the value would be refused, or `undefined` if it would not. */
  validationError(value: T): string | undefined {
    return this.allowedValues || this.#validate ? this.#refusal(value) : undefined;
  }

  /** @internal For changes to several properties that are valid only together. */
  setUnchecked(value: T): void {
    if (this.isDisposed) throw new ValidationError('cannot set a disposed property');
    write(this.cell, value);
  }

  #refusal(value: T): string | undefined {
    const { allowedValues } = this;
    const equals = this.cell.equals ?? Object.is;
    if (allowedValues && !allowedValues.some((allowed) => equals(allowed, value))) {
      return `it must be one of ${allowedValues.map(describeValue).join(', ')}`;
    }
    return reasonOf(untracked(() => this.#validate?.(value)));
  }

  #checked(value: T): T {
    const reason = this.validationError(value);
    if (reason) throw new ValidationError(`${describeValue(value)} is refused: ${reason}`);
    return value;
  }
}
