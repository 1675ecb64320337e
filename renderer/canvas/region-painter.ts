import { boxCovers, boxesMeet, unionOfBoxes } from '../../core/geometry/box.ts';
import type { Box, Frame } from '../../core/geometry/types.ts';
import { createContext, drawMarks } from './draw-marks.ts';
import { changedExtents, type Figure, figurePieces } from './figures.ts';
import { vertexCount } from './shapes.ts';
import { boxBetween, boxToScreen, toDocument, type View, visibleBox } from './view.ts';

/** Up to so many vertices in view, drawing them all takes less than a frame. */
const LIGHT_VERTICES = 3000;
/** A bitmap reaches so far beyond the screen, so that a pan does not uncover bare ground at once. */
const MARGIN = 160;
/** How far an outline reaches beyond its region, in pixels. */
const BLEED = 4;
/** How much a bitmap may be stretched or shrunk during a gesture before a new one is started. */
const MAX_STRETCH = 1.6;
const SLICE_MS = { moving: 2, resting: 25 };
const VERTICES_PER_STEP = 400;
const MAX_PATCHES = 4;
const MAX_PATCHED_FIGURES = 5000;

type Context = CanvasRenderingContext2D;

interface Bitmap {
  readonly context: Context;
  /** The screen's view when the bitmap was started. */
  readonly made: View;
  /** The same with the margin. */
  readonly view: View;
  readonly ratio: number;
  /** It missed a change, and is shown only until its successor is ready. */
  readonly outdated?: boolean;
}

interface Job extends Bitmap {
  readonly steps: Iterator<void>;
}

/**
 * Shows a heavy view at a cost per frame that does not grow with the map. The regions are in a bitmap on the page,
 * which a gesture only has the browser shift and stretch while its successor is painted a slice a frame.
 */
export class RegionPainter {
  private figures: readonly Figure[] = [];
  private shown: Bitmap | undefined;
  private spare: Context | undefined;
  private job: Job | undefined;
  private onPage: HTMLCanvasElement | undefined;

  constructor(private readonly frame: Frame) {}

  /** Puts the bitmap just under `layer`. Returns whether the picture is final. If not, call again in the next frame. */
  show(layer: HTMLElement, figures: readonly Figure[], view: View, ratio: number, moving: boolean): boolean {
    if (figures !== this.figures) this.update(figures);
    const serves = (bitmap: Bitmap | undefined) =>
      bitmap?.ratio === ratio && !bitmap.outdated && (moving ? isCloseEnough(bitmap, view) : bitmap.made === view);
    if (!moving && !serves(this.job)) this.job = undefined;
    if (!serves(this.shown)) this.job ??= this.start(view, ratio);
    if (this.job) this.advance(this.job, moving && this.shown ? SLICE_MS.moving : SLICE_MS.resting);
    const bitmap = this.shown ?? this.job;
    if (bitmap) place(bitmap, view);
    if (this.onPage !== bitmap?.context.canvas) this.onPage?.remove();
    this.onPage = bitmap?.context.canvas;
    if (this.onPage && this.onPage.nextSibling !== layer) layer.before(this.onPage);
    return !this.job && serves(this.shown);
  }

  hide(): void {
    this.onPage?.remove();
    this.onPage = this.shown = this.job = undefined;
  }

  /** Repaints only the parts of the bitmap that an edit or a change of selection touched, if that is quick. */
  private update(figures: readonly Figure[]): void {
    const changed = changedExtents(this.figures, figures);
    this.figures = figures;
    if (changed.length === 0) return;
    this.job = undefined;
    for (const extent of changed.length > MAX_PATCHES ? [changed.reduce(unionOfBoxes)] : changed) {
      if (this.shown && !this.patch(this.shown, extent)) this.shown = { ...this.shown, outdated: true };
    }
  }

