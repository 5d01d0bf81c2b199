import { ValidationError } from '@grid/core';
import { untracked } from '../../graph/pull.js';
import { ContainerElement, disposeMembers, type Member } from '../elements/container.js';
import type { ElementDetails } from '../elements/details.js';
import { ancestorsOf, type Directory } from '../elements/directory.js';
import type { Element, ElementKind } from '../elements/element.js';
import { at, attempt, type Json, mapValues, put, sameJson } from '../json.js';
import type { Header } from '../saving/saved-state.js';
import type { Method, Type } from '../types/type.js';

export type MethodDescription = {
  readonly documentation: string;
  readonly parameters: readonly {
    readonly name: string;
    readonly type: string;
    readonly documentation?: string;
    readonly private?: true;
    readonly optional?: true;
  }[];
  readonly returns?: string;
  readonly readOnly: boolean;
};

/** All that a tool needs to show an element and make a control for it. Types are given by name. */
export type ElementDescription = ElementDetails & {
  readonly id: string;
  readonly kind: ElementKind;
  /** Of its value, or of the object or members themselves. */
  readonly type?: string;
  readonly documentation: string;
  readonly featured: boolean;
  readonly readOnly: boolean;
  readonly saved: boolean;
  readonly highFrequency: boolean;
  /** It is, or lies inside, a member of a group or holder. */
  readonly dynamic: boolean;
  /** Those that may be called. */
  readonly methods: Readonly<Record<string, MethodDescription>>;
  readonly events: readonly string[];
};

export type TypeDescription = {
  readonly documentation: string;
  readonly supertype?: string;
  readonly base?: string;
  readonly parameters?: readonly string[];
  readonly fields?: Readonly<Record<string, string>>;
  readonly values?: readonly Json[];
  readonly methods: Readonly<Record<string, MethodDescription>>;
  readonly events: readonly string[];
};

/** What an application offers. Members are described by an example, with `*` in place of their number. */
export type Api = Header<'@grid/api'> & {
  readonly elements: Readonly<Record<string, ElementDescription & { readonly initialState?: Json }>>;
  readonly types: Readonly<Record<string, TypeDescription>>;
};

type NameOf = (type: Type<unknown>) => string;

export function describeMethod(
  { documentation = '', parameters = [], returns, readOnly = false }: Method,
  nameOf: NameOf,
): MethodDescription {
  return {
    documentation,
    parameters: parameters.map((parameter) => ({
      name: parameter.name,
      type: nameOf(parameter.type),
      ...(parameter.documentation !== undefined && { documentation: parameter.documentation }),
      ...(parameter.private && { private: true }),
      ...(parameter.optional && { optional: true }),
    })),
    ...(returns && { returns: nameOf(returns) }),
    readOnly,
  };
}

export function describeElement(element: Element, nameOf: NameOf = ({ name }) => name): ElementDescription {
  const { id, kind, type, options, readOnly, saved, highFrequency } = element;
  const callable = Object.entries(element.methods).filter(([, method]) => !readOnly || method.readOnly);
  return {
    id,
    kind,
    ...(type && { type: nameOf(type) }),
    documentation: options.documentation ?? '',
    featured: !!options.featured,
    readOnly,
    saved,
    highFrequency,
    dynamic: element.registration.dynamic,
    // A range that cannot be worked out just now must not hide the element.
    ...attempt(() => untracked(() => element.details?.())),
    methods: Object.fromEntries(callable.map(([name, method]) => [name, describeMethod(method, nameOf)])),
    events: [...element.events],
  };
}

function describeType(type: Type<unknown>, nameOf: NameOf): TypeDescription {
  const { documentation, supertype, base, parameters, fields, values, methods, events } = type;
  return {
    documentation,
    ...(supertype && { supertype: nameOf(supertype) }),
    ...(base !== undefined && { base }),
    ...(parameters && { parameters: parameters.map(nameOf) }),
    ...(fields && { fields: mapValues(fields, nameOf) }),
    ...(values && { values: [...values] }),
    methods: mapValues(methods, (method) => describeMethod(method, nameOf)),
    events: [...events],
  };
}

const sorted = <T>(map: Map<string, T>): Record<string, T> => {
  const record: Record<string, T> = {};
  for (const key of [...map.keys()].sort()) put(record, key, map.get(key)!);
  return record;
};

/** Describes the elements outside all members, and the example member of each container that has one. */
export function describeAll(directory: Directory): Pick<Api, 'elements' | 'types'> {
  const elements = new Map<string, Api['elements'][string]>();
  const types = new Map<string, TypeDescription>();
  const seen = new Set<Type<unknown>>();
  const nameOf: NameOf = (type) => {
    if (seen.has(type)) return type.name;
    seen.add(type);
    const description = describeType(type, nameOf);
    if (types.has(type.name) && !sameJson(types.get(type.name), description))
      throw new ValidationError(`two different types are named ${type.name}`);
    types.set(type.name, description);
    return type.name;
  };
  const visit = (element: Element): void => {
    const small = element.saved && element.type?.name !== 'grid';
    const initialState = small ? attempt(() => element.saveInitial?.(directory)) : undefined;
    elements.set(element.id, {
      ...describeElement(element, nameOf),
      ...(initialState !== undefined && { initialState }),
    });
    if (element instanceof ContainerElement) withExample(element, visit);
  };
  [...directory.elements.values()].filter(({ registration }) => !registration.dynamic).forEach(visit);
  return { elements: sorted(elements), types: sorted(types) };
}

/** Makes a container's example member unheard, visits its elements, and disposes it. */
function withExample(container: ContainerElement, visit: (element: Element) => void): void {
  const { example } = container.options;
  if (!example) return;
  const { directory } = container.registration;
  const id = container.kind === 'group' ? `${container.id}.*` : container.memberId(0);
  // The real member of a holder has the same id.
  const present = container.kind === 'holder' ? [...container.members.values()] : [];
  const made: Member[] = [];
  const isInnerMember = (part: Element): boolean =>
    ancestorsOf(part.id).some(
      (above) => above.length > id.length && directory.elements.get(above) instanceof ContainerElement,
    );
  present.forEach(({ scope }) => scope.setListed(false));
  try {
    const parts = directory.hold(() => made.push(at(id, () => container.build(0, example, id))));
    parts.filter((part) => !part.isDisposed && !isInnerMember(part)).forEach(visit);
  } finally {
    present.forEach(({ scope }) => scope.setListed(true));
    disposeMembers(made);
  }
}
