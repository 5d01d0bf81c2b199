import { effect } from '@grid/observe';
import type { Task } from '../jobs/task.js';
import { byId, html } from './dom.js';

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

function showNotice(kind: 'error' | 'warning', lead: string, message: string): void {
  const dismiss = html('button', { type: 'button' }, 'Dismiss');
  dismiss.addEventListener('click', clearError);
  const text = html('p', {}, html('strong', {}, `${lead}:`), ' ', message);
  byId('alert').replaceChildren(html('div', { class: `notice ${kind}` }, text, dismiss));
}

/** Shows a message until it is dismissed or cleared. */
export const showError = (what: string, error: unknown): void => showNotice('error', what, messageOf(error));

export const showWarning = (what: string, message: string): void => showNotice('warning', what, message);

export function clearError(): void {
  byId('alert').replaceChildren();
}

/** A label, a bar and a button to cancel, which show while the task runs. */
export function progressOf(task: Task, cancel = (): void => task.cancel()): HTMLElement {
  const [text, bar] = [html('span'), html('progress', { max: 1 })];
  const button = html('button', { type: 'button' }, 'Cancel');
  button.addEventListener('click', cancel);
  const notice = html('div', { class: 'notice' }, html('label', {}, text, bar), button);
  effect(() => {
    const status = task.status.value;
    notice.hidden = !status;
    text.textContent = status?.label ?? '';
    bar.value = status?.progress ?? 0;
  });
  return notice;
}