  private patch({ context, view, ratio }: Bitmap, extent: Box): boolean {
    const { minX, minY, maxX, maxY } = boxToScreen(view, extent);
    // Whole device pixels, or the edge of the patch would show as a seam.
    const snap = (value: number, limit: number) => Math.ceil(Math.min(Math.max(value, 0), limit) * ratio) / ratio;
    const [left, right] = [snap(minX - BLEED, view.width), snap(maxX + BLEED, view.width)];
    const [top, bottom] = [snap(minY - BLEED, view.height), snap(maxY + BLEED, view.height)];
    if (left >= right || top >= bottom) return true;
    const reach = boxBetween(
      toDocument(view, { x: left - BLEED, y: top - BLEED }),
      toDocument(view, { x: right + BLEED, y: bottom + BLEED }),
    );
    const touched = figuresIn(this.figures, reach);
    if (touched.length > MAX_PATCHED_FIGURES) return false;
    // Painted aside and copied, since a clip would change how edges are smoothed.
    const scratch = this.blank(view, ratio);
    for (const figure of touched)
      for (const piece of figurePieces(figure, this.frame, view)) drawMarks(scratch, [piece]);
    const [x, y, width, height] = [left, top, right - left, bottom - top].map((value) => Math.round(value * ratio));
    context.putImageData(scratch.getImageData(x, y, width, height), x, y);
    return true;
  }

  private start(made: View, ratio: number): Job {
    const view = { ...made, width: made.width + 2 * MARGIN, height: made.height + 2 * MARGIN };
    const figures = figuresIn(this.figures, visibleBox(view, BLEED));
    const context = this.blank(view, ratio);
    return { context, made, view, ratio, steps: this.painting(context, figures, view) };
  }

  private blank(view: View, ratio: number): Context {
    const [width, height] = [Math.ceil(view.width * ratio), Math.ceil(view.height * ratio)];
    const fits = this.spare?.canvas.width === width && this.spare.canvas.height === height;
    const context = (this.spare = fits ? this.spare! : createContext(width, height, { willReadFrequently: true }));
    context.reset();
    context.scale(ratio, ratio);
    return context;
  }

  private *painting(context: Context, figures: readonly Figure[], view: View): Iterator<void> {
    let unflushed = 0;
    for (const figure of figures) {
      for (const piece of figurePieces(figure, this.frame, view)) {
        drawMarks(context, [piece]);
        unflushed += vertexCount([piece.lines]);
        if (unflushed < VERTICES_PER_STEP) continue;
        unflushed = 0;
        // A canvas only records what it is told until it is read, and the clock must see the real work.
        context.getImageData(0, 0, 1, 1);
        yield;
      }
    }
  }

  private advance(job: Job, milliseconds: number): void {
    const deadline = performance.now() + milliseconds;
    while (!job.steps.next().done) if (performance.now() > deadline) return;
    this.spare = this.shown?.context;
    this.shown = job;
    this.job = undefined;
  }
}

const figuresIn = (figures: readonly Figure[], box: Box) => figures.filter(({ extent }) => boxesMeet(extent, box));

/** The figures in view, unless they are too many to draw in every frame. */
export function lightFigures(figures: readonly Figure[], view: View): Figure[] | undefined {
  const box = visibleBox(view, BLEED);
  const found: Figure[] = [];
  let vertices = 0;
  for (const figure of figures) {
    if (!boxesMeet(figure.extent, box)) continue;
    vertices += vertexCount(figure.geometry);
    if (vertices > LIGHT_VERTICES) return undefined;
    found.push(figure);
  }
  return found;
}

/** Asks for a successor while half the margin is still left. */
function isCloseEnough(bitmap: Bitmap, view: View): boolean {
  const stretch = view.scale / bitmap.view.scale;
  return stretch < MAX_STRETCH && boxCovers(visibleBox(bitmap.view), visibleBox(view, MARGIN / 2));
}

function place({ context: { canvas }, view: from, ratio }: Bitmap, view: View): void {
  const { minX, minY } = boxToScreen(view, visibleBox(from));
  // On whole device pixels an unstretched bitmap is copied, which is both sharp and quick.
  const snap = (value: number) => Math.round(value * ratio) / ratio;
  canvas.className = 'map-bitmap';
  canvas.style.width = `${canvas.width / ratio}px`;
  canvas.style.height = `${canvas.height / ratio}px`;
  canvas.style.transform = `translate(${snap(minX)}px, ${snap(minY)}px) scale(${view.scale / from.scale})`;
}
