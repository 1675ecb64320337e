import { type ReactNode, useId, useMemo, useState } from 'react';
import { EmptyState } from './EmptyState.tsx';
import { SearchInput } from './fields.tsx';
import { wordMatcher } from './search.ts';
import { indexAfterKey, VirtualList } from './VirtualList.tsx';

interface Props<T> {
  readonly label: string;
  readonly items: readonly T[];
  readonly current?: T;
  readonly textOf: (item: T) => string;
  readonly onChoose: (item: T) => void;
  readonly children: (item: T) => ReactNode;
}

/** Chooses one of many things: type to narrow them, then click or press Enter. */
export function SearchList<T>({ label, items, current, textOf, onChoose, children }: Props<T>) {
  const id = useId();
  const [search, setSearch] = useState('');
  const [active, setActive] = useState(() => Math.max(0, current === undefined ? 0 : items.indexOf(current)));
  const shown = useMemo(() => {
    const matches = wordMatcher(search);
    // "Virginia" and Enter must not give West Virginia.
    const isExact = (item: T) => textOf(item).toLowerCase() === search.trim().toLowerCase();
    const found = items.filter((item) => matches(textOf(item)));
    return [...found.filter(isExact), ...found.filter((item) => !isExact(item))];
  }, [items, search, textOf]);

  return (
    <div className="search-list">
      <SearchInput
        label={`Search ${label.toLowerCase()}`}
        role="combobox"
        aria-expanded={shown.length > 0}
        aria-controls={id}
        aria-activedescendant={active in shown ? `${id}-${active}` : undefined}
        value={search}
        onChange={(text) => {
          setSearch(text);
          setActive(0);
        }}
        onKeyDown={(event) => {
          const next = /^(Arrow|Page)/.test(event.key) ? indexAfterKey(event.key, active, shown.length) : undefined;
          if (next !== undefined) setActive(next);
          else if (event.key === 'Enter' && active in shown) onChoose(shown[active]);
          else return;
          event.preventDefault();
        }}
      />
      {shown.length === 0 ? (
        <EmptyState title="Nothing matches" />
      ) : (
        <VirtualList
          id={id}
          label={label}
          items={shown}
          active={active}
          onPick={(item, index, { by }) => (by === 'click' ? onChoose(item) : setActive(index))}
          onOpen={onChoose}
        >
          {children}
        </VirtualList>
      )}
    </div>
  );
}
