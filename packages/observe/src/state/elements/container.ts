import { ValidationError } from '@grid/core';
import { ObservableArray } from '../../collections/observable-array.js';
import { visitAll } from '../../events/failures.js';
import { Resource } from '../../events/resource.js';
import { untracked } from '../../graph/pull.js';
import { batch, requireNoComputation } from '../../graph/push.js';
import { at, attempt, expected, isList, type Json } from '../json.js';
import { array, json, nullable, number, record, reference } from '../types/built-in.js';
import { encodeArguments, isHidden, requireParameters } from '../types/call.js';
import type { Method, Parameter, ParametersOf, StateContext, Type } from '../types/type.js';
import { defineMethod, defineQuery, Element, type ElementOptions, type Registration } from './element.js';

/** What a container needs of a member's scope. */
export interface MemberScope extends Resource {
  adopt(member: object, type: Type<unknown> | undefined, options: ElementOptions): void;
  setListed(listed: boolean): void;
}

/** The application's factory. Its scope is one that `scopeAt` made. */
export type MemberFactory = (scope: MemberScope, ...args: unknown[]) => object;

export interface ContainerOptions<T, Args extends unknown[]> extends ElementOptions {
  /** One for each argument of `create`. They are saved, and given to the factory again on restore. */
  readonly parameters?: ParametersOf<Args>;
  /** For members that have state or methods beside the elements in their scope. */
  readonly type?: Type<T>;
  /** Arguments for a member that is made only to describe the API, and disposed again. */
  readonly example?: Args;
}

export const CONTAINER_OPTIONS = [
  'parameters',
  'type',
  'example',
  'documentation',
  'featured',
  'readOnly',
  'saved',
  'highFrequency',
];

export interface Member {
  /** Its number in a group; 0 in a holder. */
  readonly index: number;
  readonly args: readonly unknown[];
  readonly scope: MemberScope;
  readonly value: object;
}

/** The members that a saved state asks for. */
export interface Roster {
  readonly next: number;
  readonly members: readonly { readonly index: number; readonly args: Json }[];
}

const groupState = /* @__PURE__ */ record({
  next: number,
  members: array(record({ index: number, args: json })),
});
const holderState = /* @__PURE__ */ nullable(record({ args: json }));

/** What a group and a holder have in common: members made by a factory, each in a scope of its own. */
export class ContainerElement extends Element<Resource> {
  declare readonly options: ContainerOptions<object, unknown[]>;
  readonly parameters: readonly Parameter[];
  readonly values = new ObservableArray<object>();
  members = new Map<object, Member>();
  next = 1;

  constructor(
    readonly kind: 'group' | 'holder',
    registration: Registration,
    target: Resource,
    options: ContainerOptions<object, unknown[]>,
    private readonly factory: MemberFactory,
    private readonly scopeAt: (registration: Registration) => MemberScope,
  ) {
    super(registration, target, options.type, options, { writable: true, stateful: true });
    this.parameters = requireParameters(options.parameters);
    if (this.saved && this.parameters.some(isHidden)) {
      throw new ValidationError('its arguments are saved, so none can be private or a listener');
    }
  }

  get events(): readonly string[] {
    return ['created', 'removed', 'cleared'];
  }

