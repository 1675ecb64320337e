import { MapCanvas } from '../canvas/MapCanvas.tsx';
import { CommandContextMenu } from '../commands/CommandContextMenu.tsx';
import { FindingsProvider } from '../problems/findings.tsx';
import { ProblemsBadge, ProblemsPanel } from '../problems/ProblemsPanel.tsx';
import { QueryPanel } from '../query/QueryPanel.tsx';
import { RegionInspector } from '../regions/RegionInspector.tsx';
import { RegionList } from '../regions/RegionList.tsx';
import { PairInspector } from '../relations/PairInspector.tsx';
import { RelationsPanel } from '../relations/RelationsPanel.tsx';
import { useDocument } from '../store/document.ts';
import { Toolbar } from '../tools/Toolbar.tsx';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { Layout } from './Layout.tsx';

export function Workspace() {
  // Searches and filters belong to the document in which they were typed.
  const generation = useDocument((state) => state.generation);
  return (
    <FindingsProvider>
      <Layout
        list={<RegionList key={generation} />}
        toolbar={<Toolbar />}
        map={
          <CommandContextMenu>
            <div className="map-box">
              <ErrorBoundary name="The map">
                <MapCanvas />
              </ErrorBoundary>
            </div>
          </CommandContextMenu>
        }
        inspector={<RegionInspector />}
        pair={<PairInspector />}
        tabs={{
          relations: <RelationsPanel key={generation} />,
          query: <QueryPanel key={generation} />,
          problems: <ProblemsPanel key={generation} />,
        }}
        badges={{ problems: <ProblemsBadge /> }}
      />
    </FindingsProvider>
  );
}
