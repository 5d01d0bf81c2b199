// Studio knows the workbench only through @grid/observe/remote, as any wrapper would.
import { Client } from '@grid/observe/remote';
import { byId, download } from '../ui/dom.js';
import { showError } from '../ui/notices.js';
import { showConsole } from './console.js';
import { bindRecorder } from './recorder.js';
import { showTree } from './tree.js';
import { wrapperPage } from './wrapper-page.js';

const frame = byId<HTMLIFrameElement>('workbench');
// The client comes first, so that the workbench waits for its launch.
const client = new Client({ window: frame, origins: [location.origin], timeout: 60 });
frame.src = 'index.html';

function bindCommand(id: string, failure: string, run: () => Promise<void>): void {
  const button = byId<HTMLButtonElement>(id);
  button.disabled = false;
  button.addEventListener('click', () => void run().catch((error) => showError(failure, error)));
}

const status = byId('connection');
try {
  const { name, version } = await client.connect();
  await showConsole(client);
  await client.launch();
  await showTree(client);

  bindRecorder(client);
  bindCommand('reset', 'Cannot reset', () => client.reset());
  bindCommand('wrapper', 'Cannot make the wrapper', async () => {
    download('workbench-wrapper.html', wrapperPage(frame.src, await client.getChangedState()), 'text/html');
  });
  client.phase.subscribe((phase) => {
    status.textContent =
      phase === 'closed' ? 'Disconnected: load this page again' : `Connected to ${name} ${version}`;
  });
} catch (error) {
  status.textContent = 'Not connected';
  showError('Cannot launch the workbench', error);
}
