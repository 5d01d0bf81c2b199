import { Grid } from '@grid/core';
import { link, type ReadonlyProperty } from '@grid/observe';
import { types } from '@grid/observe/state';
import type { TerrainInfo } from '../model/values.js';
import type { Workbench } from '../model/workbench.js';
import { ask } from '../ui/ask.js';
import { byId, html } from '../ui/dom.js';
import { showError, showWarning } from '../ui/notices.js';
import { Store, type Work } from './store.js';

const HEIGHTS = 'terrain.heights';
/** The milliseconds without a change after which the work is written. */
const PAUSE = 250;

/** An embedded workbench belongs to its wrapper, unless that is a page of this site which asks for the user's work. */
const isTheUsers = (): boolean =>
  window.parent === window || Boolean(window.frameElement?.hasAttribute('data-keep-work'));

/** Reads the kept work. The function that it gives puts that into a workbench, and keeps what follows. */
export async function findWork(): Promise<(model: Workbench) => void> {
  if (!isTheUsers()) return () => {};
  try {
    const store = await Store.open();
    const work = await store.resume();
    return (model) => {
      if (work) restore(model, work, store);
      keep(model, (next, areHeightsNew) => store.write(next, areHeightsNew));
      setAsideWhenReplaced(model, store, work !== undefined);
      byId('open-kept').hidden = false;
      byId('open-kept').addEventListener('click', () => void openOther(model, store).catch(showFailure));
    };
  } catch (error) {
    return (model) => keep(model, () => Promise.reject(error as Error));
  }
}

const showFailure = (error: unknown): void => showError('Cannot open the work that this browser kept', error);

function putInto({ registry }: Workbench, { settings, heights }: Work): void {
  const elements = { ...settings.elements, [HEIGHTS]: types.grid.toState(Grid.wrap(heights)) };
  registry.setState({ ...settings, elements });
}

function restore(model: Workbench, work: Work, store: Store): void {
  try {
    putInto(model, work);
    model.history.clear();
  } catch (error) {
    void store.startAfresh();
    showFailure(error);
  }
}

/** Undo does not outlast the page, so a sculpted terrain that is replaced keeps its record. */
function setAsideWhenReplaced(
  { terrain: { heights, info } }: Workbench,
  store: Store,
  mayBeSculpted: boolean,
): void {
  let known = info.value;
  function follow(): void {
    const isReplaced = info.value !== known;
    if (isReplaced && mayBeSculpted) void store.startAfresh();
    [known, mayBeSculpted] = [info.value, !isReplaced];
  }
  link([heights.revision, info], follow, { immediate: false });
}

/** The way back to a terrain that was replaced, or to the work of a tab that was closed earlier. */
async function openOther(model: Workbench, store: Store): Promise<void> {
  const entries = await store.others();
  if (entries.length === 0) return showWarning('Nothing to open', 'this browser keeps only this tab’s work.');
  const options = entries.map(({ time, settings }) => {
    const { title } = settings.elements['terrain.info'] as unknown as TerrainInfo;
    return html('option', {}, `${title}, ${new Date(time).toLocaleString()}`);
  });
  const choice = html('select', {}, ...options);
  if (
    !(await ask(
      'Open kept work',
      'This browser keeps terrains that you replaced, and the work of other tabs.',
      [['Terrain', choice]],
    ))
  )
    return;
  const work = await store.read(entries[choice.selectedIndex]);
  model.registry.events.as('user', () => putInto(model, work));
}

function keep({ registry, terrain: { heights }, history }: Workbench, write: Store['write']): void {
  const ids = registry.ids.filter((id) => id !== HEIGHTS && registry.describe(id).saved);
  const { name, version } = registry;
  let [keptRevision, changes, keptChanges, begunChanges] = [heights.revision.value, 0, 0, 0];
  let [timer, hasFailed] = [0, false];

  async function flush(): Promise<void> {
    clearTimeout(timer);
    const [revision, count] = [heights.revision.value, changes];
    if (count === begunChanges) return;
    begunChanges = count;
    const settings = {
      format: '@grid/state',
      formatVersion: 1,
      name,
      version,
      elements: registry.getValues(ids),
    } as const;
    try {
      await write({ settings, heights: heights.grid }, revision !== keptRevision);
      [keptRevision, keptChanges, hasFailed] = [revision, count, false];
    } catch (error) {
      if (!hasFailed) showError('This browser cannot keep your work, so use Save', error);
      hasFailed = true;
    }
  }

  function noteChange(): void {
    changes++;
    clearTimeout(timer);
    timer = setTimeout(() => void flush(), PAUSE);
  }
  heights.onChange(noteChange);
  for (const id of ids) (registry.get(id) as ReadonlyProperty<unknown>).onChange(noteChange);

  document.addEventListener('visibilitychange', () => void flush());
  addEventListener('beforeunload', (event) => {
    void flush();
    // The browser then asks the user, which also gives the writing time to finish.
    if (
      keptChanges !== changes &&
      (heights.revision.value !== keptRevision || (hasFailed && history.canUndo.value))
    )
      event.preventDefault();
  });
  for (const anchor of document.querySelectorAll('a'))
    anchor.addEventListener('click', (event) => {
      if (keptChanges === changes || hasFailed || event.ctrlKey || event.metaKey || event.shiftKey)
        return void flush();
      event.preventDefault();
      begunChanges = keptChanges;
      void flush().then(() => location.assign(anchor.href));
    });
}
