import { displayColor } from './region-color.ts';

export function Swatch({ color }: { color: string }) {
  return <span className="swatch" style={{ background: displayColor(color) }} />;
}