  get methods(): Record<string, Method> {
    const member = reference();
    const { parameters } = this;
    return {
      getMembers: defineQuery('Gives the ids of the members', () => this.values.value, {}, array(member)),
      create: {
        documentation: 'Makes a member, and gives its id',
        parameters,
        returns: member,
        run: (_, ...args) => this.create(args),
      },
      remove: defineMethod('Disposes a member', (_, value: object) => this.#removeMember(value), { member }),
      clear: defineMethod('Disposes all members', () => this.clear()),
      reset: defineMethod('Disposes all members, and numbers new ones from 1 again', () =>
        this.clear('reset'),
      ),
    };
  }

  memberId(index: number): string {
    return `${this.id}.${this.kind === 'group' ? index : 'current'}`;
  }

  /** Runs the factory. If that fails, whatever it registered is gone again. */
  build(index: number, args: readonly unknown[], id = this.memberId(index)): Member {
    const scope = this.scopeAt({ ...this.registration, id, dynamic: true, transient: !this.saved });
    try {
      const value = untracked(() => this.factory(scope, ...args));
      if (this.members.has(value)) throw new ValidationError('the factory must make a new object each time');
      const { documentation, featured, readOnly } = this.options;
      scope.adopt(value, this.type, { documentation, featured, readOnly });
      if (value instanceof Resource) scope.onDispose(value.onDispose(() => this.remove(value)));
      return { index, args, scope, value };
    } catch (error) {
      scope.dispose();
      throw error;
    }
  }

  create(args: readonly unknown[]): object {
    const { parameters, registration } = this;
    requireNoComputation();
    if (this.isDisposed) throw new ValidationError(`${this.id} is disposed`);
    at(this.id, () => this.#checkArguments(args));
    const index = this.kind === 'group' ? this.next : 0;
    const call = { name: 'created', method: 'create', parameters, args, data: { id: this.memberId(index) } };
    return registration.events.traceCall(this, call, (cancel) =>
      batch(() => {
        const replaced = this.kind === 'holder' ? [...this.members.values()] : [];
        let member!: Member;
        let added: Element[];
        replaced.forEach(({ scope }) => scope.setListed(false));
        // Taken before the factory runs, which may itself make members.
        this.next++;
        const putBackDraws = registration.random.checkpoint();
        try {
          added = registration.directory.hold(() => (member = this.build(index, args)));
        } catch (error) {
          cancel();
          putBackDraws();
          if (this.next === index + 1) this.next--;
          replaced.forEach(({ scope }) => scope.setListed(true));
          throw error;
        }
        if (replaced.length > 0) this.setMembers([]);
        this.members.set(member.value, member);
        this.values.push(member.value);
        visitAll([() => disposeMembers(replaced), () => registration.directory.announce(added)], (step) =>
          step(),
        );
        return member.value;
      }),
    );
  }

  remove(value: object): boolean {
    const member = this.members.get(value);
    if (!member) return false;
    const parameters = [{ name: 'id', type: reference() }];
    this.registration.events.traceCall(
      this,
      { name: 'removed', method: 'remove', parameters, args: [value] },
      () =>
        batch(() => {
          this.values.remove(value);
          this.members.delete(value);
          disposeMembers([member]);
        }),
    );
    return true;
  }

  clear(method: 'clear' | 'reset' = 'clear'): void {
    this.registration.events.traceCall(this, { name: 'cleared', method, parameters: [], args: [] }, () =>
      this.#empty(method),
    );
  }

  setMembers(members: readonly Member[]): void {
    this.values.replace(members.map(({ value }) => value));
    this.members = new Map(members.map((member) => [member.value, member]));
  }

  saveArguments({ args }: Member, context: StateContext): Json {
    return encodeArguments(this.parameters, args, context);
  }

  override save(context: StateContext): Json {
    const members = [...this.members.values()].map((member) => ({
      index: member.index,
      args: at(this.memberId(member.index), () => this.saveArguments(member, context)),
    }));
    if (this.kind === 'group') return { next: this.next, members };
    return members.length > 0 ? { args: members[0].args } : null;
  }

  override saveInitial(): Json {
    return this.kind === 'group' ? { next: 1, members: [] } : null;
  }

  readRoster(state: Json): Roster {
    if (this.kind === 'holder') {
      const held = holderState.fromState(state);
      return { next: 1, members: held ? [{ index: 0, args: held.args }] : [] };
    }
    const roster = groupState.fromState(state);
    if (!Number.isSafeInteger(roster.next) || roster.next < 1)
      throw expected('next to be a whole number from 1', roster.next);
    const seen = new Set<number>();
    for (const { index, args } of roster.members) {
      if (!Number.isInteger(index) || index < 1 || index >= roster.next)
        throw expected(`an index from 1 to ${roster.next - 1}`, index);
      if (seen.has(index)) throw new ValidationError(`member ${index} is listed twice`);
      if (!isList(args)) throw expected('a list of arguments', args);
      seen.add(index);
    }
    return roster;
  }

  override dispose(): void {
    if (this.isDisposed) return;
    visitAll([() => this.#empty('clear'), () => super.dispose(), () => this.target.dispose()], (step) =>
      step(),
    );
  }

  #empty(method: 'clear' | 'reset'): void {
    const members = [...this.members.values()];
    batch(() => {
      this.setMembers([]);
      if (method === 'reset') this.next = 1;
      disposeMembers(members);
    });
  }

  #removeMember(value: object): void {
    if (!this.remove(value))
      throw new ValidationError(
        `${attempt(() => this.registration.directory.idOf(value))} is not one of its members`,
      );
  }

  #checkArguments(args: readonly unknown[]): void {
    const { parameters } = this;
    if (this.saved && args.length > parameters.length) {
      throw new ValidationError(
        `it got ${args.length} arguments, but declares ${parameters.length} parameters to save`,
      );
    }
    parameters.forEach(({ name, type, optional }, i) => {
      const reason = optional && args[i] === undefined ? undefined : type.validationError(args[i]);
      if (reason) throw new ValidationError(`${name}: ${reason}`);
    });
  }
}

/** Takes members out of the registry, and calls their own `dispose` where they have one. */
export function disposeMembers(members: readonly Member[]): void {
  visitAll(members, ({ scope, value }) => {
    try {
      scope.dispose();
    } finally {
      const disposable = value as Partial<Resource>;
      if (!disposable.isDisposed && typeof disposable.dispose === 'function') disposable.dispose();
    }
  });
}
