import { ValidationError } from '@grid/core';
import type { ElementDetails } from './details.js';
import type { Json } from '../json.js';
import type { Method, StateContext, Type, Write } from '../types/type.js';
import { Element, type ElementOptions, type Registration } from './element.js';

/** A long-lived object of the application's own. Its type says how it is saved and what can be called. */
export class ObjectElement extends Element {
  readonly kind = 'object';

  constructor(
    registration: Registration,
    target: object,
    type: Type<unknown> | undefined,
    options: ElementOptions,
  ) {
    super(registration, target, type, options, { writable: true, stateful: !!type?.prepare });
    const reason = Object(target) === target ? type?.validationError(target) : 'an element must be an object';
    if (reason) throw new ValidationError(reason);
  }

  get methods(): Readonly<Record<string, Method>> {
    return this.type?.methods ?? {};
  }

  get events(): readonly string[] {
    return this.type?.events ?? [];
  }

  override save(context: StateContext): Json {
    return this.type!.toState(this.target, context);
  }

  override prepare(state: Json, context: StateContext): Write {
    return this.type!.prepare!(this.target, state, context);
  }

  override call(name: string, method: Method, args: unknown[]): unknown {
    const work = (): unknown => super.call(name, method, args);
    if (method.readOnly) return work();
    return this.registration.events.traceCall(
      this,
      { name, method: name, parameters: method.parameters ?? [], args },
      work,
    );
  }
}

/** A second id for an element. */
export class LinkElement extends Element<{ readonly element: Element }> {
  readonly kind = 'link';

  constructor(registration: Registration, element: Element, options: ElementOptions) {
    super(registration, { element }, element.type, options, { writable: !element.readOnly, stateful: false });
    this.onDispose(element.onDispose(() => this.dispose()));
  }

  override get resolved(): Element {
    return this.target.element.resolved;
  }

  get methods(): Readonly<Record<string, Method>> {
    return this.resolved.methods;
  }

  get events(): readonly string[] {
    return [];
  }

  override details(): ElementDetails {
    return { ...this.resolved.details?.(), target: this.target.element.id };
  }
}
