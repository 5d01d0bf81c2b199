import { effect, Property, type ReadonlyProperty } from '@grid/observe';
import type { Size } from '@grid/core';

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

export function byId<E extends Element = HTMLElement>(id: string): E {
  const element = document.querySelector<E>(`#${id}`);
  if (!element) throw new Error(`the page has no #${id}`);
  return element;
}

function fill<E extends Element>(element: E, attributes: Attributes, children: (Node | string)[]): E {
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined && value !== false)
      element.setAttribute(name, value === true ? '' : String(value));
  element.append(...children);
  return element;
}

/** Makes an element. Strings become text nodes, so no name or value is ever read as markup. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: (Node | string)[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function showText(id: string, text: () => string): void {
  const element = byId(id);
  effect(() => void (element.textContent = text()));
}

export function sizeOf(element: Element): ReadonlyProperty<Size> {
  const measure = (): Size => ({ width: element.clientWidth || 1, height: element.clientHeight || 1 });
  const size = new Property(measure(), { equals: (a, b) => a.width === b.width && a.height === b.height });
  new ResizeObserver(() => size.set(measure())).observe(element);
  return size;
}

/** Like `effect`, but after a change it waits for the next frame, and so draws at most once a frame. */
export function drawOnChange(draw: () => void): void {
  requestAnimationFrame(() => {
    let drawn = false;
    // The second run reads nothing, which ends this effect's life.
    effect(() => {
      if (drawn) return drawOnChange(draw);
      drawn = true;
      draw();
    });
  });
}

/** Tells the style sheet how far to colour a slider's track. */
export function paintTrack({ min, max, value, style }: HTMLInputElement): void {
  style.setProperty('--filled', String((Number(value) - Number(min)) / (Number(max) - Number(min) || 1)));
}

export const prefersStill = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

export function download(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  html('a', { href, download: name }).click();
  // Some browsers fetch the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function chosenRadio(name: string): ReadonlyProperty<string> {
  const radios = [...document.querySelectorAll<HTMLInputElement>(`input[name="${name}"]`)];
  const chosen = new Property(radios.find((radio) => radio.checked)!.value);
  for (const radio of radios) radio.addEventListener('change', () => chosen.set(radio.value));
  return chosen;
}
