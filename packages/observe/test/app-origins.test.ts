import { Client } from '@grid/observe/remote';
import { afterEach, expect, it, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

it.each(['capacitor://localhost', 'tauri://localhost'])(
  'answers %s, and no other origin of its scheme',
  (origin) => {
    const [listen, window] = [vi.fn(), { postMessage: vi.fn() }];
    vi.stubGlobal('addEventListener', listen);
    vi.stubGlobal('removeEventListener', () => {});
    const client = new Client({ window, origins: [`${origin}/`] });
    const data = { protocol: '@grid/remote', version: 1, kind: 'announce', session: 'a' };
    for (const from of ['null', `${origin}.example`, origin])
      listen.mock.calls[0][1]({ source: window, origin: from, data });
    expect(window.postMessage.mock.calls.map(([{ kind }, target]) => `${kind} ${target}`)).toEqual([
      'knock *',
      `hello ${origin}`,
    ]);
    client.dispose();
  },
);
