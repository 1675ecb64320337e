import type { Configuration } from '../../core/document/configuration.ts';
import type { Edit } from '../../core/document/edits.ts';
import { deleteVertex, insertVertex, moveVertex } from '../../core/editing/vertices.ts';
import type { Point } from '../../core/geometry/types.ts';
import { boxesMeet, boxOf } from '../../core/geometry/box.ts';
import { commit, currentConfiguration } from '../store/document.ts';
import { editedRegions, useChosen } from './grips.ts';
import { boxWithin, nearest } from './nearest.ts';
import { unlessRefused } from './refusal.ts';
import { useToolSettings } from './settings.ts';
import { type Landing, pixels } from './snapping.ts';

/** In pixels: far more than the rounding of a point on an edge, and far less than can be seen. */
const COINCIDENT = 1e-3;

/** The regions that follow the point: the edited ones and, with shared vertices, all that have it and are not locked. */
function holdersOf(point: Point): string[] {
  const configuration = currentConfiguration();
  const reach = pixels(COINCIDENT);
  const box = boxWithin(point, reach);
  const candidates = useToolSettings.getState().sharedVertices ? configuration.regions : editedRegions();
  return candidates
    .filter(({ locked, geometry }) => !locked && boxesMeet(boxOf(geometry), box))
    .filter(({ geometry }) => nearest(point, reach, { rings: geometry.flat() }))
    .map(({ id }) => id);
}

export interface VertexDrag {
  readonly label: string;
  readonly ids: ReadonlySet<string>;
  edit(configuration: Configuration, to: Landing): Edit;
}

/** A drag that starts on an edge makes the vertex that it moves. */
export function dragVertex(grip: Landing): VertexDrag {
  const ids = holdersOf(grip);
  const [label, change] = grip.on ? ['Add vertex', insertVertex] : ['Move vertex', moveVertex];
  return { label, ids: new Set(ids), edit: (configuration, to) => change(configuration, grip, to, ids) };
}

export function addVertex(at: Landing): void {
  commit(insertVertex(currentConfiguration(), at), 'Add vertex');
}

export function deleteChosenVertex(): void {
  const { vertex } = useChosen.getState();
  if (!vertex) return;
  unlessRefused(() => commit(deleteVertex(currentConfiguration(), vertex, holdersOf(vertex)), 'Delete vertex'));
}
