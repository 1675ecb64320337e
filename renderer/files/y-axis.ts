import type { YAxis } from '../../core/geometry/types.ts';
import { commit, currentConfiguration } from '../store/document.ts';

export const Y_AXES = [
  { value: 'down', label: 'Down (pixels)' },
  { value: 'up', label: 'Up (map)' },
] as const;

export function describeYAxis(yAxis: YAxis): string {
  return yAxis === 'down' ? 'The y axis points down: smaller y is north.' : 'The y axis points up: greater y is north.';
}

/** Swaps north and south. No coordinate changes. */
export function flipYAxis(): void {
  const yAxis = currentConfiguration().yAxis === 'down' ? 'up' : 'down';
  commit([{ kind: 'settings', settings: { yAxis } }], 'Flip y axis');
}
