import type { Client } from '@grid/observe/remote';
import type { StreamEvent } from '@grid/observe/state';
import { byId, chosenRadio, html } from '../ui/dom.js';
import { showError } from '../ui/notices.js';
import { showJson } from './json.js';

const MOST_ROWS = 300;
/** A state holds the whole terrain, so it is fetched only after this many quiet milliseconds. */
const STATE_DELAY = 250;

/** The event stream, the state and the changed state. Call it before the launch, and no event is missed. */
export async function showConsole(client: Client): Promise<void> {
  const view = chosenRadio('view');
  const [list, json] = [byId('events'), byId('state')];
  const highFrequency = byId<HTMLInputElement>('high-frequency');
  const report = (error: unknown): void => showError('Cannot read from the workbench', error);

  let timer: number | undefined;
  async function showState(): Promise<void> {
    const wanted = view.value;
    if (wanted === 'events') return;
    const state = await (wanted === 'state' ? client.getState() : client.getChangedState());
    if (view.value === wanted) json.textContent = showJson(state, 2);
  }
  function refreshState(delay: number): void {
    clearTimeout(timer);
    timer = setTimeout(() => void showState().catch(report), delay);
  }
  view.subscribe((name) => {
    list.hidden = byId('event-options').hidden = name !== 'events';
    json.hidden = name === 'events';
    json.textContent = '';
    refreshState(0);
  });

  const pending: HTMLElement[] = [];
  function flush(): void {
    const isAtEnd = list.scrollTop + list.clientHeight > list.scrollHeight - 30;
    list.append(...pending.splice(0).slice(-MOST_ROWS));
    while (list.childElementCount > MOST_ROWS) list.firstElementChild!.remove();
    if (isAtEnd) list.scrollTop = list.scrollHeight;
  }
  function log(event: StreamEvent): void {
    if (pending.length === 0) requestAnimationFrame(flush);
    pending.push(...rowsOf(event));
  }
  const listen = (): Promise<unknown> => {
    client.removeListener(log);
    return client.onEvent(log, { highFrequency: highFrequency.checked });
  };
  highFrequency.addEventListener('change', () => void listen().catch(report));
  byId('clear-events').addEventListener('click', () => list.replaceChildren());

  await Promise.all([listen(), client.onEvent(() => refreshState(STATE_DELAY), { highFrequency: true })]);
}

function rowsOf({ index, origin, id, name, data, children }: StreamEvent, depth = 0): HTMLElement[] {
  const row = html(
    'li',
    { style: `--depth: ${depth}` },
    html('span', { class: 'index' }, String(index)),
    html('span', { class: `origin ${origin}` }, origin),
    html('b', {}, id),
    html('span', {}, name),
    html('span', { class: 'data' }, showJson(data)),
  );
  return [row, ...children.flatMap((child) => rowsOf(child, depth + 1))];
}
