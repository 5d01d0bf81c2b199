import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describeIfPresent } from './optional.js';

const executablePath =
  process.env.GRID_CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync);

export const describeChromium = describeIfPresent(executablePath, 'no Chromium on PATH; set GRID_CHROMIUM');

export async function launchChromium(args = []) {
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
