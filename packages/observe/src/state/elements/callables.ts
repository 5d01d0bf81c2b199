import type { Emitter } from '../../events/emitter.js';
import { addHook } from '../../events/hook.js';
import type { Unsubscribe } from '../../events/resource.js';
import type { ElementDetails, Origin } from './details.js';
import { listener } from '../types/built-in.js';
import { requireParameters } from '../types/call.js';
import type { Method, Parameter, ParametersOf, Type } from '../types/type.js';
import { defineQuery, Element, type ElementOptions, type Registration } from './element.js';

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

  constructor(registration: Registration, target: Target, options: AnyOptions) {
    super(registration, target, undefined, options, { writable: true, stateful: false });
    this.parameters = requireParameters(options.parameters);
  }

  protected traced<T>(method: string, args: unknown[], work: () => T): T {
    const { parameters, options, events } = this;
    return this.registration.events.traceCall(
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

  override tap(): Unsubscribe {
    return addHook(this.target, 'emitHook', (emit, args) => this.traced('emit', args, emit));
  }
}

export class ActionElement extends CallableElement<AnyFunction> {
  readonly kind = 'action';

  constructor(registration: Registration, work: AnyFunction, options: AnyOptions) {
    super(
      registration,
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
