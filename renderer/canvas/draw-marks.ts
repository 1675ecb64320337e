import { boxOfLines } from '../../core/geometry/box.ts';
import type { Line } from '../../core/geometry/types.ts';
import {
  BASELINE_DROP,
  type Font,
  FONT_FAMILY,
  HALO_WIDTH,
  HATCH_SPACING,
  type Mark,
  type Paint,
  type PathMark,
  type PlateMark,
  type TextMark,
} from './marks.ts';

type Context = CanvasRenderingContext2D;

export function createContext(width: number, height: number, settings?: CanvasRenderingContext2DSettings): Context {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', settings);
  if (!context) throw new Error(`There is no memory for a picture of ${width} × ${height} pixels.`);
  return context;
}

const cssFont = ({ size, weight }: Font) => `${weight} ${size}px ${FONT_FAMILY}`;

/** Keeps the latest answers, and starts afresh when there are too many. */
function remembered<Value>(cache: Map<string, Value>, key: string, compute: () => Value): Value {
  let value = cache.get(key);
  if (value === undefined) {
    if (cache.size >= 2000) cache.clear();
    cache.set(key, (value = compute()));
  }
  return value;
}

let ruler: Context | undefined;
const widths = new Map<string, number>();

export function textWidth(text: string, font: Font): number {
  return remembered(widths, `${font.size} ${font.weight} ${text}`, () => {
    ruler ??= createContext(1, 1);
    ruler.font = cssFont(font);
    return ruler.measureText(text).width;
  });
}

export function drawMarks(context: Context, marks: readonly Mark[]): void {
  context.lineJoin = 'round';
  for (const mark of marks) {
    if (mark.kind === 'path') drawPath(context, mark);
    else if (mark.kind === 'plate') drawPlate(context, mark);
    else drawText(context, mark);
  }
}

function drawPath(context: Context, mark: PathMark): void {
  if (mark.lines.length === 0) return;
  if (mark.hatch) drawHatching(context, mark.lines, mark.hatch);
  // A fill closes its rings by itself, and each `closePath` costs Chromium a pass over the path so far.
  trace(context, mark.lines, !mark.open && mark.stroke !== undefined);
  paint(context, mark);
}

function trace(context: Context, lines: readonly Line[], closed: boolean): void {
  context.beginPath();
  for (const line of lines) {
    context.moveTo(line[0], line[1]);
    for (let i = 2; i < line.length; i += 2) context.lineTo(line[i], line[i + 1]);
    if (closed) context.closePath();
  }
}

function paint(context: Context, { fill, stroke, width = 1, dash }: Paint): void {
  if (fill) {
    context.fillStyle = fill;
    context.fill();
  }
  if (!stroke) return;
  context.strokeStyle = stroke;
  context.lineWidth = width;
  if (dash) context.setLineDash(dash);
  context.stroke();
  if (dash) context.setLineDash([]);
}

function drawHatching(context: Context, rings: readonly Line[], color: string): void {
  const { minX, minY, maxX, maxY } = boxOfLines(rings);
  const diagonals: Line[] = [];
  for (let sum = minX + minY; sum < maxX + maxY; sum += HATCH_SPACING) {
    diagonals.push([sum - minY, minY, sum - maxY, maxY]);
  }
  context.save();
  trace(context, rings, true);
  context.clip();
  trace(context, diagonals, false);
  paint(context, { stroke: color });
  context.restore();
}

function drawPlate(context: Context, mark: PlateMark): void {
  const { minX, minY, maxX, maxY } = mark.box;
  context.beginPath();
  context.roundRect(minX, minY, maxX - minX, maxY - minY, mark.radius);
  paint(context, mark);
}

function drawText(context: Context, mark: TextMark): void {
  const x = Math.round(mark.at.x);
  const y = Math.round(mark.at.y + mark.size * BASELINE_DROP);
  const ratio = context.getTransform().a;
  const { canvas, left, top } = stampOf(mark, ratio);
  const place = (at: number, origin: number) => (Math.round(at * ratio) - origin) / ratio;
  context.drawImage(canvas, place(x, left), place(y, top), canvas.width / ratio, canvas.height / ratio);
}

function writeText(context: Context, mark: TextMark, x: number, y: number): void {
  context.font = cssFont(mark);
  context.textAlign = mark.align ?? 'center';
  if (mark.halo) {
    context.strokeStyle = mark.halo;
    context.lineWidth = HALO_WIDTH;
    context.strokeText(mark.text, x, y);
  }
  context.fillStyle = mark.color;
  context.fillText(mark.text, x, y);
}

/** A picture of a text, and where in it the text is anchored, in device pixels. */
interface Stamp {
  readonly canvas: HTMLCanvasElement;
  readonly left: number;
  readonly top: number;
}

const stamps = new Map<string, Stamp>();

/** Setting text and stroking its halo are too slow to do for every name in every frame. */
function stampOf(mark: TextMark, ratio: number): Stamp {
  const { text, size, weight, align, color, halo } = mark;
  return remembered(stamps, [ratio, size, weight, align, color, halo, text].join(), () => {
    const width = Math.ceil((textWidth(text, mark) + 2 * HALO_WIDTH) * ratio);
    const [left, top] = [align ? HALO_WIDTH * ratio : width / 2, 1.4 * size * ratio].map(Math.round);
    const context = createContext(width, Math.ceil(2 * size * ratio));
    context.setTransform(ratio, 0, 0, ratio, left, top);
    context.lineJoin = 'round';
    writeText(context, mark, 0, 0);
    return { canvas: context.canvas, left, top };
  });
}
