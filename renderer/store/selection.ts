import { create } from 'zustand';
import { type Configuration, positionsOf, type Region, regionById } from '../../core/document/configuration.ts';
import { currentConfiguration, useDocument } from './document.ts';

interface SelectionState {
  /** Region ids, in the order in which they were selected. */
  readonly selected: ReadonlySet<string>;
  /** The pair stays while the selection changes, so that either region can be dragged with the matrix in view. */
  readonly primary: string | undefined;
  readonly reference: string | undefined;
  /** Regions lit up on the map by a result row. */
  readonly highlighted: ReadonlySet<string>;
  /** The region under the pointer, on the map or in a list. */
  readonly hovered: string | undefined;
}

const NOTHING: SelectionState = {
  selected: new Set(),
  primary: undefined,
  reference: undefined,
  highlighted: new Set(),
  hovered: undefined,
};

export const useSelection = create<SelectionState>(() => NOTHING);

/** Selecting exactly two regions also makes them the pair, the first as primary. */
export function select(ids: Iterable<string>): void {
  const selected = new Set(ids);
  const [primary, reference] = selected;
  useSelection.setState(selected.size === 2 ? { selected, primary, reference } : { selected });
}

export function toggleSelected(id: string): void {
  const ids = new Set(useSelection.getState().selected);
  if (!ids.delete(id)) ids.add(id);
  select(ids);
}

export function selectedRegions(): Region[] {
  const configuration = currentConfiguration();
  return [...useSelection.getState().selected].flatMap((id) => regionById(configuration, id) ?? []);
}

export function setPair(primary: string | undefined, reference: string | undefined): void {
  useSelection.setState({ primary, reference });
}

/** Gives a region one role in the pair. If it had the other role, the two change places. */
export function setRole(role: 'primary' | 'reference', id: string): void {
  const { primary, reference } = useSelection.getState();
  if (role === 'primary') setPair(id, reference === id ? primary : reference);
  else setPair(primary === id ? reference : primary, id);
}

export function highlight(ids: Iterable<string>): void {
  const highlighted = new Set(ids);
  if (highlighted.size > 0 || useSelection.getState().highlighted.size > 0) useSelection.setState({ highlighted });
}

export function hover(id: string | undefined): void {
  if (useSelection.getState().hovered !== id) useSelection.setState({ hovered: id });
}

function forgetMissing(regions: readonly Region[]): void {
  const positions = positionsOf(regions);
  const kept = (id: string | undefined) => (id !== undefined && positions.has(id) ? id : undefined);
  const allKept = (ids: ReadonlySet<string>) => {
    const present = [...ids].filter((id) => positions.has(id));
    return present.length === ids.size ? ids : new Set(present);
  };
  useSelection.setState(({ selected, primary, reference, highlighted, hovered }) => ({
    selected: allKept(selected),
    primary: kept(primary),
    reference: kept(reference),
    highlighted: allKept(highlighted),
    hovered: kept(hovered),
  }));
}

/** Members of the pair that were deleted. An id may be given out again, so they are known by their outlines. */
const departed = new Map<'primary' | 'reference', Region>();

function followPair(configuration: Configuration, before: Configuration): void {
  for (const role of ['primary', 'reference'] as const) {
    const id = useSelection.getState()[role];
    const last = departed.get(role);
    if (id !== undefined) {
      const gone = !regionById(configuration, id) && regionById(before, id);
      if (gone) departed.set(role, gone);
      else departed.delete(role);
    } else if (last && regionById(configuration, last.id)?.geometry === last.geometry) {
      departed.delete(role);
      setRole(role, last.id);
    }
  }
}

useDocument.subscribe((state, before) => {
  const { regions } = state.configuration;
  const opened = state.generation !== before.generation;
  if (opened) {
    departed.clear();
    useSelection.setState(NOTHING);
  } else if (regions !== before.configuration.regions) {
    followPair(state.configuration, before.configuration);
    forgetMissing(regions);
  }

  // With only two regions there is nothing to choose, so their relation shows at once.
  const becameTwo = regions.length === 2 && (opened || before.configuration.regions.length < 2);
  const { primary, reference } = useSelection.getState();
  if (becameTwo && (primary === undefined || reference === undefined)) setPair(regions[0].id, regions[1].id);
});
