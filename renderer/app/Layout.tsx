import { ChevronDown, ChevronUp } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { type ReactNode, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { Group, Panel, type PanelProps, Separator, usePanelRef } from 'react-resizable-panels';
import { runCommand } from '../commands/command.ts';
import { preference, setPreference } from '../store/host.ts';
import { useSelection } from '../store/selection.ts';
import { type BottomTab, showTab, useView } from '../store/view.ts';
import { IconButton } from '../ui/Button.tsx';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { bottomPanelCommand, TABS } from './commands.ts';
import { useInspectorFit } from './use-inspector-fit.ts';

interface TabProps {
  readonly tabs: Record<BottomTab, ReactNode>;
  readonly badges: Partial<Record<BottomTab, ReactNode>>;
}

interface Props extends TabProps {
  readonly list: ReactNode;
  readonly toolbar: ReactNode;
  readonly map: ReactNode;
  readonly inspector: ReactNode;
  readonly pair: ReactNode;
}

const TAB_BAR_HEIGHT = 32;

function onWindowResize(listener: () => void): () => void {
  window.addEventListener('resize', listener);
  return () => window.removeEventListener('resize', listener);
}

const useWindowFact = (holds: () => boolean) => useSyncExternalStore(onWindowResize, holds);

export function Layout({ list, toolbar, map, inspector, pair, tabs, badges }: Props) {
  const roomy = useWindowFact(() => innerWidth >= 1200);
  const tall = useWindowFact(() => innerHeight >= 880);
  const low = useWindowFact(() => innerHeight < 780);
  const [inspectorHeight, bottomHeight] = tall ? [200, 250] : low ? [136, 198] : [168, 224];
  return (
    <Group orientation="vertical" onLayoutChanged={rememberSizes}>
      <Panel id="top" minSize={200}>
        <Group onLayoutChanged={rememberSizes}>
          <SidePanel id="list" size={roomy ? 232 : 192} minSize={160} maxSize="40%">
            <ErrorBoundary name="The region list">{list}</ErrorBoundary>
          </SidePanel>
          <Separator className="separator" aria-label="Width of the region list" />
          <Panel id="map" className="map-row" minSize={280}>
            {toolbar}
            {map}
          </Panel>
          <Separator className="separator" aria-label="Width of the inspectors" />
          <SidePanel id="inspectors" size={roomy ? 312 : 288} minSize={280} maxSize="45%">
            <Inspectors usualHeight={inspectorHeight} inspector={inspector} pair={pair} />
          </SidePanel>
        </Group>
      </Panel>
      <Separator className="separator" aria-label="Height of the bottom panel" />
      <BottomPanel size={bottomHeight} tabs={tabs} badges={badges} />
    </Group>
  );
}

/** Enough for the two pickers and the hint under them. */
const EMPTY_PAIR_HEIGHT = 176;

/** Until there is a pair, the inspector takes as much of that panel's room as its rows need. */
function Inspectors({ usualHeight, inspector, pair }: Pick<Props, 'inspector' | 'pair'> & { usualHeight: number }) {
  const paired = useSelection(({ primary, reference }) => primary !== undefined && reference !== undefined);
  const column = useRef<HTMLDivElement>(null);
  const fitting = useInspectorFit(column, EMPTY_PAIR_HEIGHT);
  return (
    <Group orientation="vertical" elementRef={column} onLayoutChanged={rememberSizes}>
      <SidePanel id="inspector" size={paired ? usualHeight : Math.max(usualHeight, fitting)} minSize={36}>
        <ErrorBoundary name="The inspector">{inspector}</ErrorBoundary>
      </SidePanel>
      <Separator className="separator" aria-label="Height of the region inspector" />
      <Panel id="pair" minSize={100}>
        <ErrorBoundary name="The pair inspector">{pair}</ErrorBoundary>
      </Panel>
    </Group>
  );
}

const sizes = new Map<string, number>();

/** Only sizes that the user chose are stored, not those that a small window forced. */
function rememberSizes(layout: Record<string, number>, { isUserInteraction }: { isUserInteraction: boolean }): void {
  if (!isUserInteraction) return;
  // The panels report their sizes once they have been laid out.
  setTimeout(() => {
    for (const [id, size] of sizes) if (id in layout) setPreference(`size.${id}`, String(size));
  }, 100);
}

type SidePanelProps = PanelProps & { id: string; size: number; handle?: ReturnType<typeof usePanelRef> };

/** Follows `size` until the user has chosen one, which it keeps when the window changes and from one start to the next. */
function SidePanel({ id, size, onResize, handle, ...rest }: SidePanelProps) {
  const [defaultSize] = useState(() => Number(preference(`size.${id}`)) || size);
  const own = usePanelRef();
  const panel = handle ?? own;
  const followed = useRef(size);
  useEffect(() => {
    if (followed.current === size || preference(`size.${id}`)) return;
    followed.current = size;
    const follow = () => panel.current?.isCollapsed() || panel.current?.resize(size);
    follow();
    // And again once the groups have measured a new window.
    const timer = setTimeout(follow, 100);
    return () => clearTimeout(timer);
  }, [id, size, panel]);
  return (
    <Panel
      id={id}
      defaultSize={defaultSize}
      panelRef={panel}
      groupResizeBehavior="preserve-pixel-size"
      onResize={(now, ...others) => {
        if (now.inPixels > TAB_BAR_HEIGHT + 1) sizes.set(id, Math.round(now.inPixels));
        onResize?.(now, ...others);
      }}
      {...rest}
    />
  );
}

function BottomPanel({ size, tabs, badges }: TabProps & { size: number }) {
  const tab = useView((state) => state.bottomTab);
  const open = useView((state) => state.bottomOpen);
  const panel = usePanelRef();
  useEffect(() => {
    if (open) panel.current?.expand();
    else panel.current?.collapse();
  }, [open, panel]);

  return (
    <SidePanel
      id="bottom"
      size={size}
      minSize={130}
      collapsible
      collapsedSize={TAB_BAR_HEIGHT}
      handle={panel}
      onResize={({ inPixels }) => useView.setState({ bottomOpen: inPixels > TAB_BAR_HEIGHT + 1 })}
    >
      <Tabs.Root className="panel" value={tab} onValueChange={(value) => showTab(value as BottomTab)}>
        <div className="tab-bar" style={{ height: TAB_BAR_HEIGHT }}>
          <Tabs.List className="tab-list" aria-label="Panels">
            {TABS.map(({ id, label }) => (
              <Tabs.Trigger key={id} className="tab" value={id} onClick={() => showTab(id)}>
                {label}
                {badges[id]}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <IconButton
            icon={open ? ChevronDown : ChevronUp}
            label={open ? 'Hide the panel' : 'Show the panel'}
            shortcut={bottomPanelCommand.shortcuts?.[0]}
            side="left"
            onClick={() => runCommand(bottomPanelCommand)}
          />
        </div>
        {TABS.map(({ id, label }) => (
          <Tabs.Content
            key={id}
            className="tab-content"
            value={id}
            tabIndex={-1}
            forceMount
            hidden={!open || id !== tab}
          >
            <ErrorBoundary name={`The ${label} panel`}>{tabs[id]}</ErrorBoundary>
          </Tabs.Content>
        ))}
      </Tabs.Root>
    </SidePanel>
  );
}
