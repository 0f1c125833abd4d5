import { create } from 'zustand';

export type Theme = 'light' | 'dark';

const KEY = 'troupe.theme';
const prefersDark = window.matchMedia('(prefers-color-scheme: dark)');

const systemTheme = (): Theme => (prefersDark.matches ? 'dark' : 'light');

function chosenTheme(): Theme {
  try {
    const stored = localStorage.getItem(KEY);
    return stored === 'light' || stored === 'dark' ? stored : systemTheme();
  } catch {
    return systemTheme();
  }
}

export const useTheme = create<Theme>(chosenTheme);

function show(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

export function followSystemTheme(): void {
  show(chosenTheme());
  prefersDark.addEventListener('change', () => show(chosenTheme()));
}

/** Choosing the system's own theme goes back to following the system. */
export function toggleTheme(): void {
  const theme = useTheme.getState() === 'dark' ? 'light' : 'dark';
  show(theme);
  try {
    if (theme === systemTheme()) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, theme);
  } catch {
    // Storage is blocked, so the choice lasts until the page closes.
  }
}
