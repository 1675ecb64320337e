import { Eye, EyeOff, Lock, LockOpen, type LucideIcon, Shapes } from 'lucide-react';
import { type KeyboardEvent, useDeferredValue, useMemo, useRef, useState } from 'react';
import { labelOf, type Region } from '../../core/document/configuration.ts';
import { CommandContextMenu } from '../commands/CommandContextMenu.tsx';
import { matchesShortcut } from '../commands/keys.ts';
import { useDocument } from '../store/document.ts';
import { hover, select, toggleSelected, useSelection } from '../store/selection.ts';
import { zoomTo } from '../store/view.ts';
import { CommandButton } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { SearchInput } from '../ui/fields.tsx';
import { formatCount } from '../ui/format.ts';
import { Swatch } from '../ui/Swatch.tsx';
import { type Modifiers, VirtualList } from '../ui/VirtualList.tsx';
import { setHidden, setLocked } from './actions.ts';
import { SEARCH_FIELD, showAllCommand } from './commands.ts';
import { useTellingId } from './namesakes.ts';
import { searchRegions } from './search.ts';
import './regions.css';

const LIST = 'region-list';

export function RegionList() {
  const regions = useDocument((state) => state.configuration.regions);
  const [search, setSearch] = useState('');
  const deferredSearch = useDeferredValue(search);
  const shown = useMemo(() => searchRegions(regions, deferredSearch), [regions, deferredSearch]);

  function enterList(event: KeyboardEvent) {
    const [first] = event.key === 'ArrowDown' || event.key === 'Enter' ? searchRegions(regions, search) : [];
    if (!first) return;
    event.preventDefault();
    select([first.id]);
    if (event.key === 'Enter') zoomTo({ kind: 'regions', ids: [first.id] });
    document.getElementById(LIST)?.focus();
  }

  return (
    <section className="panel" aria-label="Region list">
      <div className="panel-bar">
        <h2 className="panel-title">Regions</h2>
        <span className="badge">
          {shown !== regions && `${formatCount(shown.length)} of `}
          {formatCount(regions.length)}
        </span>
        <span className="spacer" />
        {regions.some((region) => region.hidden) && <CommandButton command={showAllCommand} />}
      </div>
      <div className="region-search">
        <SearchInput
          id={SEARCH_FIELD}
          label="Search regions"
          value={search}
          onChange={setSearch}
          onKeyDown={enterList}
        />
      </div>
      {regions.length === 0 ? (
        <EmptyState icon={Shapes} title="No regions yet">
          Press P and click around an area on the map.
        </EmptyState>
      ) : shown.length === 0 ? (
        <EmptyState title="No region matches">The search looks at names, ids, colours and attribute values.</EmptyState>
      ) : (
        <Rows regions={shown} />
      )}
    </section>
  );
}

function Rows({ regions }: { regions: readonly Region[] }) {
  const { selected, primary, reference, highlighted, hovered } = useSelection();
  /** Ctrl with the arrows moves the keyboard away from the selection. It comes back with the next selection. */
  const [cursor, setCursor] = useState<{ id: string; selected: ReadonlySet<string> }>();
  const tellingId = useTellingId();
  const anchor = useRef<string>(undefined);
  const indexOf = (id: string | undefined) => regions.findIndex((region) => region.id === id);
  const active = useMemo(() => {
    const id = cursor?.selected === selected ? cursor.id : [...selected].at(-1);
    return id === undefined ? -1 : regions.findIndex((region) => region.id === id);
  }, [regions, selected, cursor]);

  const moveCursor = (id: string) => setCursor({ id, selected: useSelection.getState().selected });

  function pick({ id }: Region, index: number, how: Modifiers & { by: 'key' | 'click' }) {
    const from = anchor.current !== undefined && selected.has(anchor.current) ? indexOf(anchor.current) : active;
    if (how.shiftKey && from >= 0) {
      const range = regions.slice(Math.min(from, index), Math.max(from, index) + 1).map((region) => region.id);
      select(from <= index ? range : range.reverse());
      anchor.current = regions[from].id;
    } else {
      if (!how.ctrlKey && !how.metaKey) select([id]);
      else if (how.by === 'click') toggleSelected(id);
      anchor.current = id;
    }
    moveCursor(id);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === ' ' && active >= 0) toggleSelected(regions[active].id);
    else if (matchesShortcut(event, 'Mod+A')) select(regions.map(({ id }) => id));
    else return;
    if (active >= 0) moveCursor(regions[active].id);
    event.preventDefault();
  }

  const roleOf = ({ id }: Region) => (id === primary ? 'primary' : id === reference ? 'reference' : undefined);
  const stateOf = (region: Region) => [
    tellingId(region),
    roleOf(region),
    region.hidden && 'hidden',
    region.locked && 'locked',
  ];

  return (
    <CommandContextMenu>
      <div className="panel">
        <VirtualList
          id={LIST}
          label="Regions"
          aria-multiselectable
          items={regions}
          active={active}
          onPick={pick}
          onOpen={({ id }) => zoomTo({ kind: 'regions', ids: [id] })}
          onKeyDown={onKeyDown}
          onPointerLeave={() => hover(undefined)}
          rowProps={(region) => ({
            'aria-label': labelOf(region),
            'aria-description': stateOf(region).filter(Boolean).join(', ') || undefined,
            'aria-selected': selected.has(region.id),
            'data-lit': region.id === hovered,
            'data-found': highlighted.has(region.id),
            onPointerEnter: () => hover(region.id),
            onContextMenu: () => selected.has(region.id) || select([region.id]),
          })}
        >
          {(region) => <Row region={region} id={tellingId(region)} pairRole={roleOf(region)} />}
        </VirtualList>
      </div>
    </CommandContextMenu>
  );
}

function Row({ region, id, pairRole }: { region: Region; id?: string; pairRole: 'primary' | 'reference' | undefined }) {
  const { hidden = false, locked = false } = region;
  return (
    <>
      <Swatch color={region.color} />
      <span className={`truncate ${hidden ? 'muted' : ''}`} title={labelOf(region)} data-id={id}>
        {labelOf(region)}
      </span>
      {pairRole && <span className="pair-role" data-role={pairRole} />}
      <span className="region-toggles" aria-hidden>
        <Toggle
          icon={locked ? Lock : LockOpen}
          title={locked ? 'Unlock' : 'Lock'}
          on={locked}
          toggle={() => setLocked([region], !locked)}
        />
        <Toggle
          icon={hidden ? EyeOff : Eye}
          title={hidden ? 'Show' : 'Hide'}
          on={hidden}
          toggle={() => setHidden([region], !hidden)}
        />
      </span>
    </>
  );
}

/** For the pointer only: an option may hold no buttons, and the keyboard has commands for the same. */
function Toggle({ icon: Icon, title, on, toggle }: { icon: LucideIcon; title: string; on: boolean; toggle(): void }) {
  return (
    <span
      className="region-toggle"
      title={title}
      data-on={on}
      onClick={(event) => {
        event.stopPropagation();
        toggle();
      }}
      onDoubleClick={(event) => event.stopPropagation()}
    >
      <Icon />
    </span>
  );
}
