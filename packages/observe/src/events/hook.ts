import type { Unsubscribe } from './resource.js';

/** Runs in place of an operation, which `proceed` carries out. */
export type Hook<Detail, Result> = (proceed: () => Result, detail: Detail) => Result;

/** The hooks that each combined hook is made of. */
const partsOf = /* @__PURE__ */ new WeakMap<object, readonly unknown[]>();

/** Puts a hook into an object's slot, around those that are there. The slot is empty again once all have gone. */
export function addHook<Slot extends string, Detail, Result>(
  target: Record<Slot, Hook<Detail, Result> | undefined>,
  slot: Slot,
  hook: NoInfer<Hook<Detail, Result>>,
): Unsubscribe {
  type Hooks = readonly (typeof hook)[];
  const present = (): Hooks => (target[slot] ? (partsOf.get(target[slot]) as Hooks) : []);
  const install = (hooks: Hooks): void => {
    const combined: typeof hook = (proceed, detail) =>
      hooks.reduce<() => Result>((inner, outer) => () => outer(inner, detail), proceed)();
    partsOf.set(combined, hooks);
    target[slot] = hooks.length > 0 ? combined : undefined;
  };
  install([...present(), hook]);
  return () => install(present().filter((other) => other !== hook));
}
