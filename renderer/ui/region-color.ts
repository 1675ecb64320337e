import { parseColor, type Rgb, toHex } from '../../core/document/color.ts';

/**
 * Offered in the colour picker and given to new regions in turn. They go by name, so that `color(x) = blue` finds
 * them, and are drawn in shades that suit a map better than CSS's pure ones. Neighbours in the list differ well.
 */
export const PALETTE = [
  { color: 'blue', shade: '#1f56ec' },
  { color: 'red', shade: '#d9342b' },
  { color: 'green', shade: '#27944f' },
  { color: 'orange', shade: '#f09a14' },
  { color: 'purple', shade: '#8a4fd3' },
  { color: 'teal', shade: '#1199a6' },
  { color: 'magenta', shade: '#d6459f' },
  { color: 'olive', shade: '#8a9a1c' },
  { color: 'brown', shade: '#9a6034' },
  { color: 'gray', shade: '#6b7380' },
] as const;

const SHADES = new Map<string, string>(PALETTE.map(({ color, shade }) => [color, shade]));
const UNCOLORED: Rgb = [125, 139, 161];

/** What a region's colour looks like. A code is drawn exactly, and text that is no colour never reaches a style. */
export const displayRgb = (color: string): Rgb => parseColor(SHADES.get(color.toLowerCase()) ?? color) ?? UNCOLORED;
export const displayColor = (color: string): string => toHex(displayRgb(color));
