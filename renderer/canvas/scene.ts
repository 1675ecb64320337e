import { type Configuration, type Region, regionById } from '../../core/document/configuration.ts';
import { coveredAtLeast } from '../../core/geometry/overlay.ts';
import type { Geometry } from '../../core/geometry/types.ts';
import type { Tile } from '../../core/relations/tiles.ts';
import { useImage } from '../image/store.ts';
import { useDocument } from '../store/document.ts';
import { useSelection } from '../store/selection.ts';
import { useView } from '../store/view.ts';
import { plural } from '../ui/format.ts';
import { displayRgb } from '../ui/region-color.ts';
import { mainTiles } from './direction-tint.ts';
import { type Coverage, useDisplay } from './display.ts';
import { type Ink, rgba } from './ink.ts';
import { shortLabel } from './labels.ts';
import type { Legend } from './legend.ts';
import type { Mark, Paint } from './marks.ts';
import { screenRings } from './screen-rings.ts';
import type { View } from './view.ts';

/** What the map shows, whatever the view and whether on the screen or in a file. */
export interface Scene {
  readonly configuration: Configuration;
  readonly overImage: boolean;
  readonly filled: boolean;
  readonly names: boolean;
  readonly selected: ReadonlySet<string>;
  readonly highlighted: ReadonlySet<string>;
  readonly primary: Region | undefined;
  readonly reference: Region | undefined;
  readonly tint: ReadonlyMap<string, Tile> | undefined;
  readonly coverage: Coverage | undefined;
  readonly covered: Geometry | undefined;
}

export const SCENE_STORES = [useDocument, useSelection, useView, useDisplay, useImage];

/** Remembers the last answer, since the scene is read again at every change of any store. */
function latest<Inputs extends unknown[], Result>(compute: (...inputs: Inputs) => Result) {
  let last: { inputs: Inputs; result: Result } | undefined;
  return (...inputs: Inputs): Result => {
    if (!last?.inputs.every((input, i) => input === inputs[i])) last = { inputs, result: compute(...inputs) };
    return last.result;
  };
}

const latestTint = latest(mainTiles);
const latestCovered = latest((configuration: Configuration, { ids, k }: Coverage) => {
  const geometries = ids.map((id) => regionById(configuration, id)?.geometry ?? []);
  return coveredAtLeast(k, geometries, configuration);
});

export function currentScene(): Scene {
  const { configuration } = useDocument.getState();
  const selection = useSelection.getState();
  const { names, filled, coverage } = useDisplay.getState();
  const regionOf = (id: string | undefined) => (id === undefined ? undefined : regionById(configuration, id));
  const reference = regionOf(selection.reference);
  return {
    configuration,
    overImage: useImage.getState().box !== undefined,
    filled,
    names,
    selected: selection.selected,
    highlighted: selection.highlighted,
    primary: regionOf(selection.primary),
    reference,
    tint: reference && useView.getState().directionTint ? latestTint(configuration, reference) : undefined,
    coverage,
    covered: coverage && latestCovered(configuration, coverage),
  };
}

/** The regions that the user is attending to, unless they are too many to name. */
export function attended({ primary, reference, selected, highlighted }: Scene): Set<string> {
  const few = (ids: ReadonlySet<string>) => (ids.size <= 12 ? [...ids] : []);
  return new Set([
    ...[primary, reference].flatMap((region) => region?.id ?? []),
    ...few(selected),
    ...few(highlighted),
  ]);
}

const hatching = (ink: Ink): Paint => ({ hatch: ink.text, stroke: ink.text, width: 1 });

export function coverageMarks({ covered }: Scene, view: View, ink: Ink): Mark[] {
  return covered ? [{ kind: 'path', lines: screenRings(covered, view), ...hatching(ink) }] : [];
}

export function legendOf({ primary, reference, tint, coverage }: Scene, ink: Ink): Legend {
  const keys: { paint: Paint; text: string }[] = [];
  if (primary && reference) {
    keys.push({ paint: { fill: rgba(displayRgb(ink.primary), 0.5) }, text: `Primary: ${shortLabel(primary)}` });
  }
  if (reference)
    keys.push({ paint: { stroke: ink.reference, width: 1.5 }, text: `Reference: ${shortLabel(reference)}` });
  if (coverage) {
    const text = `Covered by at least ${coverage.k} of ${plural(coverage.ids.length, 'region')}`;
    keys.push({ paint: hatching(ink), text });
  }
  return { keys, compass: tint && { title: 'Regions that lie mostly in', tiles: tint } };
}
