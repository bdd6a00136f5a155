import { create } from 'zustand';
import { preferences } from './preferences.ts';

export type Theme = 'light' | 'dark';

export interface Appearance {
  /** The theme in force: the user's choice, or else the system's. */
  theme: Theme;
  presentation: boolean;
}

const THEME_KEY = 'spelter.theme';
const SIZE_KEY = 'spelter.size';
const systemDark = matchMedia('(prefers-color-scheme: dark)');

function choose(key: string, value: string): void {
  preferences.setItem(key, value);
  useAppearance.setState(apply());
}

/** Sets the root's attributes first, so that subscribers read the new values of the CSS variables. */
function apply(): Appearance {
  const theme =
    (preferences.getItem(THEME_KEY) ?? (systemDark.matches ? 'dark' : 'light')) === 'dark' ? 'dark' : 'light';
  const presentation = preferences.getItem(SIZE_KEY) === 'presentation';
  Object.assign(document.documentElement.dataset, { theme, size: presentation ? 'presentation' : 'normal' });
  return { theme, presentation };
}

export const useAppearance = create<Appearance>(apply);

systemDark.addEventListener('change', () => useAppearance.setState(apply()));

export function setTheme(theme: Theme): void {
  choose(THEME_KEY, theme);
}

export function setPresentation(on: boolean): void {
  choose(SIZE_KEY, on ? 'presentation' : 'normal');
}

/** The present value of a design token, for drawing where CSS variables do not reach. */
export function token(name: `--${string}`): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}
