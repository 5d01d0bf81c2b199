import { type Grid, type GridData, ValidationError } from '@grid/core';
import { requireFunction, requireOptions } from '@grid/core/kernel';
import { LiveGrid } from '../collections/live-grid.js';
import { ObservableArray } from '../collections/observable-array.js';
import { Emitter } from '../events/emitter.js';
import { visitAll } from '../events/failures.js';
import { Resource } from '../events/resource.js';
import { untracked } from '../graph/pull.js';
import { ReadonlyProperty } from '../properties/readonly-property.js';
import {
  ActionElement,
  type ActionOptions,
  EmitterElement,
  type EmitterElementOptions,
} from './elements/callables.js';
import {
  CONTAINER_OPTIONS,
  ContainerElement,
  type ContainerOptions,
  type MemberFactory,
} from './elements/container.js';
import { ancestorsOf, joinId } from './elements/directory.js';
import { type Element, ELEMENT_OPTIONS, type ElementOptions, type Registration } from './elements/element.js';
import { Group, Holder } from './elements/group.js';
import { LinkElement, ObjectElement } from './elements/objects.js';
import { ArrayElement, GridElement, PropertyElement } from './elements/values.js';
import { at, expected } from './json.js';
import { requireType } from './types/built-in.js';
import { grid as gridType } from './types/grid.js';
import type { Type } from './types/type.js';

/** Makes a member, and registers its parts in the scope that it is given. */
export type Factory<T, Args extends unknown[]> = (scope: Scope, ...args: Args) => T;

export interface GridElementOptions<D extends GridData> extends ElementOptions {
  /** For a grid of plain values: `types.gridOf(…)`. @defaultValue `types.grid` */
  readonly type?: Type<Grid<D>>;
}

/**
 * Registers elements under its id. Each method returns what it registers. An element leaves when its target
 * is disposed, or its scope.
 *
 * Every method throws a `ValidationError` for a malformed or duplicate id.
 */
export class Scope extends Resource {
  /** Empty for the registry itself. */
  readonly id: string;
  readonly #registration: Registration;
  readonly #children = new Set<Element | Scope>();

  /** @internal */
  constructor(registration: Registration) {
    super();
    this.id = registration.id;
    this.#registration = registration;
  }

  /** A scope whose ids start with this name. */
  scope(name: string): Scope {
    const scope = new Scope(this.#registrationOf(name));
    this.#children.add(scope);
    scope.onDispose(() => this.#children.delete(scope));
    return scope;
  }

  /** A `Property` is saved. A derived property is not, and is read-only unless it has a setter. */
  property<P extends ReadonlyProperty<unknown>>(
    name: string,
    property: P,
    type: TypeFor<P['value']>,
    options: ElementOptions = {},
  ): P {
    requireOptions(options, ELEMENT_OPTIONS);
    this.#register(
      name,
      property,
      (registration) =>
        new PropertyElement(
          registration,
          instance(property, ReadonlyProperty, 'a property'),
          requireType<unknown>(type),
          options,
        ),
    );
    return property;
  }

  array<T>(
    name: string,
    list: ObservableArray<T>,
    itemType: Type<NoInfer<T>>,
    options: ElementOptions = {},
  ): ObservableArray<T> {
    requireOptions(options, ELEMENT_OPTIONS);
    this.#register(
      name,
      list,
      (registration) =>
        new ArrayElement(
          registration,
          instance(list as ObservableArray<unknown>, ObservableArray, 'an ObservableArray'),
          itemType,
          options,
        ),
    );
    return list;
  }

