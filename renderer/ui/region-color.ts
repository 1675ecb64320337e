import { parseColor, type Rgb, toHex } from '../../core/document/color.ts';

/** Offered in the colour picker and given to new regions in turn. Neighbours in the list differ well. */
export const PALETTE = [
  { name: 'Blue', color: '#3b78e7' },
  { name: 'Red', color: '#e0483e' },
  { name: 'Green', color: '#2f9e5b' },
  { name: 'Amber', color: '#f0a81c' },
  { name: 'Purple', color: '#8e5bd9' },
  { name: 'Teal', color: '#14a3b1' },
  { name: 'Pink', color: '#e060a8' },
  { name: 'Olive', color: '#8fa320' },
  { name: 'Brown', color: '#a0673c' },
  { name: 'Slate', color: '#566173' },
] as const;

const UNCOLORED: Rgb = [125, 139, 161];

/** What a region's colour looks like. Text that is no colour never reaches a style. */
export const displayRgb = (color: string): Rgb => parseColor(color) ?? UNCOLORED;
export const displayColor = (color: string): string => toHex(displayRgb(color));
