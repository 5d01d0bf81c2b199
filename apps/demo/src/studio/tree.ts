import { effect, Property } from '@grid/observe';
import type { Client } from '@grid/observe/remote';
import { byId, chosenRadio, html } from '../ui/dom.js';
import { createCard } from './controls.js';

/** The elements, nested by the dots in their ids, with a search and a choice of featured or all. */
export async function showTree(client: Client): Promise<void> {
  const [api, elements] = await Promise.all([client.getApi(), client.getElements()]);
  const cards = await Promise.all(elements.map((element) => createCard(client, api, element)));

  const branches = new Map<string, HTMLElement>();
  function branchOf(id: string): HTMLElement {
    const path = id.split('.').slice(0, -1);
    if (path.length === 0) return byId('tree');
    const key = path.join('.');
    if (!branches.has(key)) {
      const branch = html('details', { open: true }, html('summary', {}, path.at(-1)!));
      branches.set(key, branchOf(key).appendChild(branch));
    }
    return branches.get(key)!;
  }
  elements.forEach(({ id }, i) => branchOf(id).append(cards[i]));

  const search = byId<HTMLInputElement>('search');
  const query = new Property(search.value);
  search.addEventListener('input', () => query.set(search.value));
  const which = chosenRadio('which');

  effect(() => {
    const words = query.value.toLowerCase().match(/\S+/g) ?? [];
    const matches = elements.map(({ id, documentation }) =>
      words.every((word) => `${id} ${documentation}`.toLowerCase().includes(word)),
    );
    cards.forEach(
      (card, i) => (card.hidden = !matches[i] || !(which.value === 'all' || elements[i].featured)),
    );
    for (const branch of branches.values()) {
      branch.hidden = !branch.querySelector('.element:not([hidden])');
      if (words.length > 0) branch.setAttribute('open', '');
    }
    Object.assign(byId('no-match'), {
      hidden: cards.some((card) => !card.hidden),
      textContent: matches.includes(true)
        ? 'No featured element matches. Choose All.'
        : 'No element matches.',
    });
  });
}
