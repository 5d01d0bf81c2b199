import { ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { Resource, type Unsubscribe } from '../../events/resource.js';
import { type Json, own } from '../json.js';
import type { RandomStream } from '../random.js';
import type { Call, ChangeReport, Trace } from '../stream/trace.js';
import type { Method, StateContext, Type, Write } from '../types/type.js';
import type { ElementDetails } from './details.js';
import type { Directory } from './directory.js';

export type ElementKind =
  'property' | 'array' | 'grid' | 'emitter' | 'action' | 'object' | 'group' | 'holder' | 'link';

export interface ElementOptions {
  /** Plain text, for whoever drives the application. */
  readonly documentation?: string;
  /** Among the few that a tool shows first. @defaultValue false */
  readonly featured?: boolean;
  /** A wrapper may read it, but not write or call it. `setState` still restores it. @defaultValue false */
  readonly readOnly?: boolean;
  /** `false` makes it transient: no part of the state. @defaultValue true for whatever has state of its own */
  readonly saved?: boolean;
  /** Its events reach only those who ask for high-frequency ones. @defaultValue false */
  readonly highFrequency?: boolean;
}

export const ELEMENT_OPTIONS = ['documentation', 'featured', 'readOnly', 'saved', 'highFrequency'];

/** What elements tell the event stream. */
export interface EventSink {
  watch(element: Element): void;
  traceCall<T>(element: Element, call: Call, work: (cancel: () => void) => T): T;
  traceChange(element: Element, isSource: boolean, report: ChangeReport, change: object): Trace;
  /** `move` undoes or redoes a step of the element's grid. */
  traceMove(element: Element, move: () => boolean): boolean;
}

/** What all the elements of one registry share. */
export interface RegistryServices {
  readonly directory: Directory;
  readonly events: EventSink;
  readonly random: RandomStream;
}

/** Where an element is registered. */
export interface Registration extends RegistryServices {
  readonly id: string;
  /** It is, or lies inside, a member of a group or holder. */
  readonly dynamic: boolean;
  /** It lies inside a group or holder that is not saved. */
  readonly transient: boolean;
}

/** What an element's target allows, whatever its options say. */
export interface Capabilities {
  readonly writable: boolean;
  readonly stateful: boolean;
}

/** One id in the registry, and how its target is saved, called and watched. */
export abstract class Element<Target extends object = object> extends Resource {
  abstract readonly kind: ElementKind;
  readonly id: string;
  readonly readOnly: boolean;
  readonly saved: boolean;
  readonly highFrequency: boolean;
  /** Whether listeners have heard that it is there. */
  announced = false;
  /** Its position in the order of registration. */
  serial = 0;
  /** Ends its reports to the event stream. */
  untap: Unsubscribe | undefined;

  constructor(
    readonly registration: Registration,
    readonly target: Target,
    readonly type: Type<unknown> | undefined,
    readonly options: ElementOptions,
    { writable, stateful }: Capabilities,
  ) {
    super();
    if (options.saved && !stateful)
      throw new ValidationError('it has no state of its own, so it cannot be saved');
    this.id = registration.id;
    this.readOnly = !writable || !!options.readOnly;
    this.saved = stateful && !registration.transient && options.saved !== false;
    this.highFrequency = !!options.highFrequency;
  }

  abstract get methods(): Readonly<Record<string, Method>>;
  abstract get events(): readonly string[];

  /** The element that answers calls to this id. */
  get resolved(): Element {
    return this;
  }

  details?(): ElementDetails;
  save?(context: StateContext): Json;
  /** The state that it would reset to, where it knows one. */
  saveInitial?(context: StateContext): Json;
  /** Checks a state, and gives the change that would bring it about; nothing, if it is there already. */
  prepare?(state: Json, context: StateContext): Write | undefined;
  /** Makes the present value the one that its target resets to. */
  keepAsInitial?(): void;
  /** Starts reporting to the event stream. */
  tap?(): Unsubscribe;

  /** A method that a wrapper may call. */
  method(name: string): Method {
    const { methods } = this;
    const method = own(methods, name);
    if (!method) {
      throw new ValidationError(
        `there is no method ${describeValue(name)}; it has ${Object.keys(methods).join(', ') || 'none'}`,
      );
    }
    if (this.readOnly && !method.readOnly) throw new ValidationError('it is read-only');
    return method;
  }

  /** Runs a method whose arguments have been checked. */
  call(_name: string, method: Method, args: unknown[]): unknown {
    return method.run(this.target, ...(args as never[]));
  }
}

export function defineMethod(
  documentation: string,
  run: Method['run'],
  parameters: Record<string, Type<unknown>> = {},
  returns?: Type<unknown>,
): Method {
  return {
    documentation,
    run,
    returns,
    parameters: Object.entries(parameters).map(([name, type]) => ({ name, type })),
  };
}

/** A method that changes nothing. */
export const defineQuery: typeof defineMethod = (...args) => ({ ...defineMethod(...args), readOnly: true });
