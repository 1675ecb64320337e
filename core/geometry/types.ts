/** Flat coordinates `x0, y0, x1, y1, …`. A ring closes by itself and may run either way. */
export type Ring = readonly number[];

/** Flat coordinates of an open line. */
export type Line = readonly number[];

/** The shell, then the holes. */
export type Polygon = readonly Ring[];

/** The polygons of one region. Never changed in place: derived data is cached by identity. */
export type Geometry = readonly Polygon[];

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

/** `down` for pixels, `up` for map coordinates. North is the top of the picture in both. */
export type YAxis = 'up' | 'down';

/** How coordinates are to be read. A configuration is a frame. */
export interface Frame {
  readonly yAxis: YAxis;
  /** Coordinates are longitude and latitude, so rings that cross the antimeridian are cut there. */
  readonly geographic?: boolean;
}

/** Areas and distances multiply coordinates, and the products must fit a double. */
export const MAX_COORDINATE = 1e100;
