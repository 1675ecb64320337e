/** The parts that the example maps have in common, as SVG. */
import type { Configuration } from '../../core/document/configuration.ts';
import type { Box, Geometry, Point } from '../../core/geometry/types.ts';
import type { Size } from '../../core/images/orientation.ts';
import type { Projection } from './natural-earth.ts';

export interface Example {
  readonly configuration: Configuration;
  readonly svg: string;
  readonly worldFile?: string;
}

export interface Sheet extends Size {
  /** From longitude and latitude to pixels. */
  readonly project: Projection;
}

export type Name = readonly [text: string, longitude: number, latitude: number, angle?: number];

export const INK = '#4a3f31';
export const PAPER = '#f7f1e1';
const MARGIN = 44;

export function path(geometry: Geometry, attributes: string): string {
  const rings = geometry.flat().map((ring) => `M${ring.map((value) => value.toFixed(1)).join(' ')}Z`);
  return `<path d="${rings.join('')}" stroke-linejoin="round" fill-rule="evenodd" ${attributes}/>`;
}

export function text(words: string, { x, y }: Point, style: string, angle = 0): string {
  return `<text transform="translate(${x} ${y}) rotate(${angle})" style="text-anchor:middle;fill:${INK};${style}">${words}</text>`;
}

export function names({ project }: Sheet, list: readonly Name[], style: string): string {
  return list.map(([words, lon, lat, angle]) => text(words, project(lon, lat), style, angle)).join('');
}

/** Lines of longitude and latitude, and over everything else a margin that numbers them. */
export function graticule(sheet: Sheet, extent: Box, step: number): { lines: string; margin: string } {
  const { width, height, project } = sheet;
  const ticks = (low: number, high: number) =>
    Array.from({ length: Math.ceil((high - low) / step) + 1 }, (_, i) => (Math.floor(low / step) + i) * step);
  const meridians = ticks(extent.minX, extent.maxX)
    .map((degrees) => ({ degrees, at: project(degrees, extent.minY).x }))
    .filter(({ at }) => at > 2 * MARGIN && at < width - 2 * MARGIN);
  const parallels = ticks(extent.minY, extent.maxY)
    .map((degrees) => ({ degrees, at: project(extent.minX, degrees).y }))
    .filter(({ at }) => at > 2 * MARGIN && at < height - 2 * MARGIN);
  const frame = (inset: number) => `M${inset} ${inset}H${width - inset}V${height - inset}H${inset}Z`;
  const number = (label: string, x: number, y: number, angle = 0) => text(label, { x, y }, 'font-size:19px', angle);
  const lines = [...meridians.map(({ at }) => `M${at} 0V${height}`), ...parallels.map(({ at }) => `M0 ${at}H${width}`)];
  return {
    lines: `<path d="${lines.join('')}" stroke="#47707a" stroke-opacity=".2"/>`,
    margin: [
      `<path d="${frame(0)}${frame(MARGIN)}" fill-rule="evenodd" fill="${PAPER}"/>`,
      `<path d="${frame(MARGIN)}" fill="none" stroke="${INK}" stroke-width="1.2"/>`,
      `<path d="${frame(12)}" fill="none" stroke="${INK}" stroke-width="3"/>`,
      ...meridians.flatMap(({ degrees, at }) => {
        const label = `${Math.abs(degrees)}°${degrees < 0 ? ' W' : degrees > 0 ? ' E' : ''}`;
        return [number(label, at, 35), number(label, at, height - 22)];
      }),
      ...parallels.flatMap(({ degrees, at }) => [
        number(`${degrees}° N`, 35, at, -90),
        number(`${degrees}° N`, width - 35, at, 90),
      ]),
    ].join(''),
  };
}

export function compassRose({ x, y }: Point, radius: number): string {
  const point = (angle: number, length: number) => {
    const half = (side: number, fill: string) =>
      `<path d="M0 0L${side * length * 0.16} ${-length * 0.16}L0 ${-length}Z" fill="${fill}"/>`;
    return `<g transform="rotate(${angle})">${half(-1, PAPER)}${half(1, INK)}</g>`;
  };
  return `<g transform="translate(${x} ${y})" stroke="${INK}" stroke-linejoin="round" opacity=".85">
    <circle r="${radius * 0.72}" fill="none"/><circle r="${radius * 0.66}" fill="none" stroke-width=".6"/>
    ${[45, 135, 225, 315].map((angle) => point(angle, radius * 0.62)).join('')}
    ${[0, 90, 180, 270].map((angle) => point(angle, radius)).join('')}
    </g>${text('N', { x, y: y - radius - 10 }, 'font-size:28px')}`;
}

/** A framed panel for the title, centred on `x`. */
export function cartouche({ x, y }: Point, width: number, height: number): string {
  const frame = (inset: number, attributes: string) =>
    `<rect x="${x - width / 2 + inset}" y="${y + inset}" width="${width - 2 * inset}" height="${height - 2 * inset}"
      stroke="${INK}" ${attributes}/>`;
  return frame(0, `fill="${PAPER}" stroke-width="2"`) + frame(7, 'fill="none" stroke-width=".8"');
}

export function svgOf({ width, height }: Size, parts: readonly string[]): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${parts.join('')}</svg>`;
}
