// A control for any element, made from its description alone. Nothing here knows the workbench.
import type { Size } from '@grid/core';
import type { Client } from '@grid/observe/remote';
import type { Api, ElementDescription, Json } from '@grid/observe/state';
import { html } from '../ui/dom.js';
import { messageOf } from '../ui/notices.js';
import { createField } from './fields.js';
import { roundedJson } from './json.js';

export interface Control {
  readonly element: HTMLElement;
  /** Starts to follow the element's value. */
  readonly connect?: () => Promise<unknown>;
}

interface Context {
  readonly client: Client;
  readonly api: Api;
  /** Runs a call, and shows its refusal beside the control. */
  readonly attempt: (call: () => Promise<unknown>) => void;
}

/** The element's name, type, documentation and control. */
export async function createCard(
  client: Client,
  api: Api,
  description: ElementDescription,
): Promise<HTMLElement> {
  const { id, kind, type, units, readOnly, documentation } = description;
  const refusal = html('p', { class: 'refusal', role: 'alert' });
  const attempt: Context['attempt'] = (call) => {
    refusal.textContent = '';
    call().catch((error) => (refusal.textContent = messageOf(error)));
  };
  const create = kind === 'property' ? (readOnly ? readout : editor) : kind === 'grid' ? gridControl : caller;
  const control = create({ client, api, attempt }, description);
  await control.connect?.();

  // The lists inside these two types are too long for a heading.
  const summary = [
    type?.replace(/(enumeration|record)<[^>]*>/g, '$1') ?? kind,
    units,
    readOnly && 'read-only',
  ];
  return html(
    'div',
    { class: 'element', role: 'group', 'aria-label': id },
    html(
      'h3',
      { title: id },
      id.split('.').at(-1)!,
      html('span', { title: type }, summary.filter(Boolean).join(' · ')),
    ),
    html('p', {}, documentation),
    control.element,
    refusal,
  );
}

function readout({ client }: Context, { id }: ElementDescription): Control {
  const element = html('output', { 'aria-label': `${id} value`, 'aria-live': 'off' });
  return {
    element,
    connect: () => client.subscribe(id, (value) => (element.textContent = roundedJson(value))),
  };
}

function editor({ client, api, attempt }: Context, description: ElementDescription): Control {
  const { id, type = 'json' } = description;
  const field = createField(api, type, `${id} value`, description);
  const { element } = field;
  const write = async (): Promise<void> => void (await client.invoke(id, 'setValue', [field.read()]));
  element.addEventListener('change', () => attempt(write));

  // A range may follow other elements, and no event tells of that. So look again as the user draws near.
  const refresh = async (): Promise<void> => field.limit?.((await client.getElements([id]))[0]);
  for (const name of ['pointerenter', 'focusin'])
    element.addEventListener(name, () => void refresh().catch(() => {}));
  return { element, connect: () => client.subscribe(id, (value) => field.show(value)) };
}

function gridControl({ client, attempt }: Context, { id, methods }: ElementDescription): Control {
  const shape = html('output', { 'aria-label': `${id} size`, 'aria-live': 'off' });
  async function showShape(): Promise<void> {
    const { width, height } = await client.invoke<Size>(id, 'getShape');
    shape.textContent = `${width} × ${height}`;
  }
  const buttons = ['undo', 'redo']
    .filter((method) => method in methods)
    .map((method) => {
      const button = html('button', { type: 'button', title: methods[method].documentation }, method);
      button.addEventListener('click', () => attempt(() => client.invoke(id, method)));
      return button;
    });
  return {
    element: html('div', { class: 'row' }, shape, ...buttons),
    connect: () => Promise.all([showShape(), client.invoke(id, 'onChange', [() => attempt(showShape)])]),
  };
}

/** A form for each method that changes something, such as an action's `execute`. */
function caller({ client, api, attempt }: Context, { id, methods }: ElementDescription): Control {
  const callable = Object.entries(methods).filter(([, { readOnly }]) => !readOnly);
  const forms = callable.map(([method, { parameters }]) => {
    const fields = parameters.map(({ name, type }) => createField(api, type, name));
    const labels = fields.map(({ element }, i) => html('label', {}, parameters[i].name, element));
    const form = html('form', { class: 'row' }, ...labels, html('button', {}, method));
    const call = async (): Promise<Json> =>
      client.invoke(
        id,
        method,
        fields.map((field) => field.read()),
      );
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      attempt(call);
    });
    return form;
  });
  return { element: html('div', {}, ...forms) };
}
