import type { Emitter } from '../../events/emitter.js';
import type { Unsubscribe } from '../../events/resource.js';
import type { ElementDetails } from '../api/description.js';
import type { Origin } from '../stream/trace.js';
import { listener } from '../types/built-in.js';
import { requireParameters } from '../types/call.js';
import type { Method, Parameter, ParametersOf, Type } from '../types/type.js';
import { defineQuery, Element, type ElementOptions, type Place } from './element.js';

export interface EmitterElementOptions<Args extends unknown[]> extends Omit<ElementOptions, 'saved'> {
  /** Arguments that are not declared here stay inside the application. */
  readonly parameters?: ParametersOf<Args>;
  /** The origin of its events when nothing else caused them. @defaultValue `'model'` */
  readonly origin?: Origin;
}

export interface ActionOptions<Args extends unknown[], Result> extends EmitterElementOptions<Args> {
  /** The type of the result, if a wrapper is to get it. */
  readonly returns?: Type<Awaited<Result>>;
}

type AnyOptions = ActionOptions<unknown[], unknown>;
type AnyFunction = (...args: unknown[]) => unknown;

/** An element whose events are calls with arguments. */
abstract class CallableElement<Target extends object> extends Element<Target> {
  declare readonly options: AnyOptions;
  protected readonly parameters: readonly Parameter[];

  constructor(place: Place, target: Target, options: AnyOptions) {
    super(place, target, undefined, options, { writable: true, stateful: false });
    this.parameters = requireParameters(options.parameters);
  }

  protected traced<T>(method: string, args: unknown[], work: () => T): T {
    const { parameters, options, events } = this;
    return this.place.events.traceCall(
      this,
      { name: events[0], method, parameters, args, origin: options.origin },
      work,
    );
  }

  override details(): ElementDetails {
    return { origin: this.options.origin ?? 'model' };
  }
}

export class EmitterElement extends CallableElement<Emitter<unknown[]>> {
  readonly kind = 'emitter';

  get events(): readonly string[] {
    return ['emitted'];
  }

  get methods(): Record<string, Method> {
    const { target, parameters } = this;
    const on = (_: unknown, call: AnyFunction): Unsubscribe =>
      target.on((...args) =>
        call(...parameters.map((parameter, i) => (parameter.private ? undefined : args[i]))),
      );
    return {
      emit: { documentation: 'Emits', parameters, run: (_, ...args) => target.emit(...args) },
      on: defineQuery('Calls back on each emit', on, {
        listener: listener(...parameters.map(({ type }) => type)),
      }),
    };
  }

  /** Wraps `emit` on this one instance, so that emitters pay nothing for the stream. */
  override tap(): Unsubscribe {
    const { target } = this;
    const emit = target.emit.bind(target);
    let tapped = true;
    target.emit = (...args) => (tapped ? this.traced('emit', args, () => emit(...args)) : emit(...args));
    const wrapper = Object.getOwnPropertyDescriptor(target, 'emit')!.value as unknown;
    return () => {
      tapped = false;
      // Another registry may have wrapped it since.
      if (Object.getOwnPropertyDescriptor(target, 'emit')?.value === wrapper)
        Reflect.deleteProperty(target, 'emit');
    };
  }
}

export class ActionElement extends CallableElement<AnyFunction> {
  readonly kind = 'action';

  constructor(place: Place, work: AnyFunction, options: AnyOptions) {
    super(
      place,
      (...args) => (this.isDisposed ? work(...args) : this.traced('execute', args, () => work(...args))),
      options,
    );
  }

  get events(): readonly string[] {
    return ['executed'];
  }

  get methods(): Record<string, Method> {
    const { target, parameters, options } = this;
    return {
      execute: {
        documentation: 'Runs the action',
        parameters,
        returns: options.returns,
        run: (_, ...args) => target(...args),
      },
    };
  }
}
