import { ValidationError } from '@grid/core';
import { ContainerElement, disposeMembers, type Member, type Roster } from '../elements/container.js';
import { ancestorsOf, type Directory } from '../elements/directory.js';
import { at, attempt, type Json, NotYetMade, sameJson } from '../json.js';
import { decodeArguments } from '../types/call.js';
import type { StateContext } from '../types/type.js';
import type { ElementStates } from './saved-state.js';

/** A member that the state asks for. */
interface Wanted {
  readonly container: ContainerElement;
  readonly index: number;
  readonly args: Json;
  /** The one that has its number now, and in the end the one that is to have it. */
  member: Member | undefined;
  waiting?: boolean;
}

interface Opened {
  readonly wanted: readonly Wanted[];
  readonly next: number;
  readonly before: { readonly members: readonly Member[]; readonly next: number };
}

/**
 * Gives groups and holders the members that a state lists. A member with the same number and arguments is
 * kept. Those that go are only set aside, so that everything can be taken back until `commit`.
 */
export class Reconciliation {
  readonly #opened = new Map<ContainerElement, Opened>();
  readonly #pending = new Map<string, Wanted>();
  readonly #made: Member[] = [];
  readonly #setAside: Member[] = [];
  /** A reference to a member that is still pending stops the decoding, until that member has been made. */
  readonly #context: StateContext = {
    idOf: (element) => this.directory.idOf(element),
    resolve: (id) => {
      const blocker = this.#pendingAbove(id);
      if (blocker !== undefined) throw new NotYetMade(blocker);
      return this.directory.resolve(id);
    },
  };

  constructor(
    private readonly directory: Directory,
    private readonly states: ElementStates,
  ) {}

  run(ids: readonly string[]): void {
    for (const id of ids) {
      // An element outside all members is never pending, and only a container has members to reconcile.
      const element = this.directory.elements.get(id);
      if (element && !element.registration.dynamic && !(element instanceof ContainerElement)) continue;
      for (let blocker; (blocker = this.#pendingAbove(id)) !== undefined;) this.#settle(blocker);
    }
    for (const id of this.#pending.keys()) this.#settle(id);
    for (const [container, { wanted, next }] of this.#opened) {
      container.setMembers(wanted.map(({ member }) => member!));
      container.next = next;
    }
  }

  commit(): void {
    disposeMembers(this.#setAside);
  }

  undo(): void {
    for (const [container, { before }] of [...this.#opened].reverse()) {
      container.setMembers(before.members);
      container.next = before.next;
    }
    // The cause of the refusal matters more than what a half-made member throws as it goes.
    attempt(() => disposeMembers(this.#made.toReversed()));
    for (const { scope } of this.#setAside) if (!scope.isDisposed) scope.setListed(true);
  }

  /** The outermost member at or above `id` that is still to be made or kept. Opens containers on the way. */
  #pendingAbove(id: string): string | undefined {
    for (const above of [...ancestorsOf(id), id]) {
      if (this.#pending.has(above)) return above;
      const element = this.directory.elements.get(above);
      if (
        element instanceof ContainerElement &&
        !this.#opened.has(element) &&
        element.saved &&
        Object.hasOwn(this.states, above)
      ) {
        this.#open(
          element,
          at(above, () => element.readRoster(this.states[above])),
        );
      }
    }
    return undefined;
  }

  #open(container: ContainerElement, { members, next }: Roster): void {
    const before = { members: [...container.members.values()], next: container.next };
    const present = new Map(before.members.map((member) => [member.index, member]));
    const wanted = members.map(({ index, args }) => ({ container, index, args, member: present.get(index) }));
    this.#opened.set(container, { wanted, next, before });
    for (const each of wanted) {
      present.delete(each.index);
      this.#pending.set(container.memberId(each.index), each);
    }
    for (const member of present.values()) this.#putAside(member);
  }

  #putAside(member: Member): void {
    member.scope.setListed(false);
    this.#setAside.push(member);
  }

  /** Settles a member, and first those that its arguments refer to. The stack is explicit: chains can be long. */
  #settle(first: string): void {
    const stack = [first];
    while (stack.length > 0) {
      const id = stack.at(-1)!;
      const wanted = this.#pending.get(id)!;
      wanted.waiting = true;
      try {
        at(id, () => this.#makeOrKeep(wanted));
        this.#pending.delete(stack.pop()!);
      } catch (error) {
        if (!(error instanceof NotYetMade)) throw error;
        if (this.#pending.get(error.id)!.waiting)
          throw new ValidationError(`${id}: its arguments refer to ${error.id}, which needs it first`);
        stack.push(error.id);
      }
    }
  }

  #makeOrKeep(wanted: Wanted): void {
    const { container, index, member } = wanted;
    const args = decodeArguments(container.parameters, wanted.args, this.#context);
    // Arguments that refer to a member that was made anew no longer save, so this one is made anew too.
    if (
      member &&
      sameJson(
        attempt(() => container.saveArguments(member, this.directory)),
        wanted.args,
      )
    )
      return;
    if (member) this.#putAside(member);
    this.#made.push((wanted.member = container.build(index, args)));
  }
}
