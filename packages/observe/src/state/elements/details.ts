import type { Json } from '../json.js';

/** Who set an event off: a person, the application itself, or whatever drives it from outside. */
export type Origin = 'user' | 'model' | 'wrapper';

/** What only some kinds of element have. */
export type ElementDetails = {
  /** Of a `NumberProperty`, as it is now. An end that is missing is unbounded. */
  readonly range?: { readonly min?: number; readonly max?: number };
  readonly integer?: boolean;
  readonly units?: string;
  /** Of a property with a list of them, or of an enumeration. */
  readonly allowedValues?: readonly Json[];
  /** Of an emitter or action. */
  readonly origin?: Origin;
  /** The id that a link stands for. */
  readonly target?: string;
};
