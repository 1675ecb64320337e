import { Circle, Pentagon, Slice, Spline, Square } from 'lucide-react';
import type { Point } from '../../core/geometry/types.ts';
import { REJECTED } from '../canvas/ink.ts';
import { defineBoxTool } from './box-tool.tsx';
import { commitOutline, drawingColor } from './commit-drawn.ts';
import { addLine, useLinework } from './linework.ts';
import { BorderOptions, DrawOptions, PolygonOptions } from './options.tsx';
import { definePathTool } from './path-tool.tsx';
import { splitAlongLine } from './region-actions.ts';

export const polygonTool = definePathTool({
  id: 'polygon',
  label: 'Polygon',
  icon: Pentagon,
  shortcut: 'P',
  shape: 'ring',
  hints: {
    start: 'Click to start a polygon · Alt suspends snapping · Space pans',
    finish: 'Enter, a double click or the first point closes',
  },
  Options: PolygonOptions,
  color: drawingColor,
  finish: (points) => commitOutline(points.at(-1) === points[0] ? points.slice(0, -1) : points, 'Draw polygon'),
});

export const lineTool = definePathTool({
  id: 'line',
  label: 'Line',
  icon: Spline,
  shortcut: 'V',
  shape: 'line',
  hints: {
    start: 'Draw lines that enclose an area, then make a region from them · Only the region is saved',
    finish: 'Enter or a double click ends the line',
  },
  Options: BorderOptions,
  snapLines: () => useLinework.getState().lines,
  finish(points) {
    addLine(points);
    return true;
  },
});

export const splitTool = definePathTool({
  id: 'split',
  label: 'Split along a line',
  icon: Slice,
  shortcut: 'K',
  shape: 'line',
  hints: {
    start: 'Draw a line right across regions · Select some first to spare their neighbours',
    finish: 'Enter or a double click splits',
  },
  Options: BorderOptions,
  color: () => REJECTED,
  finish: splitAlongLine,
});

export const rectangleTool = defineBoxTool({
  id: 'rectangle',
  label: 'Rectangle',
  icon: Square,
  shortcut: 'R',
  regular: 'square',
  snapsCorners: true,
  Options: DrawOptions,
  outline: (from, to) => [from, { x: to.x, y: from.y }, to, { x: from.x, y: to.y }],
});

/** A multiple of four, so that the outline touches all sides of the box that was dragged. */
const ELLIPSE_VERTICES = 64;

function ellipseBetween(from: Point, to: Point): Point[] {
  const between = (a: number, b: number, wave: number) => (a * (1 - wave) + b * (1 + wave)) / 2;
  return Array.from({ length: ELLIPSE_VERTICES }, (_, i) => {
    const angle = (2 * Math.PI * i) / ELLIPSE_VERTICES;
    return { x: between(from.x, to.x, Math.cos(angle)), y: between(from.y, to.y, Math.sin(angle)) };
  });
}

export const ellipseTool = defineBoxTool({
  id: 'ellipse',
  label: 'Ellipse',
  icon: Circle,
  shortcut: 'O',
  regular: 'circle',
  snapsCorners: false,
  Options: DrawOptions,
  outline: ellipseBetween,
});