  /** An `ObservableGrid` is saved, without its undo history. A derived grid is read-only, and is not. */
  grid<G extends LiveGrid<GridData>>(
    name: string,
    grid: G,
    options: GridElementOptions<G['grid']['data']> = {},
  ): G {
    requireOptions(options, ['type', 'documentation', 'featured', 'readOnly', 'saved', 'highFrequency']);
    this.#register(
      name,
      grid,
      (registration) =>
        new GridElement(
          registration,
          instance(grid, LiveGrid, 'a live grid'),
          options.type ?? gridType,
          options,
        ),
    );
    return grid;
  }

  emitter<Args extends unknown[]>(
    name: string,
    emitter: Emitter<Args>,
    options: EmitterElementOptions<NoInfer<Args>> = {},
  ): Emitter<Args> {
    requireOptions(options, [
      'parameters',
      'origin',
      'documentation',
      'featured',
      'readOnly',
      'highFrequency',
    ]);
    const target = emitter as unknown as Emitter<unknown[]>;
    this.#register(
      name,
      emitter,
      (registration) => new EmitterElement(registration, instance(target, Emitter, 'an emitter'), options),
    );
    return emitter;
  }

  /** Names something that the application does. Call the returned function, so that the call is an event. */
  action<Args extends unknown[], Result>(
    name: string,
    work: (...args: Args) => Result,
    options: ActionOptions<NoInfer<Args>, NoInfer<Result>> = {},
  ): (...args: Args) => Result {
    requireOptions(options, [
      'returns',
      'parameters',
      'origin',
      'documentation',
      'featured',
      'readOnly',
      'highFrequency',
    ]);
    const make = (registration: Registration): ActionElement =>
      new ActionElement(
        registration,
        requireFunction('an action', work as (...args: unknown[]) => unknown),
        options,
      );
    return this.#register(name, undefined, make).target as (...args: Args) => Result;
  }

  /** An object of your own, which a restore updates in place. If it extends `Resource`, it leaves on disposal. */
  object<T extends object>(
    name: string,
    object: T,
    type?: Type<NoInfer<T>>,
    options: ElementOptions = {},
  ): T {
    requireOptions(options, ELEMENT_OPTIONS);
    this.#register(
      name,
      object,
      (registration) => new ObjectElement(registration, object, type && requireType(type), options),
    );
    return object;
  }

  /** A second id for an element, given as itself or by its full id. It leaves with that element. */
  link(
    name: string,
    target: object | string,
    options: Omit<ElementOptions, 'saved' | 'highFrequency'> = {},
  ): void {
    requireOptions(options, ['documentation', 'featured', 'readOnly']);
    const { directory } = this.#registration;
    this.#register(
      name,
      undefined,
      (registration) =>
        new LinkElement(
          registration,
          directory.get(typeof target === 'string' ? target : directory.idOf(target)),
          options,
        ),
    );
  }

  /**
   * @example
   * const pins = scope.group('pins', (pin, x: number) => ({ x: pin.property('x', new Property(x), types.number) }), {
   *   parameters: [{ name: 'x', type: types.number }],
   * });
   */
  group<T extends object, Args extends unknown[]>(
    name: string,
    factory: Factory<T, Args>,
    options: ContainerOptions<NoInfer<T>, NoInfer<Args>> = {},
  ): Group<T, Args> {
    requireOptions(options, CONTAINER_OPTIONS);
    const group = new Group<T, Args>();
    group.element = this.#container('group', name, group, factory, options);
    return group;
  }

  holder<T extends object, Args extends unknown[]>(
    name: string,
    factory: Factory<T, Args>,
    options: ContainerOptions<NoInfer<T>, NoInfer<Args>> = {},
  ): Holder<T, Args> {
    requireOptions(options, CONTAINER_OPTIONS);
    const holder = new Holder<T, Args>();
    holder.element = this.#container('holder', name, holder, factory, options);
    return holder;
  }

  /** Takes one element out of the registry. Its target lives on, unless it is a group or holder. */
  remove(name: string): void {
    const element = this.#registration.directory.get(joinId(this.id, name));
    const container = this.#registration.directory.elements.get(ancestorsOf(element.id).at(-1) ?? '');
    if (container instanceof ContainerElement) container.remove(element.target);
    else element.dispose();
  }

  /** Removes all that was registered through it, and disposes the members of its groups and holders. */
  override dispose(): void {
    visitAll([...this.#children, { dispose: () => super.dispose() }], (child) => child.dispose());
  }

  /** @internal Registers a member under the scope's own id. */
  adopt(member: object, type: Type<unknown> | undefined, options: ElementOptions): void {
    this.#add(at(this.id, () => new ObjectElement(this.#registration, member, type, options)));
  }

  /** @internal Sets all its elements aside, or brings them back. */
  setListed(listed: boolean): void {
    const { directory } = this.#registration;
    for (const child of this.#children) {
      if (child instanceof Scope) child.setListed(listed);
      else if (listed) directory.list(child);
      else directory.unlist(child);
      if (child instanceof ContainerElement)
        for (const { scope } of child.members.values()) scope.setListed(listed);
    }
  }

  #container<T, Args extends unknown[]>(
    kind: 'group' | 'holder',
    name: string,
    target: Resource,
    factory: Factory<T, Args>,
    options: ContainerOptions<T, Args>,
  ): ContainerElement {
    return this.#register(name, target, (registration) => {
      const make = requireFunction('the factory', factory as unknown as MemberFactory);
      const prefix = `${registration.id}.`;
      // Only a group outside all members can be late: inside one, the scope is as new as the group.
      const taken = registration.dynamic
        ? undefined
        : [...registration.directory.elements.keys()].find((id) => id.startsWith(prefix));
      if (taken) throw new ValidationError(`its members need the ids under it, but ${taken} is registered`);
      return new ContainerElement(
        kind,
        registration,
        target,
        options as ContainerOptions<object, unknown[]>,
        make,
        (inner) => new Scope(inner),
      );
    });
  }

  #registrationOf(name: string): Registration {
    const id = joinId(this.id, name);
    if (this.isDisposed) throw new ValidationError(`cannot register ${id}: its scope is disposed`);
    return { ...this.#registration, id };
  }

  #register<E extends Element>(
    name: string,
    target: object | undefined,
    make: (registration: Registration) => E,
  ): E {
    const registration = this.#registrationOf(name);
    const { id, directory } = registration;
    const element = at(`cannot register ${id}`, () => {
      if (directory.elements.has(id)) throw new ValidationError('the id is taken');
      const twin = target && directory.find(target);
      if (twin) throw new ValidationError(`it is registered as ${twin.id} already; use link`);
      if (target instanceof Resource && target.isDisposed) throw new ValidationError('it is disposed');
      const owner = ancestorsOf(id).find(
        (above) =>
          (!registration.dynamic || above.length > this.id.length) &&
          directory.elements.get(above) instanceof ContainerElement,
      );
      if (owner)
        throw new ValidationError(`the ids under ${owner} are for its members, through their own scopes`);
      return untracked(() => make(registration));
    });
    if (target instanceof Resource) element.onDispose(target.onDispose(() => element.dispose()));
    return this.#add(element);
  }

  #add<E extends Element>(element: E): E {
    const { directory, events } = this.#registration;
    this.#children.add(element);
    element.onDispose(() => {
      this.#children.delete(element);
      element.untap?.();
      directory.remove(element);
    });
    events.watch(element);
    directory.add(element);
    return element;
  }
}

/** The type of a value. `types.grid` serves for a grid of any one dtype, though it restores the dtype that was saved. */
export type TypeFor<T> = Type<T> | Type<T extends Grid ? Grid : T>;

function instance<T>(value: T, Class: abstract new (...args: never[]) => unknown, what: string): T {
  if (value instanceof Class) return value;
  throw expected(what, value);
}
