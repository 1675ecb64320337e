import type { Rgb } from '../../core/document/color.ts';

/** The colours of what is drawn over the regions. They suit the ground, which is not always the theme's. */
export interface Ink {
  readonly dark: boolean;
  readonly text: string;
  readonly halo: string;
  readonly plate: string;
  readonly primary: string;
  readonly reference: string;
}

export const LIGHT_INK: Ink = {
  dark: false,
  text: '#1b1f27',
  halo: 'rgba(255,255,255,0.8)',
  plate: '#ffffff',
  primary: '#2f5fd8',
  reference: '#b4500a',
};

export const DARK_INK: Ink = {
  dark: true,
  text: '#e5e7ec',
  halo: 'rgba(16,17,20,0.75)',
  plate: '#262930',
  primary: '#91b0ff',
  reference: '#f5a35c',
};

/** These are always drawn with a white edge, and so show on any ground. */
export const WHITE = '#ffffff';
export const ACCENT = '#2f5fd8';
export const HIGHLIGHT = '#ffd60a';
export const REJECTED = '#d92d20';
export const SNAP = '#d6129f';

export function rgba([red, green, blue]: Rgb, alpha: number): string {
  return `rgba(${Math.round(red)},${Math.round(green)},${Math.round(blue)},${alpha})`;
}
