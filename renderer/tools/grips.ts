import { create } from 'zustand';
import type { Region } from '../../core/document/configuration.ts';
import { boxCovers } from '../../core/geometry/box.ts';
import type { Box, Point, Ring } from '../../core/geometry/types.ts';
import { boxAround, type Mark } from '../canvas/marks.ts';
import { boxOfRing } from '../canvas/screen-rings.ts';
import { toScreen, type View, visibleBox } from '../canvas/view.ts';
import { currentConfiguration, useDocument } from '../store/document.ts';
import { usePreview } from '../store/preview.ts';
import { selectedRegions, useSelection } from '../store/selection.ts';
import { handleMark } from './handles.ts';
import { boxWithin, nearest, type Nearest, vertexOf } from './nearest.ts';
import { pixels } from './snapping.ts';

/** A larger selection is there to be moved or combined, and handles would only hide it. */
const MAX_EDITED = 6;
const MAX_HANDLES = 600;
/** In pixels. */
const GRIP_REACH = 7;
const LEAST_SPACING = 12;
/** A region smaller than this on the screen is all handles, and could not be picked up. */
const LEAST_SIZE = 20;

interface Chosen {
  /** The vertex that was clicked, which Delete removes. */
  readonly vertex?: Point;
  /** The polygon of the selected region on which the context menu was opened. */
  readonly part?: number;
  /** The id of the selected region, if it was reached under another. */
  readonly beneath?: string;
}

export const useChosen = create<Chosen>(() => ({}));

export function chooseVertex(vertex: Point | undefined): void {
  useChosen.setState({ vertex, part: undefined });
}

useSelection.subscribe((state, before) => state.selected !== before.selected && useChosen.setState({}, true));
useDocument.subscribe((state, before) => state.configuration !== before.configuration && chooseVertex(undefined));

/** The selected regions whose vertices can be dragged. */
export function editedRegions(): Region[] {
  if (useSelection.getState().selected.size > MAX_EDITED) return [];
  return selectedRegions().filter(({ locked, hidden }) => !locked && !hidden);
}

function isLargeEnough(rings: readonly Ring[]): boolean {
  return rings.map(boxOfRing).some((box) => Math.max(box.maxX - box.minX, box.maxY - box.minY) > pixels(LEAST_SIZE));
}

/** The vertex or edge of an edited region that a press here would take hold of. */
export function gripAt(point: Point): Nearest | undefined {
  const rings = editedRegions()
    .map(({ geometry }) => geometry.flat())
    .filter(isLargeEnough)
    .flat();
  return nearest(point, pixels(GRIP_REACH), { rings, geographic: currentConfiguration().geographic });
}

const spacings = new WeakMap<Ring, number>();

function meanSpacing(ring: Ring): number {
  let spacing = spacings.get(ring);
  if (spacing === undefined) {
    let length = 0;
    // A dragged ring is new in each frame, and `Math.hypot` is several times as slow.
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      length += Math.sqrt((ring[i] - ring[j]) ** 2 + (ring[i + 1] - ring[j + 1]) ** 2);
    }
    spacings.set(ring, (spacing = length / (ring.length / 2)));
  }
  return spacing;
}

/** Handles, except on rings so dense that they would merge into a rope. Those show the vertex under the pointer. */
function handledVertices(view: View): Point[] {
  const { geometries } = usePreview.getState();
  const visible = visibleBox(view, GRIP_REACH);
  const isSparse = (ring: Ring) => meanSpacing(ring) * view.scale >= LEAST_SPACING;
  // Handles on a plain hole alone would look like a selection of their own.
  const rings = editedRegions()
    .map(({ id, geometry }) => (geometries.get(id) ?? geometry).flat())
    .filter((all) => isLargeEnough(all) && isSparse(all.reduce((a, b) => (b.length > a.length ? b : a))))
    .flat();
  const vertices: Point[] = [];
  for (const ring of rings.filter(isSparse)) {
    for (let i = 0; i < ring.length; i += 2) {
      const vertex = vertexOf(ring, i);
      if (boxCovers(visible, boxWithin(vertex, 0))) vertices.push(vertex);
    }
  }
  return vertices.length > MAX_HANDLES ? [] : vertices;
}

export const handleMarks = (view: View): Mark[] => handledVertices(view).map((vertex) => handleMark(vertex, view));

/** Where on the screen a press takes hold of a handle. */
export function handleBoxes(view: View): Box[] {
  return handledVertices(view).map((vertex) => boxAround(toScreen(view, vertex), 2 * GRIP_REACH, 2 * GRIP_REACH));
}
