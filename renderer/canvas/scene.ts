import { parseColor, type Rgb } from '../../core/document/color.ts';
import { type Configuration, type Region, regionById } from '../../core/document/configuration.ts';
import { coveredAtLeast } from '../../core/geometry/overlay.ts';
import type { Geometry } from '../../core/geometry/types.ts';
import { useImage } from '../image/store.ts';
import { useDocument } from '../store/document.ts';
import { reasoned } from '../store/live-region.ts';
import { useSelection } from '../store/selection.ts';
import { useView } from '../store/view.ts';
import { displayRgb } from '../ui/region-color.ts';
import { mainTiles } from './direction-tint.ts';
import { type Coverage, type Size, useDisplay } from './display.ts';
import { legible, type Styling } from './figures.ts';
import { HIGHLIGHT, type Ink } from './ink.ts';
import type { Paint } from './marks.ts';
import { type Tiling, tilingOf } from './tiles.ts';

/** What the map shows, whatever the view and whether on the screen or in a file. */
export interface Scene extends Omit<Styling, 'ink' | 'hairline'> {
  readonly configuration: Configuration;
  readonly names: boolean;
  readonly primary: Region | undefined;
  readonly reference: Region | undefined;
  readonly coverage: Coverage | undefined;
  readonly covered: Geometry | undefined;
  readonly bars: Size;
  /** On paper the legend stands beside the map, and holds the pair's matrix. */
  readonly forPaper?: boolean;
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
let lastCovered: { operands: readonly Geometry[]; coverage: Coverage; covered: Geometry } | undefined;

/** An overlay takes long, so an edit that leaves these outlines alone must not start another. */
const latestCovered = latest((configuration: Configuration, coverage: Coverage) => {
  const operands = coverage.ids.map((id) => regionById(configuration, id)?.geometry ?? []);
  if (lastCovered?.coverage !== coverage || lastCovered.operands.some((operand, i) => operand !== operands[i])) {
    lastCovered = { operands, coverage, covered: coveredAtLeast(coverage.k, operands, configuration) };
  }
  return lastCovered.covered;
});

export function currentScene(): Scene {
  const { configuration } = useDocument.getState();
  const selection = useSelection.getState();
  const { names, filled, coverage, bars } = useDisplay.getState();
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
    bars,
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

export const hatching = (ink: Ink): Paint => ({ hatch: ink.text, stroke: ink.text, width: 1 });

export function sceneTiling({ primary, reference, configuration }: Scene): Tiling | undefined {
  const reasonedOf = (region: Region | undefined) => region && reasoned(region.geometry, configuration);
  return reference && tilingOf(reasonedOf(primary), reasonedOf(reference));
}

/** The primary's own colour, since another laid over it would turn muddy. The direction tint leaves room for none. */
export function primaryTint({ primary, tint, highlighted }: Scene, ink: Ink): Rgb | undefined {
  if (!primary || tint) return undefined;
  if (highlighted.has(primary.id)) return displayRgb(HIGHLIGHT);
  return legible(displayRgb(parseColor(primary.color) ? primary.color : ink.primary), ink);
}
