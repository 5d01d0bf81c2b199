import { html } from './dom.js';

/** Shows a form in a dialog. Resolves to whether it was sent. */
export function ask(
  title: string,
  text: string,
  controls: readonly (readonly [label: string, control: HTMLElement])[],
): Promise<boolean> {
  document.querySelector('dialog')?.close();
  const cancel = html('button', { type: 'button' }, 'Cancel');
  const form = html(
    'form',
    { method: 'dialog' },
    html('h2', { id: 'question' }, title),
    html('p', {}, text),
    ...controls.map(([label, control]) => html('label', {}, label, control)),
    html('div', { class: 'row' }, cancel, html('button', { class: 'primary', value: 'sent' }, 'Open')),
  );
  const dialog = html('dialog', { 'aria-labelledby': 'question' }, form);
  cancel.addEventListener('click', () => dialog.close());
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve(dialog.returnValue === 'sent');
    }),
  );
}
