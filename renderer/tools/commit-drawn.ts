import { type Configuration, labelOf, type Region, unusedIds } from '../../core/document/configuration.ts';
import { addPart, addRegion, cutHole, type RegionLabel } from '../../core/editing/draw.ts';
import { coordinatesOf, type SnappedPoint } from '../../core/editing/snapped-point.ts';
import { InputError } from '../../core/errors.ts';
import { withoutRepeats } from '../../core/geometry/ring.ts';
import type { Geometry } from '../../core/geometry/types.ts';
import { REJECTED } from '../canvas/ink.ts';
import { commit, currentConfiguration } from '../store/document.ts';
import { select, selectedRegions } from '../store/selection.ts';
import { displayColor, PALETTE } from '../ui/region-color.ts';
import { unlessRefused } from './refusal.ts';
import { useToolSettings } from './settings.ts';

const nextColor = ({ regions }: Configuration) => PALETTE[regions.length % PALETTE.length].color;

/** An id, a name and a colour for one more region. */
export function newLabel(configuration: Configuration, stem = 'Region'): RegionLabel {
  const names = new Set(configuration.regions.map(({ name }) => name));
  let number = stem === 'Region' ? configuration.regions.length + 1 : 1;
  while (names.has(`${stem} ${number}`)) number++;
  return { id: unusedIds(configuration, 1)[0], name: `${stem} ${number}`, color: nextColor(configuration) };
}

/** The colour in which to preview a shape. */
export function drawingColor(): string {
  const { mode } = useToolSettings.getState();
  if (mode === 'region') return displayColor(nextColor(currentConfiguration()));
  return mode === 'hole' ? REJECTED : displayColor(selectedRegions()[0]?.color ?? '');
}

function target(purpose: string): Region {
  const [region, other] = selectedRegions();
  if (!region || other) throw new InputError(`Select one region to ${purpose}, or choose "New region".`);
  if (region.locked) throw new InputError(`"${labelOf(region)}" is locked.`);
  return region;
}

interface Drawn {
  /** For the history. */
  readonly label: string;
  readonly color?: string;
  readonly snapped?: readonly SnappedPoint[];
  /** Make a new region, whatever the draw mode. */
  readonly asRegion?: boolean;
}

/** Makes a shape a region, a part or a hole, as the settings say. If that is refused it says why and returns false. */
export function commitDrawn(geometry: Geometry, { label, color, snapped, asRegion }: Drawn): boolean {
  return unlessRefused(() => {
    const configuration = currentConfiguration();
    const { mode, avoidOverlap } = useToolSettings.getState();
    const drawing = { geometry, snapped, avoidOverlap };
    if (mode === 'region' || asRegion) {
      const region = { ...newLabel(configuration), ...(color && { color }) };
      commit(addRegion(configuration, region, drawing), label);
      select([region.id]);
    } else if (mode === 'part') {
      commit(addPart(configuration, target('add the part to').id, drawing), 'Add part');
    } else {
      commit(cutHole(configuration, target('cut the hole in').id, drawing), 'Cut hole');
    }
  });
}

export function commitOutline(points: readonly SnappedPoint[], label: string): boolean {
  return commitDrawn([[withoutRepeats(coordinatesOf(points))]], { label, snapped: points });
}
