import { create } from 'zustand';

export type Theme = 'light' | 'dark';

export interface Appearance {
  /** The theme in force: the user's choice, or else the system's. */
  theme: Theme;
  presentation: boolean;
}

const THEME_KEY = 'spelter.theme';
const SIZE_KEY = 'spelter.size';
const systemDark = matchMedia('(prefers-color-scheme: dark)');

/** Holds the choices for this visit even where storage is blocked. */
const chosen = new Map<string, string>();

function recall(key: string): string | null {
  try {
    return chosen.get(key) ?? localStorage.getItem(key);
  } catch {
    return null;
  }
}

function choose(key: string, value: string): void {
  chosen.set(key, value);
  useAppearance.setState(apply());
  try {
    localStorage.setItem(key, value);
  } catch {
    // A look that lasts for one visit only is not worth a message.
  }
}

/** Sets the root's attributes first, so that subscribers read the new values of the CSS variables. */
function apply(): Appearance {
  const theme = (recall(THEME_KEY) ?? (systemDark.matches ? 'dark' : 'light')) === 'dark' ? 'dark' : 'light';
  const presentation = recall(SIZE_KEY) === 'presentation';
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
