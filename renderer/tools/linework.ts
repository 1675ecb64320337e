import { create } from 'zustand';
import { coordinatesOf } from '../../core/editing/snapped-point.ts';
import { boxOfLines } from '../../core/geometry/box.ts';
import { type Extraction, extractRegion } from '../../core/geometry/extraction.ts';
import { verticesOf } from '../../core/geometry/ring.ts';
import type { Line } from '../../core/geometry/types.ts';
import { choosePath } from '../files/choose-path.tsx';
import { baseName } from '../../core/formats/paths.ts';
import { useDocument } from '../store/document.ts';
import { useFile } from '../store/file.ts';
import { host } from '../store/host.ts';
import { notify } from '../store/notifications.ts';
import { withProgress } from '../store/status.ts';
import { zoomTo } from '../store/view.ts';
import { plural } from '../ui/format.ts';
import { commitDrawn } from './commit-drawn.ts';
import { samePoint } from './nearest.ts';
import type { Landing } from './snapping.ts';

/** Loose lines and the region that they enclose. They are a sketch, and no part of the document. */
interface Linework extends Extraction {
  readonly lines: readonly Line[];
  /** The points where the lines were snapped onto regions' edges. */
  readonly landings: readonly Landing[];
}

const NONE: Linework = { lines: [], landings: [], geometry: [], rejected: [] };

export const useLinework = create<Linework>(() => NONE);

function setLines(lines: readonly Line[], landings = useLinework.getState().landings): void {
  useLinework.setState(lines.length === 0 ? NONE : { lines, landings, ...extractRegion(lines) });
}

/** A point on a line's edge is almost never exactly on it, so it becomes a vertex of that line, or the gap would leak. */
function joined(line: Line, points: readonly Landing[]): Line {
  if (!points.some((point) => point.line === line && point.on)) return line;
  const vertices = verticesOf(line);
  return coordinatesOf(
    vertices.flatMap((vertex, i) => {
      const along = ({ x, y }: Landing) => Math.hypot(x - vertex.x, y - vertex.y);
      const onEdge = ({ on }: Landing) =>
        on && i + 1 < vertices.length && samePoint(on.from, vertex) && samePoint(on.to, vertices[i + 1]);
      return [vertex, ...points.filter(onEdge).sort((a, b) => along(a) - along(b))];
    }),
  );
}

/** For each line that was drawn, by its place in the sketch, the revision of the document at the time. */
const drawnAt: number[] = [];

/** Whether the user's last act was to draw a line, so that undo means that line and not an edit before it. */
export function lineCameLast(): boolean {
  return drawnAt[useLinework.getState().lines.length - 1] === useDocument.getState().revision;
}

export function addLine(points: readonly Landing[]): void {
  const { lines, landings } = useLinework.getState();
  drawnAt[lines.length] = useDocument.getState().revision;
  const snapped = points.filter(({ on }) => on);
  setLines([...lines.map((line) => joined(line, points)), coordinatesOf(points)], [...landings, ...snapped]);
}

export const removeLastLine = (): void => setLines(useLinework.getState().lines.slice(0, -1));

export function clearLines(): void {
  const cleared = useLinework.getState();
  const { generation } = useDocument.getState();
  const restore = () => useDocument.getState().generation === generation && useLinework.setState(cleared);
  setLines([]);
  const message = `Removed ${plural(cleared.lines.length, 'line')}`;
  notify({ kind: 'info', key: 'linework', message, actions: [{ label: 'Bring back', run: restore }] });
}

/** The sketch before and after it gave a region, and that step of the history, so that undo and redo can follow. */
let used: { readonly before: Linework; readonly after: Linework; readonly depth: number } | undefined;

/** The rejected lines stay only if they enclose another region. */
export function makeRegionFromLines(): void {
  const before = useLinework.getState();
  const drawn = { label: 'Make region from lines', snapped: before.landings, asRegion: true };
  if (!commitDrawn(before.geometry, drawn)) return;
  setLines(before.rejected);
  if (useLinework.getState().geometry.length === 0) setLines([]);
  used = { before, after: useLinework.getState(), depth: useDocument.getState().past.length };
}

export async function importLines(): Promise<void> {
  const path = await choosePath({ mode: 'open', title: 'Import lines' });
  if (path === undefined) return;
  const { lines, configuration } = await withProgress(`Reading ${baseName(path)}`, () => host().importFile({ path }));
  if (lines.length === 0) return notify({ kind: 'warning', message: `${baseName(path)} has no lines` });
  drawnAt.length = 0;
  setLines([...useLinework.getState().lines, ...lines]);
  zoomTo({ kind: 'box', box: boxOfLines(lines) });
  const left = configuration.regions.length;
  const details = left > 0 ? [`Left out: ${plural(left, 'region')}. Open the file to get its regions.`] : undefined;
  notify({ kind: 'success', message: `Imported ${plural(lines.length, 'line')}`, details });
}

useDocument.subscribe(({ generation, past, future }, former) => {
  if (generation !== former.generation) {
    used = undefined;
    setLines(useFile.getState().lines, []);
  }
  if (!used || past === former.past) return;
  const untouched = [used.before, used.after].includes(useLinework.getState());
  const isNewEdit = future.length === 0 && past.at(-1)?.label !== former.future.at(-1)?.label;
  if (!untouched || (isNewEdit && former.past.length < used.depth)) used = undefined;
  else useLinework.setState(past.length < used.depth ? used.before : used.after, true);
});
