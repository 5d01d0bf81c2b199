import { untracked } from '../../graph/pull.js';
import { ContainerElement } from '../elements/container.js';
import { ancestorsOf, type Directory } from '../elements/directory.js';
import type { Element } from '../elements/element.js';
import { at, attempt, type Json, own, put, sameJson } from '../json.js';
import type { ElementStates } from './saved-state.js';

/** The states of those elements that `stateOf` gives one for. */
export function collect(
  elements: Iterable<Element>,
  stateOf: (element: Element) => Json | undefined,
): ElementStates {
  const states: ElementStates = {};
  untracked(() => {
    for (const element of elements) {
      const state = at(element.id, () => stateOf(element));
      if (state !== undefined) put(states, element.id, state);
    }
  });
  return states;
}

export function saveAll(directory: Directory): ElementStates {
  return collect(directory.elements.values(), (element) =>
    element.saved ? element.save!(directory) : undefined,
  );
}

/** The initial values of the elements that know one. Groups and holders start empty. */
export function saveInitial(directory: Directory): ElementStates {
  return collect(directory.elements.values(), (element) =>
    element.saved && !element.registration.dynamic
      ? attempt(() => element.saveInitial?.(directory))
      : undefined,
  );
}

/** What has to be restored into an application that is at `baseline`, to bring it to the present state. */
export function saveChanged(directory: Directory, baseline: ElementStates): ElementStates {
  const differs = (element: Element, state: Json): boolean => !sameJson(state, own(baseline, element.id));
  const elements = [...directory.elements.values()].filter(({ saved }) => saved);
  const membersDiffer = elements.some(
    (element) =>
      element instanceof ContainerElement &&
      differs(
        element,
        at(element.id, () => element.save(directory)),
      ),
  );
  return collect(elements, (element) => {
    const { references } = directory;
    const state = element.save!(directory);
    // A member may be made anew, with its factory's values and as another object than references knew.
    const atRisk = membersDiffer && (element.registration.dynamic || directory.references > references);
    return atRisk || differs(element, state) ? state : undefined;
  });
}

/** The states without those of elements that have left for good, as members of a container have not. */
export function stillRegistered({ elements }: Directory, states: ElementStates): ElementStates {
  const canReturn = (id: string): boolean =>
    ancestorsOf(id).some((above) => elements.get(above) instanceof ContainerElement);
  return Object.fromEntries(Object.entries(states).filter(([id]) => elements.has(id) || canReturn(id)));
}
