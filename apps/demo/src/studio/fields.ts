// Inputs for values in their saved form, chosen by the description of their type.
import type { Api, ElementDescription, Json } from '@grid/observe/state';
import { html, paintTrack } from '../ui/dom.js';
import { editableJson } from './json.js';

export interface Field {
  readonly element: HTMLElement;
  /** @throws where the text is no JSON. */
  read(): Json;
  show(value: Json): void;
  /** Takes a range that has moved. */
  limit?(limits: Limits): void;
}

type Limits = Pick<ElementDescription, 'range' | 'integer' | 'allowedValues'>;

export function createField(api: Api, type: string, label: string, limits: Limits = {}): Field {
  const choices = limits.allowedValues ?? api.types[type]?.values;
  const root = rootOf(api, type);
  if (choices) return choiceField(label, choices);
  if (root === 'boolean') return booleanField(label);
  if (root === 'number') return numberField(label, limits);
  return jsonField(label);
}

function rootOf(api: Api, type: string): string {
  const supertype = api.types[type]?.supertype;
  return supertype ? rootOf(api, supertype) : type;
}

function choiceField(label: string, choices: readonly Json[]): Field {
  const options = choices.map((choice) =>
    html('option', {}, typeof choice === 'string' ? choice : editableJson(choice)),
  );
  const select = html('select', { 'aria-label': label }, ...options);
  return {
    element: select,
    read: () => choices[select.selectedIndex],
    show: (value) => (select.selectedIndex = choices.indexOf(value)),
  };
}

function booleanField(label: string): Field {
  const box = html('input', { type: 'checkbox', 'aria-label': label });
  return { element: box, read: () => box.checked, show: (value) => (box.checked = value === true) };
}

function numberField(label: string, { range: { min, max } = {}, integer }: Limits): Field {
  const box = html('input', { type: 'number', step: integer ? 1 : 'any', value: 1, 'aria-label': label });
  const read = (): Json => (box.value === '' ? null : box.valueAsNumber);
  if (min === undefined || max === undefined)
    return { element: box, read, show: (value) => (box.valueAsNumber = Number(value)) };

  const step = integer || max - min >= 50 ? 1 : 0.1;
  const slider = html('input', { type: 'range', min, max, step, 'aria-label': `${label} slider` });
  // The slider speaks through the box, and does so at each step of a drag.
  slider.addEventListener('change', (event) => event.stopPropagation());
  slider.addEventListener('input', () => {
    box.value = slider.value;
    box.dispatchEvent(new Event('change', { bubbles: true }));
  });
  function show(value: Json): void {
    slider.valueAsNumber = box.valueAsNumber = Number(value);
    paintTrack(slider);
  }
  function limit({ range }: Limits): void {
    Object.assign(slider, range, { value: box.value });
    paintTrack(slider);
  }
  return { element: html('div', { class: 'row' }, slider, box), read, show, limit };
}

function jsonField(label: string): Field {
  const area = html('textarea', { spellcheck: 'false', 'aria-label': label });
  return {
    element: area,
    read: () => JSON.parse(area.value) as Json,
    show: (value) => (area.value = editableJson(value)),
  };
}
