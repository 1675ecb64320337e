/** Checks at the entrance, for programs without types. The inner loops trust what has passed here. */
import { InputError } from '../errors.ts';
import { type Geometry, type Line, MAX_COORDINATE } from './types.ts';

export function checkPath(path: Line): void {
  if (!Array.isArray(path) || Array.isArray(path[0])) {
    throw new InputError('A ring or line must be a flat list of coordinates: [x0, y0, x1, y1, …].');
  }
  if (path.length % 2 === 1) throw new InputError('A ring or line must hold pairs of coordinates.');
  for (let i = 0; i < path.length; i++) {
    if (typeof path[i] === 'number' && Math.abs(path[i]) <= MAX_COORDINATE) continue;
    const shown = typeof path[i] === 'string' ? `"${path[i]}"` : path[i];
    throw new InputError(`The coordinate ${shown} is not a number within ±${MAX_COORDINATE}.`);
  }
}

export function checkGeometry(geometry: Geometry): void {
  if (
    !Array.isArray(geometry) ||
    !geometry.every((polygon) => Array.isArray(polygon) && polygon.every(Array.isArray))
  ) {
    throw new InputError('A geometry must be a list of polygons, and a polygon a list of rings.');
  }
  for (const polygon of geometry) polygon.forEach(checkPath);
}
