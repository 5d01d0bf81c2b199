import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describeIfPresent } from './optional.js';

/** `npm run test:firefox` sends the same tests to Firefox. */
export const inFirefox = process.env.GRID_BROWSER === 'firefox';

const [label, variable, commands] = inFirefox
  ? ['Firefox', 'GRID_FIREFOX', ['firefox', 'firefox-esr']]
  : ['Chromium', 'GRID_CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']];
const executablePath =
  process.env[variable] ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => commands.map((name) => join(folder, name)))
    .find(existsSync);

export const describeChromium = describeIfPresent(executablePath, `no ${label} on PATH; set ${variable}`);

export async function launchChromium(args = []) {
  // Newer versions of Playwright send commands that Firefox's extended support release lacks.
  if (inFirefox)
    return (await import('playwright-for-firefox')).firefox.launch({
      channel: 'moz-firefox',
      executablePath,
    });
  const { chromium } = await import('playwright-core');
  const offline = [
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  // Chromium otherwise starts processes for each window's address bar, which take longer than a test does.
  const lean =
    '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,SpareRendererForSitePerProcess';
  return chromium.launch({ executablePath, args: [...offline, lean, ...args] });
}
