import { useVirtualizer } from '@tanstack/react-virtual';
import { type ComponentProps, type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import './list.css';

const ROW_HEIGHT = 26;

/** Where a key moves the active row of a list, or undefined for other keys. */
export function indexAfterKey(key: string, index: number, count: number, page = 10): number | undefined {
  const moves: Record<string, number | undefined> = {
    ArrowDown: index + 1,
    ArrowUp: index - 1,
    PageDown: index + page,
    PageUp: index - page,
    Home: 0,
    End: count - 1,
  };
  const next = moves[key];
  return next === undefined || count === 0 ? undefined : Math.max(0, Math.min(count - 1, next));
}

export interface Modifiers {
  readonly shiftKey: boolean;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
}

interface Props<T> extends Omit<ComponentProps<'div'>, 'children'> {
  /** Row `i` gets the id `${id}-${i}`. */
  readonly id: string;
  readonly label: string;
  readonly items: readonly T[];
  /** The row that the keyboard is on, kept in view; -1 for none. */
  readonly active: number;
  readonly onPick: (item: T, index: number, how: Modifiers & { by: 'key' | 'click' }) => void;
  /** A double click, or Enter. */
  readonly onOpen?: (item: T) => void;
  readonly rowProps?: (item: T, index: number) => ComponentProps<'div'>;
  readonly children: (item: T) => ReactNode;
}

/** A list box that draws only the rows in view. */
export function VirtualList<T>(props: Props<T>) {
  const { id, label, items, active, onPick, onOpen, rowProps, children, className = '', ...rest } = props;
  const scroller = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- the rule is about React Compiler, which is not in use
  const virtual = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });
  useEffect(() => {
    if (active >= 0) virtual.scrollToIndex(active);
  }, [active, virtual]);

  const pick = (index: number, { shiftKey, ctrlKey, metaKey }: Modifiers, by: 'key' | 'click') =>
    onPick(items[index], index, { shiftKey, ctrlKey, metaKey, by });

  function onKeyDown(event: KeyboardEvent<HTMLDivElement>) {
    rest.onKeyDown?.(event);
    if (event.defaultPrevented) return;
    const next = indexAfterKey(event.key, active, items.length);
    if (next !== undefined) pick(next, event, 'key');
    else if (event.key === 'Enter' && onOpen && active in items) onOpen(items[active]);
    else return;
    event.preventDefault();
  }

  const rows = virtual.getVirtualItems();
  return (
    <div
      tabIndex={0}
      {...rest}
      ref={scroller}
      id={id}
      className={`list ${className}`}
      role="listbox"
      aria-label={label}
      aria-activedescendant={rows.some(({ index }) => index === active) ? `${id}-${active}` : undefined}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: virtual.getTotalSize() }}>
        {rows.map(({ index, start }) => (
          <div
            key={index}
            id={`${id}-${index}`}
            className="list-row"
            style={{ top: start }}
            role="option"
            aria-selected={index === active}
            aria-posinset={index + 1}
            aria-setsize={items.length}
            data-active={index === active}
            onClick={(event) => pick(index, event, 'click')}
            onDoubleClick={() => onOpen?.(items[index])}
            {...rowProps?.(items[index], index)}
          >
            {children(items[index])}
          </div>
        ))}
      </div>
    </div>
  );
}
