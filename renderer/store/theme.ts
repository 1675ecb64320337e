import { create } from 'zustand';

export type ThemeChoice = 'system' | 'light' | 'dark';

/** `theme` is the one in force: what the system asks for, unless the user chose. */
export const useTheme = create<{ readonly choice: ThemeChoice; readonly theme: 'light' | 'dark' }>(() => ({
  choice: 'system',
  theme: 'light',
}));

const systemDark = () => matchMedia('(prefers-color-scheme: dark)');

export function chooseTheme(choice: ThemeChoice): void {
  const theme = choice === 'system' ? (systemDark().matches ? 'dark' : 'light') : choice;
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ choice, theme });
}

export function followSystemTheme(): void {
  const apply = () => chooseTheme(useTheme.getState().choice);
  systemDark().addEventListener('change', apply);
  apply();
}

/** A design token's present value, for drawing on a canvas. Read it again when the theme changes. */
export function token(name: `--${string}`): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}
