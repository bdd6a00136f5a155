import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function onPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** `undefined` leaves the choice to Playwright, which then uses a Chromium that it has installed. */
export function findChromium(): string | undefined {
  return process.env.SPELTER_CHROMIUM || onPath(['chromium', 'chromium-browser', 'google-chrome']);
}

export function findFirefox(): string | undefined {
  const installed = [
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    'C:/Program Files/Mozilla Firefox/firefox.exe',
  ];
  return process.env.SPELTER_FIREFOX || onPath(['firefox-esr', 'firefox']) || installed.find(existsSync);
}

/** WebKitGTK's WebDriver server, which starts the browser. */
export function findWebKitDriver(): string | undefined {
  return process.env.SPELTER_WEBKIT_DRIVER || onPath(['WebKitWebDriver']);
}

/** WebKitGTK has no headless mode, so it gets a screen of its own. */
export function findXvfb(): string | undefined {
  return onPath(['Xvfb']);
}

/** With these, Chromium starts a renderer for its own toolbar in each context, at more cost than most tests. */
const TOOLBAR_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'InitialWebUI',
  'WebUIReloadButton',
  'PreloadTopChromeWebUI',
];

/** The last `--disable-features` replaces the others, so ours repeats those of Playwright's that bear on the tests. */
const PLAYWRIGHT_DISABLES = [
  'AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable',
  'SuppressFullscreenFromUnfocusedView',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'ThirdPartyStoragePartitioning',
];

/** Keeps Chromium from calling its maker, which slows it on a closed network. */
export const QUIET_CHROMIUM = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  `--disable-features=${[...TOOLBAR_FEATURES, ...PLAYWRIGHT_DISABLES].join(',')}`,
];
