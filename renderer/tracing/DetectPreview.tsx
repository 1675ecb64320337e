import { type MouseEvent, type PointerEvent, useEffect, useRef, useState } from 'react';
import { locate } from '../../core/geometry/locate.ts';
import { prepare } from '../../core/geometry/prepared.ts';
import type { Point, YAxis } from '../../core/geometry/types.ts';
import { compose, transformBox } from '../../core/images/affine.ts';
import type { Size } from '../../core/images/orientation.ts';
import type { Traced } from '../../core/tracing/traced.ts';
import { ACCENT, WHITE } from '../canvas/ink.ts';
import { screenRings } from '../canvas/screen-rings.ts';
import { fitted, panned, toDocument, type View, zoomed } from '../canvas/view.ts';
import { drawPyramid, imageToScreen } from '../image/draw-pyramid.ts';
import { token } from '../store/theme.ts';
import type { Picture } from './use-detection.ts';

interface Props {
  readonly picture: Picture;
  readonly size: Size;
  readonly yAxis: YAxis;
  readonly traced: readonly Traced[];
  readonly leftOut: ReadonlySet<Traced>;
  readonly onToggle: (area: Traced) => void;
}

const CLICK_SLOP = 4;

function pathOf(areas: readonly Traced[], view: View): Path2D {
  const path = new Path2D();
  for (const ring of areas.flatMap(({ geometry }) => screenRings(geometry, view))) {
    path.moveTo(ring[0], ring[1]);
    for (let i = 2; i < ring.length; i += 2) path.lineTo(ring[i], ring[i + 1]);
    path.closePath();
  }
  return path;
}

function paint(
  canvas: HTMLCanvasElement,
  view: View,
  { picture, traced, leftOut }: Pick<Props, 'picture' | 'traced' | 'leftOut'>,
): void {
  const ratio = window.devicePixelRatio;
  canvas.width = view.width * ratio;
  canvas.height = view.height * ratio;
  const context = canvas.getContext('2d')!;
  drawPyramid(context, picture.pyramid, compose([ratio, 0, 0, ratio, 0, 0], imageToScreen(picture.transform, view)));
  context.scale(ratio, ratio);
  context.lineJoin = 'round';
  const outlines = pathOf(
    traced.filter((area) => !leftOut.has(area)),
    view,
  );
  context.fillStyle = token('--surface-map');
  context.globalAlpha = 0.85;
  context.fill(pathOf([...leftOut], view), 'evenodd');
  context.globalAlpha = 1;
  for (const [color, width] of [
    [WHITE, 2.5],
    [ACCENT, 1.25],
  ] as const) {
    context.strokeStyle = color;
    context.lineWidth = width;
    context.stroke(outlines);
  }
}

/** The image with the outlines found. The wheel zooms, a drag pans, and a click leaves an area out or takes it back. */
export function DetectPreview({ picture, size, yAxis, traced, leftOut, onToggle }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const press = useRef<{ from: Point; view: View; dragged: boolean }>(undefined);
  const [view, setView] = useState(() => {
    const { width, height } = picture.pyramid;
    const box = transformBox(picture.transform, { minX: 0, minY: 0, maxX: width, maxY: height });
    return fitted({ ...size, center: { x: 0, y: 0 }, scale: 1, yAxis }, box, 8);
  });
  useEffect(() => paint(canvas.current!, view, { picture, traced, leftOut }), [view, picture, traced, leftOut]);

  const positionOf = ({ nativeEvent }: MouseEvent): Point => ({ x: nativeEvent.offsetX, y: nativeEvent.offsetY });

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    press.current = { from: positionOf(event), view, dragged: false };
  }

  function onPointerMove(event: PointerEvent): void {
    if (!press.current) return;
    const { x, y } = positionOf(event);
    const [dx, dy] = [x - press.current.from.x, y - press.current.from.y];
    press.current.dragged ||= Math.hypot(dx, dy) > CLICK_SLOP;
    if (press.current.dragged) setView(panned(press.current.view, dx, dy));
  }

  function onPointerUp(event: PointerEvent): void {
    const isClick = press.current?.dragged === false;
    press.current = undefined;
    if (!isClick) return;
    const { x, y } = toDocument(view, positionOf(event));
    const area = traced.find(({ geometry }) => {
      const prepared = prepare(geometry, { yAxis });
      return prepared && locate(prepared, x, y) !== 'exterior';
    });
    if (area) onToggle(area);
  }

  return (
    <canvas
      ref={canvas}
      className="detect-preview"
      style={size}
      role="img"
      aria-label="Preview of the regions found"
      onWheel={(event) => setView(zoomed(view, Math.exp(-event.deltaY / 400), positionOf(event)))}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerUp}
    />
  );
}
